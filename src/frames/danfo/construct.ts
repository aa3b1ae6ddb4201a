/** Danfo's constructors and its `$set` methods, made to fill a table. */
import { checkArray, checkObject, checkOneOf, reject } from "../../common/check";
import { columnOf, DTYPES, isNumeric, type Cell, type Column, type Dtype } from "../core/column";
import { Labels } from "../core/labels";
import { listOf } from "../core/options";
import { isList, paired } from "../core/pairing";
import { Table, UNNAMED } from "../core/table";
import { cast } from "../verbs/convert";
import { column } from "../verbs/select";
import { withIndex } from "../verbs/structure";
import { bind, define, putInPlace, subjectOf, unwrap } from "./bind";
import type { Holder } from "./holder";
import { BASE, library } from "./library";

interface Given<Data> {
  data: Data;
  index?: Cell[];
  columns?: string[];
  dtypes?: Dtype[];
}

function checkOneEach(argument: string, items: readonly unknown[], table: Table): void {
  if (items.length !== table.columns.length)
    reject(argument, `an array of ${table.columns.length}, one for each column`, items);
}

function withNames(table: Table, given: readonly string[] | undefined): Table {
  if (given === undefined) return table;
  const names = listOf(given);
  checkOneEach("columns", names, table);
  return table.map((column, place) => ({ ...column, name: String(names[place]) }));
}

/** Danfo's number types are only names, so numbers are not cut to fit them. */
function withDtypes(table: Table, dtypes: readonly Dtype[] | undefined): Table {
  if (!dtypes?.length) return table;
  checkOneEach("dtypes", dtypes, table);
  return table.map((column, place) => {
    const dtype = dtypes[place];
    checkOneOf("dtype", dtype, DTYPES);
    if (isNumeric({ ...column, dtype })) return { ...cast(column, "float32"), dtype };
    return dtype === "string" || table.length === 0 ? cast(column, dtype) : column;
  });
}

function fromArray(data: ArrayLike<unknown>, isSeries: boolean, names?: string[]): Table {
  if (isSeries) return Table.series(columnOf(UNNAMED, data));
  if (data.length > 0 && !isList(data[0])) return new Table([columnOf(UNNAMED, data)]);
  const rows = data as unknown[][];
  const length = rows[0]?.length ?? names?.length ?? 0;
  return Table.fromRows(Object.keys(Array.from({ length })), rows);
}

/** From `{ name: values }`. The first array or series gives the rows, and the others pair with it. */
function fromColumns(data: object, inputs: object[]): Table {
  const entries = Object.entries(data).map(([name, values]) => [name, unwrap(values, inputs)]);
  const first = entries.find(([, values]) => values instanceof Table || isList(values))?.[1];
  if (entries.length === 0) return new Table([]);
  if (!first) reject("A frame's data", "rows, records, or an object of arrays", data);
  const labels = first instanceof Table ? first.labels : Labels.counting((first as []).length);
  const pair = ([name, values]: unknown[]): Column => ({
    ...paired(labels, values),
    name: String(name),
  });
  return new Table(entries.map(pair), labels);
}

/** `columns` picks from records by name if they have them all. Otherwise it renames, as in Danfo. */
function fromObject({ data, columns }: Given<object>, inputs: object[]): Table {
  if (Array.isArray(data))
    data.forEach((record, i) => checkObject(`data[${i}]`, record, "an object"));
  const table = Array.isArray(data) ? Table.fromRecords(data) : fromColumns(data, inputs);
  const picks = columns?.every((name) => table.has(name));
  return picks ? table.withColumns(columns!.map((name) => table.column(name))) : table;
}

function finish(holder: Holder, table: Table, given: Given<unknown>, inputs: object[]): void {
  const { index, columns, dtypes } = given;
  const typed = withDtypes(withNames(table, columns?.length ? columns : undefined), dtypes);
  const labelled = index && typed.length > 0 ? withIndex(typed, unwrap(index, inputs)) : typed;
  putInPlace(holder, labelled, inputs);
}

function withValues(table: Table, values: unknown[], checkLength = true): Table {
  checkArray("values", values, "rows");
  const filled = fromArray(values, table.isSeries, table.names);
  const named =
    filled.columns.length === table.columns.length ? withNames(filled, table.names) : filled;
  return checkLength || named.length === table.length ? named.withLabels(table.labels) : named;
}

export function bindConstructors(): void {
  define(BASE.both, "loadArrayIntoNdframe", function (this: Holder, given: Given<unknown[]>) {
    finish(this, fromArray(given.data, this.$isSeries, given.columns), given, []);
  });
  define(BASE.both, "loadObjectIntoNdframe", function (this: Holder, given: Given<object>) {
    const inputs: object[] = [];
    if (!this.$isSeries) return finish(this, fromObject(given, inputs), given, inputs);
    const series = Table.series(columnOf(UNNAMED, Object.values(given.data)));
    finish(this, series, { ...given, index: given.index ?? Object.keys(given.data) }, inputs);
  });
  // `hold` makes the columns' properties. Those that Danfo made before the core was there call these two.
  define(BASE.frame, "$setInternalColumnDataProperty", () => undefined);
  bind(BASE.frame, { $getColumnData: column });
  define(BASE.frame, "$setColumnData", function (this: Holder, name: string, values: unknown) {
    this.addColumn(name, values, { inplace: true });
  });

  // Danfo would refuse data that starts with undefined.
  const utils = library.Utils.prototype as { is1DArray: (data: never[]) => boolean };
  const { is1DArray } = utils;
  utils.is1DArray = (data) => is1DArray(data) || (data.length > 0 && data[0] === undefined);

  const counted = (table: Table): Table => table.withLabels(Labels.counting(table.length));
  const setters: Record<string, (table: Table, ...args: never[]) => Table> = {
    $setValues: withValues,
    $setIndex: (table, index?: Cell[]) => (index ? withIndex(table, index) : counted(table)),
    $resetIndex: counted,
    $setColumnNames: withNames,
    $setDtypes: withDtypes,
  };
  for (const [name, change] of Object.entries(setters)) {
    define(BASE.both, name, function (this: Holder, ...args: never[]) {
      putInPlace(this, change(subjectOf(this), ...args));
    });
  }
}
