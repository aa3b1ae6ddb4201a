/** Danfo's own printing, tensors and writers, fed from a table. */
import { inspect } from "node:util";
import { cellsOf, isMissing, numbersOf, type Cell } from "../core/column";
import type { Table } from "../core/table";
import { head } from "../verbs/select";
import { withDataLabels } from "../verbs/structure";
import { toCSV } from "../verbs/to-csv";
import { define, defineGetter, freeFunction, subjectOf, wrap } from "./bind";
import { BASE, inner, library, tensorflow } from "./library";

/** TensorFlow has only 32 bits. Whole numbers stay exact in a series if they fit. */
function toTensor(table: Table): unknown {
  if (!table.isSeries) {
    const columns = table.columns.map((column) => numbersOf(column, "tensor"));
    const rows = Array.from({ length: table.length }, (_, row) => columns.map((all) => all[row]));
    return tensorflow.tensor(rows.flat(), [table.length, columns.length], "float32");
  }
  const cells = cellsOf(table.only);
  if (!(table.only.values instanceof Float64Array)) return tensorflow.tensor(cells);
  const fits = cells.every((cell) => cell === (Number(cell) | 0));
  return tensorflow.tensor(cells, [cells.length], fits ? "int32" : "float32");
}

/** Danfo prints only the first rows, but would build them all, and fails on an empty series. */
function printHeadOnly(prototype: object): void {
  const print = Reflect.get(prototype, "toString") as (this: unknown) => string;
  define(prototype, "toString", function (this: { config: { getMaxRow: number } }) {
    const table = subjectOf<Table>(this);
    if (table.isSeries && table.length === 0) return "An empty series\n";
    return print.call(wrap(head(table, this.config.getMaxRow), [this]));
  });
}

/** A workbook would show NaN as an error, so Danfo is given empty cells instead. */
function writeMissingAsEmpty(writers: {
  $toExcel: (frame: object, options: unknown) => void;
}): void {
  const { $toExcel } = writers;
  writers.$toExcel = (frame, options) => {
    const table = withDataLabels(subjectOf<Table>(frame));
    const blank = (cell: Cell): Cell => (isMissing(cell) ? null : cell);
    const values = table.toRows().map((row) => row.map(blank));
    $toExcel({ columns: table.names, values }, options);
  };
}

/** Danfo's writer knows only columns. A series keeps the shape that Danfo gives it. */
function writeLabelsInJson(writers: {
  $toJSON: (frame: unknown, options: unknown) => unknown;
}): void {
  const { $toJSON } = writers;
  writers.$toJSON = (frame, options) => {
    const table = subjectOf<Table>(frame as object);
    return $toJSON(table.isSeries ? frame : wrap(withDataLabels(table), []), options);
  };
}

export function bindOutput(): void {
  defineGetter(BASE.both, "tensor", function () {
    return toTensor(subjectOf(this));
  });
  define(BASE.both, inspect.custom, function (this: { toString(): string }, depth: number | null) {
    const { isSeries, length } = subjectOf<Table>(this);
    // Deep inside something else, or quoted in an error, there is no room for a table.
    if (depth !== null && depth < 1)
      return `[${isSeries ? "Series" : "DataFrame"} of ${length} rows]`;
    return this.toString();
  });
  define(inner("io/node/io.csv"), "$toCSV", freeFunction(toCSV));
  writeMissingAsEmpty(inner("io/node/io.excel"));
  writeLabelsInJson(inner("io/node/io.json"));
  for (const [base, { prototype }] of [
    [BASE.frame, library.DataFrame],
    [BASE.series, library.Series],
  ] as const) {
    printHeadOnly(base);
    // The base classes' own versions of these only throw.
    for (const name of ["toCSV", "toJSON", "toExcel"])
      define(base, name, Reflect.get(prototype, name));
  }
}
