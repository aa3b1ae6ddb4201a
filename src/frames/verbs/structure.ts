/** Adding, dropping and naming columns and rows. */
import { checkArray, checkInteger, checkObject, quote, reject } from "../../common/check";
import { cellsOf, positionsWhere, type Cell } from "../core/column";
import { Labels } from "../core/labels";
import { listOf, optional, readAxis, readOptions, type Names } from "../core/options";
import { isList, paired } from "../core/pairing";
import { Table } from "../core/table";
import { warn } from "../core/warn";

/** A column with that name already is replaced where it stands. */
export function addColumn(table: Table, name: string, values: unknown, options?: unknown): Table {
  const width = table.columns.length;
  const { atIndex = width } = readOptions(options, { atIndex: optional<number | string>() });
  if (typeof name !== "string" || name === "") reject("The column's name", "text", name);
  // JavaScript's + cannot be refused as it runs, because "text" + series has to print.
  if (typeof values === "string" && /╔═[^]*═╝/.test(values)) {
    throw new Error(
      `Column ${quote(name)} would be filled with a printed table, because + on a series makes text. Use add, as in series.add(1).`,
    );
  }
  let { labels } = table;
  // A frame with nothing in it takes its rows from its first column.
  if (width === 0 && table.length === 0) {
    if (values instanceof Table) labels = values.labels;
    else if (isList(values)) labels = Labels.counting(values.length);
  }
  const column = { ...paired(labels, values, "The column's values"), name };
  if (table.has(name)) return table.map(() => column, [name]);
  const place = typeof atIndex === "string" ? table.placeOf(atIndex) : atIndex;
  checkInteger("atIndex", place);
  return new Table(table.columns.toSpliced(place, 0, column), labels);
}

function dropColumns(table: Table, names: Names): Table {
  const places = new Set(listOf(names).map((name) => table.placeOf(name)));
  return table.withColumns(table.columns.filter((_, place) => !places.has(place)));
}

export function drop(table: Table, options?: unknown): Table {
  const { columns, index } = readOptions(options, {
    columns: optional<Names>(),
    index: optional<Cell | Cell[]>(),
  });
  if (columns === undefined && index === undefined)
    throw new Error('drop needs columns or index, such as drop({ columns: ["year"] }).');
  const narrowed = dropColumns(table, columns ?? []);
  if (index === undefined) return narrowed;
  const isDropped = new Uint8Array(table.length);
  for (const label of new Set(listOf(index)))
    for (const row of table.labels.locate(label)) isDropped[row] = 1;
  return narrowed.take(positionsWhere(table.length, (row) => !isDropped[row]));
}

/** Renames columns, or with axis 0 row labels. */
export function rename(table: Table, mapper: Record<string, Cell>, options?: unknown): Table {
  checkObject("rename's argument", mapper, "an object such as { old: 'new' }");
  for (const value of Object.values(mapper)) {
    if (typeof value === "object") reject("A new name", "text, as in { old: 'new' }", value);
  }
  const renamed = (old: Cell): Cell =>
    (Object.hasOwn(mapper, String(old)) ? mapper[String(old)] : undefined) ?? old;
  if (readAxis(options) === 1)
    return table.map((column) => ({ ...column, name: String(renamed(column.name)) }));
  const like = { ...table.labels.origin, isNamed: true };
  return table.withLabels(Labels.of(table.labels.toArray().map(renamed), like));
}

export function withIndex(table: Table, index: unknown): Table {
  if (index instanceof Table)
    return table.withLabels(Labels.of(cellsOf(paired(table.labels, index, "index"))));
  checkArray("index", index, "labels");
  return table.withLabels(Labels.of([...(index as Cell[])]));
}

export function setIndex(table: Table, options?: unknown): Table {
  const { index, column, drop } = readOptions(options, {
    index: optional<unknown>(),
    column: optional<string>(),
    drop: false,
  });
  if (column === undefined) return withIndex(table, index);
  const labelled = table.withLabels(Labels.of(cellsOf(table.column(column)), { name: column }));
  return drop ? dropColumns(labelled, column) : labelled;
}

/** The labels as the first column, in a new table. */
export function labelsToColumn(table: Table): Table {
  return new Table([table.labelColumn(), ...table.columns]);
}

/** The table with its labels as a column, if a verb such as `pivot` made them of data. */
export const withDataLabels = (table: Table): Table =>
  table.labels.origin.isData ? labelsToColumn(table) : table;

/** As in Danfo, the old labels are dropped unless `drop` is false. */
export function resetIndex(table: Table, options?: unknown): Table {
  const { drop } = readOptions(options, { drop: optional<boolean>() });
  const { name, isData } = table.labels.origin;
  const isOnlyCopy = name === undefined ? isData : !table.has(name);
  if (drop === undefined && isOnlyCopy) {
    warn(
      "resetIndex drops the row labels. Pass { drop: false } to keep them as a column, as pandas does, or { drop: true }.",
    );
  }
  const isDropped = drop === undefined || drop;
  return isDropped ? table.withLabels(Labels.counting(table.length)) : labelsToColumn(table);
}

export const toFrame = ({ only, labels }: Table, name = only.name): Table =>
  new Table([{ ...only, name }], labels);
