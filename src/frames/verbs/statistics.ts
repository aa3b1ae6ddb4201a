/**
 * One number from a column. Missing values are skipped, and with no values, counts and sums are 0
 * and the rest NaN.
 */
import { checkNumber } from "../../common/check";
import { cellsOf, isMissing, numbersOf, take, type Cell, type Column } from "../core/column";
import { keysOf } from "../core/keys";
import { compareCells, sortOrder } from "../core/order";

function count({ values }: Column): number {
  let present = 0;
  for (let i = 0; i < values.length; i++) if (!isMissing(values[i])) present++;
  return present;
}

/** The sum of the values that are there, and how many they are. */
function total(column: Column, verb: string): { sum: number; n: number } {
  const values = numbersOf(column, verb);
  let sum = 0;
  let n = 0;
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) continue;
    sum += values[i];
    n++;
  }
  return { sum, n };
}

function mean(column: Column, verb = "mean"): number {
  const { sum, n } = total(column, verb);
  return sum / n;
}

/** The sample variance, which divides by n - 1. */
function variance(column: Column, verb: string): number {
  const [values, n] = [numbersOf(column, verb), count(column)];
  const centre = mean(column);
  let [squares, drift] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) continue;
    squares += (values[i] - centre) ** 2;
    drift += values[i] - centre;
  }
  // The drift is the mean's rounding error, which would give equal values a variance.
  return n < 2 ? NaN : Math.max(squares - drift ** 2 / n, 0) / (n - 1);
}

/** The value below which `share` of the values lie, on a straight line between the nearest two. */
export function quantile(column: Column, share: number, verb = "quantile"): number {
  checkNumber("The quantile", share, { min: 0, max: 1 });
  // Missing values sort to the end.
  const sorted = numbersOf(column, verb).slice().sort();
  const place = (count(column) - 1) * share;
  const [low, high] = [sorted[Math.floor(place)] ?? NaN, sorted[Math.ceil(place)]];
  return low === high ? low : low * (1 - (place % 1)) + high * (place % 1);
}

/**
 * The first row with the greatest value, or with `sign` -1 the least. It is -1 if all are missing
 * values.
 */
export function extremeRow({ values }: Column, sign: 1 | -1): number {
  let best = -1;
  for (let row = 0; row < values.length; row++) {
    if (isMissing(values[row])) continue;
    if (best < 0 || sign * compareCells(values[row], values[best]) > 0) best = row;
  }
  return best;
}

function extreme(column: Column, sign: 1 | -1): Cell {
  const value = column.values[extremeRow(column, sign)] ?? NaN;
  return typeof value === "boolean" ? Number(value) : value;
}

/** The distinct values that are there, as first seen, and how often each comes. */
export function tally(column: Column): { distinct: Column; counts: number[] } {
  const { codes, firstRows } = keysOf([column]);
  const counts = new Int32Array(firstRows.length);
  for (let row = 0; row < codes.length; row++) counts[codes[row]]++;
  const rows = firstRows.filter((row) => !isMissing(column.values[row]));
  return { distinct: take(column, rows), counts: Array.from(rows, (row) => counts[codes[row]]) };
}

/** The commonest values, least first. */
export function modes(column: Column): Cell[] {
  const { distinct, counts } = tally(column);
  const most = counts.reduce((a, b) => Math.max(a, b), 0);
  const commonest = take(
    distinct,
    [...counts.keys()].filter((i) => counts[i] === most),
  );
  return Array.from(sortOrder([commonest]), (i) => commonest.values[i]);
}

const isPresent = (cell: Cell): boolean => !isMissing(cell);

export const STATISTICS = {
  count,
  sum: (column) => total(column, "sum").sum,
  mean: (column) => mean(column),
  median: (column) => quantile(column, 0.5, "median"),
  var: (column) => variance(column, "var"),
  std: (column) => Math.sqrt(variance(column, "std")),
  min: (column) => extreme(column, -1),
  max: (column) => extreme(column, 1),
  nUnique: (column) => tally(column).counts.length,
  mode: (column) => modes(column)[0],
  first: (column) => cellsOf(column).find(isPresent),
  last: (column) => cellsOf(column).findLast(isPresent),
  size: ({ values }) => values.length,
} satisfies Record<string, (column: Column) => Cell>;

export type Statistic = keyof typeof STATISTICS;

/** Of the rows where two columns both have values: their means, and the sums of products about them. */
export interface Moments {
  n: number;
  meanX: number;
  meanY: number;
  xx: number;
  yy: number;
  xy: number;
}

/** By Welford's method, which keeps its digits when values are large and close, as years are. */
export function moments(x: Column, y: Column, verb: string): Moments {
  const [xs, ys] = [numbersOf(x, verb), numbersOf(y, verb)];
  let [n, meanX, meanY, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < xs.length; i++) {
    if (Number.isNaN(xs[i]) || Number.isNaN(ys[i])) continue;
    const dx = xs[i] - meanX;
    const dy = ys[i] - meanY;
    n++;
    meanX += dx / n;
    meanY += dy / n;
    xx += dx * (xs[i] - meanX);
    yy += dy * (ys[i] - meanY);
    xy += dx * (ys[i] - meanY);
  }
  return { n, meanX, meanY, xx, yy, xy };
}

/** Pearson's r. */
export function correlation({ xx, yy, xy }: Moments): number {
  return Math.max(-1, Math.min(1, xy / Math.sqrt(xx * yy)));
}
