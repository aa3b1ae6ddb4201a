/** Statistics of a moving window. As in pandas, a window takes an infinite value for a missing one. */
import { checkBoolean, checkInteger } from "../../common/check";
import { numbersOf, type Column } from "../core/column";
import { optional, readOptions } from "../core/options";
import { countUpTo } from "../core/order";
import { STATISTICS } from "./statistics";

type Combine = (a: number, b: number) => number;
const plus: Combine = (a, b) => a + b;

export interface Window {
  readonly size: number;
  readonly minPeriods: number;
  /** How many rows after its own a row's window holds. */
  readonly ahead: number;
}

export function readWindow(size: number, options?: unknown): Window {
  checkInteger("The window's size", size, { min: 1 });
  const { minPeriods = size, center } = readOptions(options, {
    minPeriods: optional<number>(),
    center: false,
  });
  checkInteger("minPeriods", minPeriods, { min: 0, max: size });
  checkBoolean("center", center);
  return { size, minPeriods, ahead: center ? Math.floor((size - 1) / 2) : 0 };
}

/**
 * Combines each window's values. The rows are cut into blocks of the window's size, so that a window
 * is the end of one block and the start of the next. Nothing is subtracted, so no error builds up.
 */
function slide(values: Float64Array, { size, ahead }: Window, combine: Combine): Float64Array {
  const [fromStart, toEnd] = [values.slice(), values.slice()];
  const last = values.length - 1;
  for (let i = 1; i <= last; i++) if (i % size) fromStart[i] = combine(fromStart[i - 1], values[i]);
  for (let i = last; i > 0; i--) if (i % size) toEnd[i - 1] = combine(values[i - 1], toEnd[i]);
  return values.map((_, row) => {
    const start = Math.max(row + ahead - size + 1, 0);
    const end = Math.min(row + ahead, last);
    if (start % size === 0) return fromStart[end];
    return end % size >= start % size ? toEnd[start] : combine(toEnd[start], fromStart[end]);
  });
}

/** A statistic for each row's window. `counts` says how many values each window holds. */
type Statistic = (values: Float64Array, window: Window, counts: Float64Array) => Float64Array;

/** `blank` stands in for a missing value, and changes nothing when it is combined. */
const combining =
  (combine: Combine, blank: number): Statistic =>
  (values, window) =>
    slide(
      values.map((value) => (Number.isFinite(value) ? value : blank)),
      window,
      combine,
    );

/** For statistics that cannot be built from parts. It keeps the window's values in order as it moves. */
const ofSorted =
  (statistic: (sorted: Float64Array) => number): Statistic =>
  (values, { size, ahead }) => {
    const sorted = new Float64Array(Math.min(size, values.length));
    const results = new Float64Array(values.length);
    let count = 0;
    for (let end = 0; end < values.length + ahead; end++) {
      const [leaving, entering] = [values[end - size], values[end]];
      if (Number.isFinite(leaving)) {
        const after = countUpTo(sorted, count, leaving);
        sorted.copyWithin(after - 1, after, count--);
      }
      if (Number.isFinite(entering)) {
        const place = countUpTo(sorted, count, entering);
        sorted.copyWithin(place + 1, place, count++);
        sorted[place] = entering;
      }
      if (end >= ahead) results[end - ahead] = statistic(sorted.subarray(0, count));
    }
    return results;
  };

const sum = combining(plus, 0);
const variance = (values: Float64Array): number =>
  STATISTICS.var({ name: "", dtype: "float32", values });

export const ROLLING = {
  sum,
  mean: (values, window, counts) =>
    sum(values, window, counts).map((total, row) => total / counts[row]),
  min: combining(Math.min, Infinity),
  max: combining(Math.max, -Infinity),
  median: ofSorted((sorted) => (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2),
  var: ofSorted(variance),
  std: ofSorted((values) => Math.sqrt(variance(values))),
} satisfies Record<string, Statistic>;

export function rolling(column: Column, window: Window, name: keyof typeof ROLLING): Column {
  const numbers = numbersOf(column, "rolling");
  const present = numbers.map((value) => Number(Number.isFinite(value)));
  const counts = slide(present, window, plus);
  const values = ROLLING[name](numbers, window, counts).map((value, row) =>
    counts[row] >= window.minPeriods && Number.isFinite(value) ? value : NaN,
  );
  return { name: column.name, dtype: "float32", values };
}
