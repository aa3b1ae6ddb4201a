/** Putting rows in order, and ranking them. */
import { checkBoolean, checkInteger, checkOneOf, reject } from "../../common/check";
import { columnOf, type Column } from "../core/column";
import { listOf, namesOf, optional, readOptions, type Names } from "../core/options";
import { sortKeys, sortOrder } from "../core/order";
import type { Table } from "../core/table";

function orderBy(columns: readonly Column[], options: unknown): Int32Array {
  const { ascending = true } = readOptions(options, { ascending: optional<boolean | boolean[]>() });
  for (const direction of listOf(ascending)) checkBoolean("ascending", direction);
  if (Array.isArray(ascending) && ascending.length !== columns.length)
    reject("ascending", `true, false, or one of them for each of the ${columns.length}`, ascending);
  return sortOrder(columns, ascending);
}

const keyColumns = (table: Table, by: Names | undefined): readonly Column[] =>
  table.isSeries
    ? table.columns
    : namesOf("The column to sort by", by).map((name) => table.column(name));

export const sortFrame = (table: Table, by: Names, options?: unknown): Table =>
  table.take(orderBy(keyColumns(table, by), options));

export const sortSeries = (table: Table, options?: unknown): Table =>
  table.take(orderBy(table.columns, options));

export const sortIndex = (table: Table, options?: unknown): Table =>
  table.take(orderBy([table.labelColumn()], options));

export const argSort = (table: Table, options?: unknown): Table =>
  table.map(({ name }) => columnOf(name, orderBy(table.columns, options)));

const firstInOrder =
  (ascending: boolean) =>
  (table: Table, count = 5, by?: Names): Table => {
    checkInteger("The number of rows", count, { min: 0 });
    return table.take(sortOrder(keyColumns(table, by), ascending).subarray(0, count));
  };

export const nLargest = firstInOrder(false);
export const nSmallest = firstInOrder(true);

/** A rank, from the places that a tie takes (`first` to `last`), the row's own, and the tie's number. */
const TIES: Record<string, (first: number, last: number, own: number, tie: number) => number> = {
  average: (first, last) => (first + last) / 2,
  min: (first) => first,
  max: (_, last) => last,
  first: (_first, _last, own) => own,
  dense: (_first, _last, _own, tie) => tie,
};

export function rank(column: Column, options?: unknown): Column {
  const { ascending, method } = readOptions(options, { ascending: true, method: "average" });
  checkBoolean("ascending", ascending);
  checkOneOf("method", method, Object.keys(TIES));
  const keys = sortKeys(column);
  const order = sortOrder([{ ...column, values: keys }], ascending);
  const ranks = new Float64Array(keys.length).fill(NaN);
  const rankOf = TIES[method];
  for (let start = 0, tie = 1; start < order.length && !Number.isNaN(keys[order[start]]); tie++) {
    let end = start + 1;
    while (end < order.length && keys[order[end]] === keys[order[start]]) end++;
    for (let i = start; i < end; i++) ranks[order[i]] = rankOf(start + 1, end, i + 1, tie);
    start = end;
  }
  return { name: column.name, dtype: "float32", values: ranks };
}
