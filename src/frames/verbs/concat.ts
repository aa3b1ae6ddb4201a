/** Putting tables one under another, or side by side. */
import { checkNotEmpty, reject } from "../../common/check";
import { columnOf, positionsWhere, repeated, stack, takeAll } from "../core/column";
import type { Cell, Column } from "../core/column";
import { invert } from "../core/keys";
import { Labels } from "../core/labels";
import { checkAxis, listOf, readOptions } from "../core/options";
import { paired, pairRows } from "../core/pairing";
import { Table } from "../core/table";
import { withDataLabels } from "./structure";

/** Gives each column a name of its own, by numbering those that repeat an earlier one. */
export function numberRepeats(columns: readonly Column[], joiner: string): Column[] {
  const taken = new Set(columns.map(({ name }) => name));
  const seen = new Set<string>();
  return columns.map((column) => {
    let { name } = column;
    if (seen.has(name)) for (let n = 1; taken.has(name); n++) name = `${column.name}${joiner}${n}`;
    seen.add(name);
    taken.add(name);
    return { ...column, name };
  });
}

/** A new table. Columns pair by name, and one that a table lacks has missing values there. */
export function concatRows(tables: readonly Table[]): Table {
  if (tables.every(({ isSeries }) => isSeries)) {
    const parts = tables.map(({ only }) => only);
    return Table.series(stack(parts[0].name, parts));
  }
  const names = new Set(tables.flatMap((table) => table.names));
  const parts = (name: string): Column[] =>
    tables.map((table) =>
      table.has(name) ? table.column(name) : repeated(name, NaN, table.length),
    );
  const length = tables.reduce((sum, table) => sum + table.length, 0);
  const columns = [...names].map((name) => stack(name, parts(name)));
  return new Table(columns, Labels.counting(length));
}

/** Where rows pair by label, those that only the right side has go at the end, so that none is lost. */
function sideBySide(left: Table, right: Table): Table {
  const partners = pairRows(left.labels, right.labels);
  const join = (ours: readonly Column[], theirs: readonly Column[], labels: Labels): Table =>
    new Table(numberRepeats([...ours, ...theirs], ""), labels);
  if (!partners) return join(left.columns, right.columns, left.labels);
  const isPaired = invert(partners, right.length);
  const extra = positionsWhere(right.length, (row) => isPaired[row] < 0);
  const theirRows = [...partners, ...extra];
  const ourRows = theirRows.map((_, row) => (row < left.length ? row : -1));
  let { labels } = left;
  if (extra.length > 0) {
    labels =
      labels.origin === right.labels.origin && !partners.includes(-1)
        ? right.labels.take(theirRows)
        : Labels.of([...labels.toArray(), ...right.labels.take(extra).toArray()], labels.origin);
  }
  return join(takeAll(left.columns, ourRows), takeAll(right.columns, theirRows), labels);
}

export function concat(options: unknown): Table {
  const { dfList, axis } = readOptions(options, { dfList: [] as Table[], axis: 0 });
  checkNotEmpty("dfList", dfList, "frame or series");
  for (const table of dfList as unknown[])
    if (!(table instanceof Table)) reject("Each item of dfList", "a frame or a series", table);
  if (checkAxis(axis) === 0)
    return concatRows(dfList.map((table) => (table.isSeries ? table : withDataLabels(table))));
  const [first, ...others] = dfList;
  return others.reduce(sideBySide, new Table(first.columns, first.labels));
}

function rowsToAppend(table: Table, added: unknown): Table {
  if (table.isSeries)
    return added instanceof Table ? added : Table.series(columnOf(table.only.name, listOf(added)));
  if (added instanceof Table) {
    if (added.isSeries)
      return Table.fromRows(table.names, [[...paired(Labels.ofNames(table.names), added).values]]);
    // Danfo lets a frame whose columns have other names be appended by position.
    const hasNoName = !added.names.some((name) => table.has(name));
    return hasNoName ? Table.fromRows(table.names, added.toRows()) : added;
  }
  if (!Array.isArray(added)) reject("The rows to append", "an array, a series or a frame", added);
  return Table.fromRows(table.names, Array.isArray(added[0]) ? (added as Cell[][]) : [added]);
}

export function append(table: Table, added: unknown, index: Cell | Cell[]): Table {
  const rows = rowsToAppend(table, added);
  if (index === undefined || listOf(index).length !== rows.length)
    reject("index", `a label for each of the ${rows.length} new rows`, index);
  const labels = Labels.of([...table.labels.toArray(), ...listOf(index)], table.labels.origin);
  return concatRows([table, rows]).withLabels(labels);
}
