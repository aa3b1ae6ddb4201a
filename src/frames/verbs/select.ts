/** Picking rows, columns and cells. */
import { checkInteger, checkNumber, quote, reject } from "../../common/check";
import { cellsOf, DTYPES, isMissing, positionsOf, type Cell, type Positions } from "../core/column";
import { Labels } from "../core/labels";
import { optional, readOptions } from "../core/options";
import { isList, rowsWhere } from "../core/pairing";
import { Table } from "../core/table";
import { warn, warnOfCountingLabels } from "../core/warn";
import { inRange, isRange } from "./ranges";

const span = (start: number, end: number): Int32Array => positionsOf(end - start, (i) => start + i);

/** A negative position counts from the end. */
function position(what: string, given: unknown, length: number): number {
  const at = given as number;
  if (Number.isInteger(at) && at >= -length && at < length) return at < 0 ? at + length : at;
  return reject(`A ${what}'s position`, `a whole number below ${length}`, given);
}

/** The two sides of ["start:end"], if that is what was given. */
function sliceEnds(picked: readonly unknown[]): string[] | undefined {
  const ends = picked.length === 1 && typeof picked[0] === "string" ? picked[0].split(":") : [];
  return ends.length === 2 ? ends : undefined;
}

function byPosition(what: string, picked: readonly unknown[], length: number): Positions {
  const ends = sliceEnds(picked);
  if (!ends) return picked.map((given) => position(what, given, length));
  const [start, end] = ends.map((text, side) => {
    const at = text.trim() === "" ? side * length : Number(text);
    if (!Number.isInteger(at)) reject(`A slice of ${what}s`, 'like "2:5"', picked[0]);
    return at < 0 ? Math.max(at + length, 0) : Math.min(at, length);
  });
  return span(start, end);
}

/** Danfo reads "2" as the label 2, and "'a'" as the label "a". */
function readLabel(labels: Labels, text: string): Cell {
  if (labels.find(text).length > 0) return text;
  if (/^(["'`]).*\1$/.test(text)) return text.slice(1, -1);
  return Number.isNaN(Number(text)) ? text : Number(text);
}

/** Where a slice starts or stops. Among labels that rise, such as years, it need not be one of them. */
function boundary(labels: Labels, label: Cell): number {
  if (labels.find(label).length > 0) return labels.find(label)[0];
  const all = labels.toArray();
  const rises = all.every((own, i) => typeof own === typeof label && !(all[i - 1]! > own!));
  return rises ? all.filter((own) => own! < label!).length : labels.locate(label)[0];
}

function warnOfEnd([from, to]: readonly string[]): void {
  if (to === "") return;
  const asCode = (end: string): string => (/^[1-9]\d*$|^["'`]/.test(end) ? end : quote(end));
  const range = from === "" ? `to: ${asCode(to)}` : `from: ${asCode(from)}, to: ${asCode(to)}`;
  warn(
    `loc with "${from}:${to}" leaves out ${to}. To include it, as pandas does, use { ${range} }.`,
  );
}

function byLabel(labels: Labels, picked: readonly unknown[]): Positions {
  const [first] = picked;
  if (picked.length !== 1 || typeof first !== "string" || labels.find(first).length > 0)
    return picked.flatMap((label) => labels.locate(label as Cell));
  const ends = sliceEnds(picked);
  if (!ends) return labels.locate(readLabel(labels, first));
  warnOfEnd(ends);
  const [start, end] = ends.map((text, side) =>
    text === "" ? side * labels.length : boundary(labels, readLabel(labels, text)),
  );
  return span(start, end);
}

function asArray(argument: string, picked: unknown): readonly unknown[] {
  if (picked instanceof Table && picked.isSeries) return cellsOf(picked.only);
  return isList(picked) ? Array.from(picked) : reject(argument, "an array", picked);
}

function pickRows(
  table: Table,
  rows: unknown,
  find: (picked: readonly unknown[]) => Positions,
): Table {
  if (rows === undefined) return table;
  const isMask =
    rows instanceof Table
      ? rows.only?.dtype === "boolean"
      : typeof asArray("rows", rows).find((cell) => !isMissing(cell)) === "boolean";
  return table.take(isMask ? rowsWhere(table.labels, rows) : find(asArray("rows", rows)));
}

function readSelection(table: Table, selection: unknown): { rows: unknown; columns: unknown } {
  if (table.isSeries) return { rows: selection, columns: undefined };
  return readOptions(selection, { rows: optional<unknown>(), columns: optional<unknown>() });
}

const pickColumns = (table: Table, places: Positions): Table =>
  table.withColumns(Array.from(places, (place) => table.columns[place]));

export function iloc(table: Table, selection: unknown): Table {
  const { rows, columns } = readSelection(table, selection);
  const narrowed =
    columns === undefined
      ? table
      : pickColumns(table, byPosition("column", asArray("columns", columns), table.columns.length));
  return pickRows(narrowed, rows, (picked) => byPosition("row", picked, table.length));
}

function columnsByName(table: Table, picked: unknown): Table {
  if (isRange(picked)) {
    const locate = (name: Cell): number[] => [table.placeOf(name as string)];
    return pickColumns(table, inRange(Labels.ofNames(table.names), picked, locate));
  }
  const names = asArray("columns", picked) as string[];
  const ends = table.has(names[0]) ? undefined : sliceEnds(names);
  if (!ends) return table.withColumns(names.map((name) => table.column(name)));
  warnOfEnd(ends);
  const [start, end] = ends.map((name, side) =>
    name === "" ? side * table.columns.length : table.placeOf(name),
  );
  return pickColumns(table, span(start, end));
}

export function loc(table: Table, selection: unknown): Table {
  const { rows, columns } = readSelection(table, selection);
  const { labels } = table;
  const narrowed = columns === undefined ? table : columnsByName(table, columns);
  if (!isRange(rows)) return pickRows(narrowed, rows, (picked) => byLabel(labels, picked));
  if (!labels.origin.labels && Number(rows.from) > labels.origin.length)
    warnOfCountingLabels("loc");
  return narrowed.take(inRange(labels, rows, (label) => labels.locate(label)));
}

export function query(table: Table, condition: unknown, options?: unknown): Table {
  readOptions(options, {});
  return table.take(rowsWhere(table.labels, condition));
}

export const column = (table: Table, name: string): Table =>
  Table.series(table.column(name), table.labels);

/** How many of `length` rows `head(count)` keeps. A negative count leaves that many out. */
export function keptCount(count: number, length: number): number {
  checkInteger("The number of rows", count);
  return count < 0 ? Math.max(length + count, 0) : Math.min(count, length);
}

export const head = (table: Table, count = 5): Table =>
  table.take(span(0, keptCount(count, table.length)));

export const tail = (table: Table, count = 5): Table =>
  table.take(span(table.length - keptCount(count, table.length), table.length));

/** Numbers from 0 to 1, by the Mulberry32 generator. */
function randomNumbers(seed: number): () => number {
  let state = (seed * 1000003) | 0;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Rows drawn evenly and without repeats, by the first steps of a Fisher-Yates shuffle. */
export function sample(table: Table, size = 5, options?: unknown): Table {
  const { seed } = readOptions(options, { seed: 1 });
  checkNumber("seed", seed);
  const count = size === -1 ? table.length : size;
  checkInteger("The sample's size", count, { min: 0, max: table.length });
  const [rows, random] = [positionsOf(table.length), randomNumbers(seed)];
  for (let i = 0; i < count; i++) {
    const j = i + Math.floor(random() * (rows.length - i));
    [rows[i], rows[j]] = [rows[j], rows[i]];
  }
  return table.take(rows.subarray(0, count));
}

export function iat(table: Table, row: number, place: number): Cell {
  const { columns } = table;
  const { values } = columns[table.isSeries ? 0 : position("column", place, columns.length)];
  return values[position("row", row, table.length)];
}

export function at(table: Table, label: Cell, name: string): Cell {
  const rows = table.labels.locate(label);
  if (rows.length > 1)
    throw new Error(`${rows.length} rows have the label ${quote(label)}. Use loc to get them all.`);
  return (table.isSeries ? table.only : table.column(name)).values[rows[0]];
}

export function selectDtypes(table: Table, include: readonly string[]): Table {
  const known: readonly unknown[] = DTYPES;
  if (!asArray("include", include).every((dtype) => known.includes(dtype)))
    reject("include", `an array with any of ${DTYPES.join(", ")}`, include);
  return table.withColumns(table.columns.filter(({ dtype }) => include.includes(dtype)));
}
