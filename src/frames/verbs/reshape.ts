/** Between wide and long tables. */
import { quote } from "../../common/check";
import { cellsOf, columnOf, isMissing, positionsOf, stack, take, takeAll } from "../core/column";
import type { Column } from "../core/column";
import { hasMissing, invert, keysOf } from "../core/keys";
import { Labels } from "../core/labels";
import { listOf, namesOf, optional, readOptions, type Names } from "../core/options";
import { sortOrder } from "../core/order";
import { Table } from "../core/table";

export function transpose(table: Table): Table {
  const columns = table.labels
    .toArray()
    .map((label, row) => columnOf(String(label), table.row(row)));
  return new Table(columns, Labels.ofNames(table.names));
}

/**
 * The distinct keys in order, with a missing value first as pandas has it here, and each row's
 * place among them.
 */
function sortedKeys(columns: readonly Column[]): { keys: Column[]; places: Int32Array } {
  const { codes, firstRows } = keysOf(columns);
  const distinct = takeAll(columns, firstRows);
  const isPresent = (column: Column): Column =>
    columnOf(
      column.name,
      positionsOf(firstRows.length, (i) => Number(!hasMissing([column], i))),
    );
  const order = sortOrder(distinct.flatMap((column) => [isPresent(column), column]));
  const ranks = invert(order);
  return {
    keys: takeAll(distinct, order),
    places: codes.map((code) => ranks[code]),
  };
}

/** With several `index` columns, they stay columns, since a row has only one label. */
export function pivot(table: Table, options: unknown): Table {
  const given = readOptions(options, { index: optional<Names>(), columns: "", values: "" });
  const index = namesOf("index", given.index).map((name) => table.column(name));
  const [headings, values] = [table.column(given.columns), table.column(given.values)];
  const [down, across] = [sortedKeys(index), sortedKeys([headings])];
  const names = cellsOf(across.keys[0]).map((key) => String(isMissing(key) ? NaN : key));
  const sources = names.map(() => positionsOf(down.keys[0].values.length, () => -1));
  for (let row = 0; row < table.length; row++) {
    const source = sources[across.places[row]];
    if (source[down.places[row]] >= 0) {
      const key = [...index, headings].map(({ name, values }) => `${name} ${quote(values[row])}`);
      throw new Error(
        `pivot needs one row for each cell, but several have ${key.join(" and ")}. Aggregate them first with groupby.`,
      );
    }
    source[down.places[row]] = row;
  }
  const columns = names.map((name, place) => ({ ...take(values, sources[place]), name }));
  if (index.length > 1) return new Table([...down.keys, ...columns]);
  return new Table(
    columns,
    Labels.of(cellsOf(down.keys[0]), { name: index[0].name, isData: true }),
  );
}

export function melt(table: Table, options?: unknown): Table {
  const {
    idVars = [],
    valueVars = table.names,
    varName,
    valueName,
  } = readOptions(options, {
    idVars: optional<Names>(),
    valueVars: optional<Names>(),
    varName: "variable",
    valueName: "value",
  });
  const ids = listOf(idVars);
  const melted = listOf(valueVars).filter((name) => !ids.includes(name));
  const length = table.length * melted.length;
  const rows = positionsOf(length, (i) => i % table.length);
  const variables = positionsOf(length, (i) => Math.floor(i / table.length));
  const parts = melted.map((name) => table.column(name));
  return new Table([
    ...ids.map((name) => take(table.column(name), rows)),
    take(columnOf(varName, melted, "string"), variables),
    stack(valueName, parts),
  ]);
}
