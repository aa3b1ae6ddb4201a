/** A series' `str` methods. They work as JavaScript's do, and a missing value stays missing. */
import { cellsOf, columnOf, testCells, type Column, type Dtype } from "../core/column";
import { paired } from "../core/pairing";
import type { Table } from "../core/table";

function mapText(
  column: Column,
  dtype: Dtype,
  change: (text: string, row: number) => unknown,
): Column {
  const cells = cellsOf(column).map((cell, row) =>
    cell === null || Number.isNaN(cell) ? null : change(String(cell), row),
  );
  return columnOf(column.name, cells, dtype);
}

const giving =
  (dtype: Dtype) =>
  <Args extends unknown[]>(change: (text: string, ...args: Args) => unknown) =>
  (table: Table, ...args: Args): Table =>
    table.map((column) => mapText(column, dtype, (text) => change(text, ...args)));

const [toText, toNumber] = [giving("string"), giving("int32")];

/** As in pandas, a missing value fails the test. */
const testing =
  (test: "startsWith" | "endsWith" | "includes") =>
  (table: Table, part = ""): Table =>
    table.map((column) =>
      testCells(column, (cell) => typeof cell === "string" && cell[test](part)),
    );

/** With `position` 1 the other text goes after, and with 0 before. */
function concat(table: Table, other: unknown, position = 1, joiner = ""): Table {
  const { values } = mapText(paired(table.labels, other), "string", String);
  return table.map((column) =>
    mapText(column, "string", (text, row) => {
      if (values[row] === null) return null;
      return (position === 1 ? [text, values[row]] : [values[row], text]).join(joiner);
    }),
  );
}

export const TEXT_VERBS = {
  toLowerCase: toText((text) => text.toLowerCase()),
  toUpperCase: toText((text) => text.toUpperCase()),
  capitalize: toText((text) => text.slice(0, 1).toUpperCase() + text.slice(1).toLowerCase()),
  trim: toText((text) => text.trim()),
  charAt: toText((text, index: number = 0) => text.at(index)),
  repeat: toText((text, count: number = 1) => text.repeat(count)),
  slice: toText((text, start: number = 0, end?: number) => text.slice(start, end)),
  substring: toText((text, start: number = 0, end?: number) => text.substring(start, end)),
  substr: toText((text, start: number = 0, length: number = 1) =>
    text.slice(start).slice(0, Math.max(length, 0)),
  ),
  replace: toText((text, old: string | RegExp = "", value: string = "") =>
    typeof old === "string" ? text.replaceAll(old, () => value) : text.replace(old, value),
  ),
  // A cell holds one value, so Danfo joins the parts with commas.
  split: toText((text, separator: string = " ") => text.split(separator).join()),
  len: toNumber((text) => [...text].length),
  indexOf: toNumber((text, part: string = "") => text.indexOf(part)),
  lastIndexOf: toNumber((text, part: string = "") => text.lastIndexOf(part)),
  search: toNumber((text, pattern: string | RegExp = "") => text.search(pattern)),
  startsWith: testing("startsWith"),
  endsWith: testing("endsWith"),
  includes: testing("includes"),
  concat: (table: Table, other: unknown, position?: number) => concat(table, other, position),
  join: (table: Table, other: unknown = "", joiner = " ") => concat(table, other, 1, joiner),
};
