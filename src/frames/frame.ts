/** Making Danfo frames, and reading their columns. */
import type { DataFrame } from "danfojs-node";
import type AnyFrame from "danfojs-node/dist/danfojs-base/core/frame";
import type Series from "danfojs-node/dist/danfojs-base/core/series";
import { checkArray, checkObject, quote, reject } from "../common/check";
import { cellsOf, columnOf, dtypeOf, isMissing, numberColumn, type Cell } from "./core/column";
import { Table } from "./core/table";
import { copyOf, tableOf } from "./danfo/holder";
import { bound } from "./danfo/load";
import "./danfo/time-types";
import "./danfo/types";

/** `AnyFrame` is Danfo's base class, which is what its types say that `query` and the like return. */
export type { AnyFrame, Cell, DataFrame, Series };
export { isMissing };

const asFrame = (table: Table): DataFrame => bound().wrap(table, []) as DataFrame;

/** A frame with these rows. */
export function buildFrame(columns: readonly string[], rows: Cell[][]): DataFrame {
  return asFrame(Table.fromRows(columns, rows));
}

/** A frame with a copy of these columns, each of the type that its cells have. */
export function frameOfCells(names: readonly string[], columns: readonly Cell[][]): DataFrame {
  return asFrame(new Table(columns.map((cells, place) => columnOf(names[place], cells))));
}

/**
 * A frame that takes over `columns` without copying them, so the caller must not change them after.
 * Numbers are a Float64Array, where NaN is missing. Text and booleans are an array, where null is.
 */
export function frameFromColumns(
  names: readonly string[],
  columns: readonly (Float64Array | readonly Cell[])[],
): DataFrame {
  const made = columns.map((values, place) => {
    const name = names[place];
    if (values instanceof Float64Array) return numberColumn(name, values);
    const dtype = dtypeOf(values) ?? "string";
    return dtype === "string" ? { name, dtype, values } : columnOf(name, values);
  });
  return asFrame(new Table(made));
}

/**
 * A Danfo frame with one row for each record. A key that a record lacks is a missing value.
 *
 * @example makeFrame([{ year: 2000, co2: 369 }, { year: 2020, co2: 414 }]).shape // [2, 2]
 */
export function makeFrame(records: readonly object[]): DataFrame {
  checkArray("records", records, "objects");
  records.forEach((record, i) => checkObject(`records[${i}]`, record, "an object"));
  return asFrame(Table.fromRecords(records));
}

/** Whether a value is a Danfo frame or series. It does not load Danfo to find out. */
export function isDanfo(value: unknown): value is AnyFrame {
  return typeof value === "object" && value !== null && Object.hasOwn(value, "$isSeries");
}

/** The table of a frame. One from another copy of Danfo has none, so its rows are copied. @internal */
export function frameTable(frame: AnyFrame): Table {
  if (!isDanfo(frame) || frame.$isSeries)
    reject("frame", "a Danfo DataFrame (toFrame makes one from rows)", frame);
  return tableOf(frame) ?? copyOf(frame);
}

/** One cell of a frame or series by position, which does not need all the rows to be built. */
export function cellAt(frame: AnyFrame | Series, row: number, column: number): Cell {
  const table = tableOf(frame);
  if (table) return table.columns[column].values[row];
  return (frame.$isSeries ? frame.values[row] : (frame.values[row] as Cell[])[column]) as Cell;
}

/** The name of the row labels, if they took a column's place, as after `pivot` or `valueCounts`. */
export function labelName(frame: AnyFrame | Series): string | undefined {
  return tableOf(frame)?.labelName;
}

/** Whether the row labels were set, rather than left as row numbers. */
export function hasNamedLabels(frame: AnyFrame): boolean {
  return (
    tableOf(frame)?.labels.origin.isNamed ?? frame.index.some((label) => typeof label === "string")
  );
}

/** A column's values, with null for the missing ones. Row labels can be read by their name too. */
export function columnValues(frame: AnyFrame, name: string): Cell[] {
  return cellsOf(frameTable(frame).column(name)).map((cell) => (isMissing(cell) ? null : cell));
}

/** As `columnValues`, for a column that has to hold numbers. */
export function columnNumbers(frame: AnyFrame, name: string): (number | null)[] {
  return columnValues(frame, name).map((value) =>
    value === null || Number.isFinite(value)
      ? (value as number | null)
      : reject(`Each value in column ${quote(name)}`, "a finite number or missing", value),
  );
}
