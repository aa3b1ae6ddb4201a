/** Statistics and ordering that treat missing values as pandas does. */

export type Cell = string | number | boolean | null | undefined;

export const isMissing = (value: unknown): boolean =>
  value === null || value === undefined || Number.isNaN(value);

export const present = (values: readonly Cell[]): Cell[] =>
  values.filter((value) => !isMissing(value));

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const mean = (values: number[]): number => sum(values) / values.length;

/** The sample variance, which divides by n - 1. */
function variance(values: number[]): number {
  if (values.length < 2) return NaN;
  const centre = mean(values);
  return sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1);
}

function median(values: number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const STATISTICS = {
  count: (values: number[]): number => values.length,
  sum,
  mean,
  median,
  var: variance,
  std: (values: number[]): number => Math.sqrt(variance(values)),
  min: (values: number[]): number => values.reduce((a, b) => Math.min(a, b), values[0] ?? NaN),
  max: (values: number[]): number => values.reduce((a, b) => Math.max(a, b), values[0] ?? NaN),
};
export type Statistic = keyof typeof STATISTICS;
export const STATISTIC_NAMES = Object.keys(STATISTICS) as Statistic[];

/** A statistic of the values that are there. With none, the count and sum are 0 and the rest NaN. */
export function statistic(name: Statistic, values: readonly Cell[]): number {
  return STATISTICS[name](present(values).map(Number));
}

const RUNNING = {
  sum: (a: number, b: number): number => a + b,
  prod: (a: number, b: number): number => a * b,
  min: Math.min,
  max: Math.max,
};
export type Running = keyof typeof RUNNING;

/** A running total or extreme. A gap stays a gap, and the run carries on after it. */
export function cumulative(name: Running, values: readonly Cell[]): number[] {
  let total: number | undefined;
  return values.map((value) => {
    if (isMissing(value)) return NaN;
    total = total === undefined ? Number(value) : RUNNING[name](total, Number(value));
    return total;
  });
}

/** The positions of the values in sorted order: stable, and with the missing ones last either way. */
export function sortOrder(values: readonly Cell[], ascending: boolean): number[] {
  const positions = values.map((_, i) => i);
  const direction = ascending ? 1 : -1;
  const sorted = positions
    .filter((i) => !isMissing(values[i]))
    .sort((a, b) => direction * (values[a]! < values[b]! ? -1 : Number(values[a]! > values[b]!)));
  return [...sorted, ...positions.filter((i) => isMissing(values[i]))];
}

/** The rows of `describe()`, under Danfo's labels. */
export const DESCRIBED = ["count", "mean", "std", "min", "median", "max", "variance"];

export function describe(values: readonly Cell[]): number[] {
  return DESCRIBED.map((label) =>
    statistic(label === "variance" ? "var" : (label as Statistic), values),
  );
}
