/** A column: a name, a type, and values that never change, so tables can share it. */
import { types } from "node:util";
import { quote } from "../../common/check";

export type Cell = string | number | boolean | null | undefined;

export const DTYPES = ["float32", "int32", "string", "boolean", "datetime", "undefined"] as const;
/** Danfo's names for types. They are only names: numbers always keep their 64 bits. */
export type Dtype = (typeof DTYPES)[number];

export interface Column {
  readonly name: string;
  readonly dtype: Dtype;
  /**
   * Numbers are a Float64Array, and all else an array. `missingValueOf` says what stands for a missing
   * value.
   */
  readonly values: Float64Array | readonly Cell[];
}

/** What Danfo calls a series that has no name. */
export const UNNAMED = "0";

/** Row numbers from 0. Where rows are paired, -1 stands for a row that is not there. */
export type Positions = Int32Array | readonly number[];

export const isMissing = (value: unknown): boolean =>
  value === null || value === undefined || Number.isNaN(value);

const missingValueOf = (dtype: Dtype): Cell =>
  dtype === "string" || dtype === "datetime" ? null : NaN;

/** Unlike `instanceof`, this holds for values that were made in a cell's own context. */
export const { isDate } = types;

export const isNumeric = ({ dtype }: Column): boolean => dtype === "float32" || dtype === "int32";

export const hasValues = ({ values }: Column): boolean => values.some((value) => !isMissing(value));

/** A column that takes over `values`. Worked out from a column of decimals, it stays one. */
export function numberColumn(name: string, values: Float64Array, from: Dtype = "int32"): Column {
  let isWhole = from !== "float32";
  for (let i = 0; isWhole && i < values.length; i++) isWhole = Number.isInteger(values[i]);
  return { name, dtype: isWhole ? "int32" : "float32", values };
}

/** The type of the values that are there. Text is never taken for a number, and a mixture is text. */
export function dtypeOf(cells: ArrayLike<unknown>): Dtype | undefined {
  let dtype: Dtype | undefined;
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    if (isMissing(cell)) continue;
    let own: Dtype = "string";
    if (typeof cell === "number" || typeof cell === "bigint") own = "float32";
    else if (typeof cell === "boolean") own = "boolean";
    else if (typeof cell === "object" && isDate(cell)) own = "datetime";
    if (own === "string") return own;
    if (dtype === undefined || dtype === own) dtype = own;
    else if (dtype === "datetime" || own === "datetime") return "string";
    else dtype = "float32";
  }
  return dtype;
}

/** A column with a copy of `cells`. `from` is the type that it keeps if the cells do not say otherwise. */
export function columnOf(name: string, cells: ArrayLike<unknown>, from?: Dtype): Column {
  const dtype = dtypeOf(cells) ?? from ?? "float32";
  if (dtype === "float32" || dtype === "int32") {
    const values = new Float64Array(cells.length);
    let isExact = true;
    for (let i = 0; i < values.length; i++) {
      values[i] = Number(cells[i] ?? NaN);
      if (typeof cells[i] === "bigint") isExact &&= Number.isSafeInteger(values[i]);
    }
    if (isExact) return numberColumn(name, values, from ?? (cells.length ? "int32" : dtype));
  }
  const values = new Array<Cell>(cells.length);
  for (let i = 0; i < values.length; i++)
    values[i] = isMissing(cells[i]) ? missingValueOf(dtype) : (cells[i] as Cell);
  return { name, dtype, values };
}

/** The values in an array of their own. */
export function cellsOf({ values }: Column): Cell[] {
  const cells = new Array<Cell>(values.length);
  for (let i = 0; i < cells.length; i++) cells[i] = values[i];
  return cells;
}

export function mapCells(column: Column, change: (cell: Cell, row: number) => unknown): Column {
  return columnOf(column.name, cellsOf(column).map(change), column.dtype);
}

export function testCells(column: Column, test: (cell: Cell, row: number) => boolean): Column {
  const values = new Array<boolean>(column.values.length);
  for (let i = 0; i < values.length; i++) values[i] = test(column.values[i], i);
  return { name: column.name, dtype: "boolean", values };
}

/** The values as numbers, with true as 1. The caller must not change them. */
export function numbersOf({ name, dtype, values }: Column, verb: string): Float64Array {
  if (values instanceof Float64Array) return values;
  if (dtype === "string" || dtype === "datetime") {
    const kind = dtype === "string" ? "text" : "dates";
    throw new Error(
      `${verb} needs numbers, but column ${quote(name)} is ${kind}. Leave it out, or convert it with asType.`,
    );
  }
  const numbers = new Float64Array(values.length);
  for (let i = 0; i < numbers.length; i++) numbers[i] = Number(values[i] ?? NaN);
  return numbers;
}

export function mapNumbers(
  column: Column,
  verb: string,
  change: (value: number, row: number) => number,
): Column {
  // A typed array's own `map` would make an object of every number.
  const numbers = numbersOf(column, verb);
  const values = new Float64Array(numbers.length);
  for (let row = 0; row < values.length; row++) values[row] = change(numbers[row], row);
  return numberColumn(column.name, values, column.dtype);
}

export const packed = (rows: Positions): Int32Array =>
  rows instanceof Int32Array ? rows : new Int32Array(rows);

// Hot loops are kept small and for one kind of array, so that V8 compiles them within a first call.
function takeNumbers(values: Float64Array, positions: Int32Array): Float64Array {
  const taken = new Float64Array(positions.length);
  for (let i = 0; i < taken.length; i++) taken[i] = positions[i] < 0 ? NaN : values[positions[i]];
  return taken;
}

function takeCells(values: readonly Cell[], positions: Int32Array, missing: Cell): Cell[] {
  const taken = new Array<Cell>(positions.length);
  for (let i = 0; i < taken.length; i++)
    taken[i] = positions[i] < 0 ? missing : values[positions[i]];
  return taken;
}

export function takePositions(values: Int32Array, positions: Int32Array): Int32Array {
  const taken = new Int32Array(positions.length);
  for (let i = 0; i < taken.length; i++) taken[i] = values[positions[i]];
  return taken;
}

/** The values at these positions, with a missing value for -1. */
export function take({ name, dtype, values }: Column, rows: Positions): Column {
  const positions = packed(rows);
  if (!(values instanceof Float64Array))
    return { name, dtype, values: takeCells(values, positions, missingValueOf(dtype)) };
  const gainsMissing = dtype === "int32" && positions.includes(-1);
  return { name, dtype: gainsMissing ? "float32" : dtype, values: takeNumbers(values, positions) };
}

export function takeAll(columns: readonly Column[], rows: Positions): Column[] {
  const positions = packed(rows);
  return columns.map((column) => take(column, positions));
}

export function slice({ name, dtype, values }: Column, start: number, end: number): Column {
  const part =
    values instanceof Float64Array ? values.subarray(start, end) : values.slice(start, end);
  return { name, dtype, values: part };
}

export function repeated(name: string, value: unknown, length: number): Column {
  const { dtype, values } = columnOf(name, [value]);
  const all =
    values instanceof Float64Array
      ? new Float64Array(length).fill(values[0])
      : new Array<Cell>(length).fill(values[0]);
  return { name, dtype, values: all };
}

/** Columns one under another. */
export function stack(name: string, parts: readonly Column[]): Column {
  const length = parts.reduce((sum, { values }) => sum + values.length, 0);
  let at = 0;
  if (parts.every(({ values }) => values instanceof Float64Array)) {
    const numbers = new Float64Array(length);
    for (const { values } of parts) {
      numbers.set(values as Float64Array, at);
      at += values.length;
    }
    return numberColumn(name, numbers, parts.find(({ dtype }) => dtype === "float32")?.dtype);
  }
  const cells = new Array<Cell>(length);
  for (const { values } of parts) for (let i = 0; i < values.length; i++) cells[at++] = values[i];
  const isText = parts.every(({ dtype }) => dtype === "string");
  return isText ? { name, dtype: "string", values: cells } : columnOf(name, cells, parts[0].dtype);
}

/** The positions `position(0)` to `position(length - 1)`. */
export function positionsOf(length: number, position = (i: number): number => i): Int32Array {
  const positions = new Int32Array(Math.max(length, 0));
  for (let i = 0; i < length; i++) positions[i] = position(i);
  return positions;
}

export function positionsWhere(length: number, keep: (row: number) => boolean): Int32Array {
  const kept = new Int32Array(length);
  let count = 0;
  for (let row = 0; row < length; row++) if (keep(row)) kept[count++] = row;
  return kept.slice(0, count);
}
