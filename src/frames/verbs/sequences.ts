/** Work along a column in row order: running totals, shifts, changes and moving windows. */
import { checkBoolean, checkInteger } from "../../common/check";
import { changeAlong } from "../core/axes";
import { mapNumbers, numbersOf, positionsOf, take, type Column } from "../core/column";
import { optional, readAxis, readOptions } from "../core/options";
import type { Table } from "../core/table";
import { CHANGES, withOther } from "./operators";

type Combine = (a: number, b: number) => number;
const plus: Combine = (a, b) => a + b;

/** A gap stays a gap, and the run carries on after it. */
function running(verb: string, combine: Combine): (column: Column) => Column {
  return (column) => {
    let total: number | undefined;
    return mapNumbers(column, verb, (value) =>
      Number.isNaN(value) ? NaN : (total = total === undefined ? value : combine(total, value)),
    );
  };
}

export const RUNNING = {
  cumSum: running("cumSum", plus),
  cumProd: running("cumProd", (a, b) => a * b),
  cumMin: running("cumMin", Math.min),
  cumMax: running("cumMax", Math.max),
};

export const cumulative =
  (verb: keyof typeof RUNNING) =>
  (table: Table, options?: unknown): Table =>
    changeAlong(table, readAxis(options), RUNNING[verb], verb);

export function shift(column: Column, periods = 1): Column {
  checkInteger("periods", periods);
  const { length } = column.values;
  const earlier = (row: number): number =>
    row - periods >= 0 && row - periods < length ? row - periods : -1;
  return take(column, positionsOf(length, earlier));
}

export const changeOver =
  (verb: keyof typeof CHANGES) =>
  (column: Column, periods = 1): Column =>
    CHANGES[verb](column, shift(column, periods));

/** The change over a number of periods, or as Danfo allows, from another frame, series or array. */
export const change =
  (verb: keyof typeof CHANGES) =>
  (table: Table, other: unknown = 1, options?: unknown): Table =>
    typeof other === "number"
      ? changeAlong(table, readAxis(options), (line) => changeOver(verb)(line, other), verb)
      : withOther(CHANGES[verb])(table, other, options);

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

/** How each statistic combines values, and what stands for a gap. */
export const ROLLING = {
  sum: [plus, 0],
  mean: [plus, 0],
  min: [Math.min, Infinity],
  max: [Math.max, -Infinity],
} satisfies Record<string, [Combine, number]>;

/** As in pandas, a window takes an infinite value for a gap. */
export function rolling(column: Column, window: Window, name: keyof typeof ROLLING): Column {
  const [combine, blank] = ROLLING[name];
  const numbers = numbersOf(column, "rolling");
  const present = numbers.map((value) => Number(Number.isFinite(value)));
  const filled = numbers.map((value, row) => (present[row] ? value : blank));
  const counts = slide(present, window, plus);
  const values = slide(filled, window, combine).map((value, row) => {
    if (counts[row] < window.minPeriods || !Number.isFinite(value)) return NaN;
    return name === "mean" ? value / counts[row] : value;
  });
  return { name: column.name, dtype: "float32", values };
}
