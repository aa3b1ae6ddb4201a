/** Changing values one by one: types, rounding, replacing, and users' own functions. */
import { types } from "node:util";
import { checkInteger, checkObject, checkOneOf, quote, reject } from "../../common/check";
import {
  cellsOf,
  columnOf,
  DTYPES,
  isDate,
  isMissing,
  isNumeric,
  mapCells,
  mapNumbers,
  type Cell,
  type Column,
  type Dtype,
} from "../core/column";
import { Labels } from "../core/labels";
import { checkFunction, listOf, optional, readLineAxis, readOptions } from "../core/options";
import type { Names } from "../core/options";
import { isList } from "../core/pairing";
import { warnOfCountingLabels } from "../core/warn";
import { Table, UNNAMED } from "../core/table";
import { readTimes } from "../dates/read";
import { localDate } from "../dates/write";

function toNumber(cell: Cell, name: string): number {
  if (typeof cell === "string" && /^\s*(nan)?\s*$/i.test(cell)) return NaN;
  const value = Number(cell);
  if (!Number.isNaN(value)) return value;
  throw new Error(
    `Column ${quote(name)} holds ${quote(cell)}, which is not a number. To read such text as missing, use map((text) => Number(text || NaN)).`,
  );
}

const CASTS: Record<Exclude<Dtype, "datetime">, (cell: Cell, name: string) => unknown> = {
  float32: toNumber,
  int32: (cell, name) => Math.trunc(toNumber(cell, name)) + 0,
  string: String,
  boolean: Boolean,
  undefined: () => NaN,
};

function toDates(column: Column): Column {
  const cells = Array.from(readTimes(column), (time, row) => {
    if (isDate(column.values[row])) return column.values[row];
    return Number.isNaN(time) ? null : localDate(time);
  });
  return { ...columnOf(column.name, cells, "datetime"), dtype: "datetime" };
}

/** A missing value stays missing. */
export function cast(column: Column, dtype: Dtype): Column {
  checkOneOf("dtype", dtype, DTYPES);
  if (dtype === "datetime") return toDates(column);
  const { name } = column;
  const cells = cellsOf(column).map((cell) => (isMissing(cell) ? null : CASTS[dtype](cell, name)));
  return { ...columnOf(name, cells, dtype === "undefined" ? "float32" : dtype), dtype };
}

export const frameAsType = (table: Table, name: string, dtype: Dtype): Table =>
  table.map((column) => cast(column, dtype), [name]);

export const abs = (column: Column): Column => mapNumbers(column, "abs", Math.abs);

/** As in pandas, a half goes to the even neighbour. */
function roundToWhole(value: number): number {
  const up = Math.round(value);
  return up - value === 0.5 && up % 2 !== 0 ? up - 1 : up;
}

/** Other columns than numbers stay as they are. */
export function round(column: Column, decimals = 1): Column {
  checkInteger("The number of decimals", decimals);
  if (!isNumeric(column)) return column;
  const scale = 10 ** Math.abs(decimals);
  return mapNumbers(column, "round", (value) => {
    const rounded =
      decimals < 0 ? roundToWhole(value / scale) * scale : roundToWhole(value * scale) / scale;
    return Number.isFinite(rounded) ? rounded : value;
  });
}

export function replace(table: Table, old: Cell, value: Cell, options?: unknown): Table {
  const { columns } = readOptions(options, { columns: optional<Names>() });
  for (const given of [old, value]) {
    if (given === undefined || (typeof given === "object" && given !== null))
      reject("Each of replace's two arguments", "one value (for several, use map)", given);
  }
  const matches = isMissing(old) ? isMissing : (cell: Cell): boolean => cell === old;
  return table.map(
    (column) => mapCells(column, (cell) => (matches(cell) ? value : cell)),
    columns === undefined ? undefined : listOf(columns),
  );
}

type Mapper = (cell: Cell, row: number) => unknown;

const mapWith = (column: Column, mapper: Mapper): Column =>
  column.values.length === 0 ? column : columnOf(column.name, cellsOf(column).map(mapper));

/** By a function, or by an object or Map. A value that those lack stays as it is, as in Danfo. */
export function map(column: Column, mapper: Mapper | object): Column {
  if (typeof mapper === "function") return mapWith(column, mapper as Mapper);
  checkObject("map's argument", mapper, "a function, an object or a Map");
  if (mapper instanceof Table) {
    if (mapper.labels.origin.groupKeys) warnOfCountingLabels("map");
    return mapWith(column, (cell) => mapper.only.values[mapper.labels.find(cell)[0]]);
  }
  if (types.isMap(mapper))
    return mapWith(column, (cell): unknown => (mapper.has(cell) ? mapper.get(cell) : cell));
  return mapWith(column, (cell): unknown =>
    Object.hasOwn(mapper, String(cell)) ? Reflect.get(mapper, String(cell)) : cell,
  );
}

export function applyToCells(column: Column, change: (cell: Cell) => unknown): Column {
  checkFunction("The argument", change);
  return mapWith(column, (cell) => change(cell));
}

/** Calls `work` with each row, or with axis 0 each column. Values make a series, and arrays a frame. */
export function applyToLines(
  table: Table,
  work: (line: Cell[]) => unknown,
  options?: unknown,
): Table {
  checkFunction("apply's argument", work);
  const isByRow = readLineAxis(table, options, "apply") === 1;
  const results = (isByRow ? table.toRows() : table.columns.map(cellsOf)).map((line) => work(line));
  if (results.length === 0 || !results.every(isList)) {
    const labels = isByRow ? table.labels : Labels.ofNames(table.names);
    return Table.series(columnOf(UNNAMED, results), labels);
  }
  const { length } = results[0];
  if (!isByRow) {
    const columns = table.names.map((name, place) => columnOf(name, results[place]));
    return new Table(columns, length === table.length ? table.labels : undefined);
  }
  const names =
    length === table.columns.length ? table.names : Array.from({ length }, (_, i) => String(i));
  return Table.fromRows(names, results as unknown[][]).withLabels(table.labels);
}
