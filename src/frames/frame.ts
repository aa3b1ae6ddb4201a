/** Making Danfo frames, and reading their columns. */
import type { DataFrame } from "danfojs-node";
import type AnyFrame from "danfojs-node/dist/danfojs-base/core/frame";
import type Series from "danfojs-node/dist/danfojs-base/core/series";
import { checkArray, checkObject, quote, reject } from "../common/check";
import { didYouMean } from "../common/suggest";
import { danfo } from "./danfo/load";
import { isMissing, type Cell } from "./danfo/missing";

/** `AnyFrame` is Danfo's base class, which is what `query`, `head` and the like return. */
export type { AnyFrame, Cell, DataFrame, Series };
export { isMissing };

declare module "danfojs-node/dist/danfojs-base/core/series" {
  /** Danfo compares text too, but its types would make a cell refuse `column("country").eq("Peru")`. */
  export default interface Series {
    eq(other: string): Series;
    ne(other: string): Series;
  }
}

/** Danfo would guess from the first rows alone, and take the text "007" for a number. */
function dtypeOf(rows: readonly Cell[][], column: number): string {
  let dtype: string | undefined;
  for (const row of rows) {
    const value = row[column];
    if (typeof value === "string") return "string";
    if (typeof value === "boolean") dtype ??= "boolean";
    else if (Number.isInteger(value)) dtype ??= "int32";
    else dtype = "float32";
  }
  // These are only labels: the values keep their 64 bits.
  return dtype ?? "float32";
}

/** A frame that takes over `rows`. Missing numbers become NaN, because arithmetic reads null as 0. */
export function buildFrame(columns: readonly string[], rows: Cell[][]): DataFrame {
  const dtypes = columns.map((_, i) => dtypeOf(rows, i));
  dtypes.forEach((dtype, i) => {
    const missing = dtype === "string" ? null : NaN;
    for (const row of rows) if (isMissing(row[i])) row[i] = missing;
  });
  return new (danfo().DataFrame)(rows, { columns: [...columns], dtypes });
}

/**
 * A frame that takes over `columns` without copying them, so the caller must not change them after.
 * Numbers are a Float64Array with NaN for a gap. Text and booleans are an array with null for a gap.
 */
export function frameFromColumns(
  names: readonly string[],
  columns: readonly (Float64Array | readonly Cell[])[],
): DataFrame {
  const rows = Array.from({ length: columns[0]?.length ?? 0 }, (_, row) =>
    columns.map((column) => column[row]),
  );
  return buildFrame(names, rows);
}

/** One cell of a frame or series by position, which does not need all the rows to be built. */
export function cellAt(frame: AnyFrame | Series, row: number, column: number): Cell {
  return (frame.$isSeries ? frame.values[row] : (frame.values[row] as Cell[])[column]) as Cell;
}

/**
 * A Danfo frame with one row for each record. A key that a record lacks is a missing value.
 *
 * @example makeFrame([{ year: 2000, co2: 369 }, { year: 2020, co2: 414 }]).shape // [2, 2]
 */
export function makeFrame(records: readonly object[]): DataFrame {
  checkArray("records", records, "objects");
  const keys = new Set<string>();
  records.forEach((record, i) => {
    checkObject(`records[${i}]`, record, "an object");
    for (const key of Object.keys(record)) keys.add(key);
  });
  const columns = [...keys];
  const cell = (record: object, key: string): Cell =>
    Object.hasOwn(record, key) ? (record as Record<string, Cell>)[key] : null;
  return buildFrame(
    columns,
    records.map((record) => columns.map((key) => cell(record, key))),
  );
}

/** Whether a value is a Danfo frame or series. It does not load Danfo to find out. */
export function isDanfo(value: unknown): value is AnyFrame {
  return typeof value === "object" && value !== null && Object.hasOwn(value, "$isSeries");
}

/** A column's values, with null for the missing ones. */
export function columnValues(frame: AnyFrame, name: string): Cell[] {
  if (!isDanfo(frame) || frame.$isSeries)
    reject("frame", "a Danfo DataFrame (toFrame makes one from rows)", frame);
  const index = frame.columns.indexOf(name);
  if (index < 0)
    throw new Error(
      `The frame has no column ${quote(name)}.${didYouMean(String(name), frame.columns)}`,
    );
  return (frame.values as Cell[][]).map((row) => (isMissing(row[index]) ? null : row[index]));
}

/** As `columnValues`, for a column that has to hold numbers. */
export function columnNumbers(frame: AnyFrame, name: string): (number | null)[] {
  return columnValues(frame, name).map((value) =>
    value === null || Number.isFinite(value)
      ? (value as number | null)
      : reject(`Each value in column ${quote(name)}`, "a finite number or missing", value),
  );
}
