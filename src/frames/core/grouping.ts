/**
 * A table's rows, gathered by their keys. As in pandas, a row with a missing value in its key is in
 * no group.
 */
import {
  columnOf,
  slice,
  stack,
  take,
  takeAll,
  takePositions,
  type Cell,
  type Column,
} from "./column";
import { bucketsOf, hasMissing, invert, keysOf, type Buckets } from "./keys";
import { sortOrder } from "./order";
import type { Table } from "./table";

/** Danfo keeps groups in an object, which lists such keys first and in order. */
function asArrayIndex(key: Cell): number {
  const value = typeof key === "string" && /^(0|[1-9]\d*)$/.test(key) ? Number(key) : key;
  return typeof value === "number" && value >>> 0 === value ? value : NaN;
}

/** Danfo's order, by the first key: whole numbers rising, then the rest as first seen. */
function groupOrder(firstKeys: Column): Int32Array {
  const { codes, firstRows } = keysOf([firstKeys]);
  const indices = Array.from(firstRows, (row) => asArrayIndex(firstKeys.values[row]));
  if (firstRows.length === codes.length && indices.every(Number.isNaN)) return codes;
  const ranks = invert(sortOrder([columnOf("", indices)]));
  const ranked = takePositions(ranks, codes);
  return bucketsOf(ranked, firstRows.length).rows;
}

export class Grouping {
  private byText?: Map<string, number[]>;

  private constructor(
    readonly table: Table,
    /** The key columns, with a row for each group. */
    readonly keys: readonly Column[],
    /** Each row's group, or -1. */
    readonly groupOfRow: Int32Array,
    private readonly buckets: Buckets,
    /** The columns that `col` chose. */
    readonly chosen?: readonly Column[],
  ) {}

  static of(table: Table, names: readonly string[]): Grouping {
    const columns = names.map((name) => table.column(name));
    const { codes, firstRows } = keysOf(columns);
    const whole = firstRows.filter((row) => !hasMissing(columns, row));
    const leaders = takePositions(whole, groupOrder(take(columns[0], whole)));
    const groupOfCode = invert(takePositions(codes, leaders), firstRows.length);
    const groupOfRow = takePositions(groupOfCode, codes);
    const keys = takeAll(columns, leaders);
    return new Grouping(table, keys, groupOfRow, bucketsOf(groupOfRow, leaders.length));
  }

  /** Groups that are known already, and may be empty. `key` has a row for each. */
  static ofRows(table: Table, key: Column, groupOfRow: Int32Array): Grouping {
    return new Grouping(table, [key], groupOfRow, bucketsOf(groupOfRow, key.values.length));
  }

  choose(names: readonly string[]): Grouping {
    const chosen = names.map((name) => this.table.column(name));
    return new Grouping(this.table, this.keys, this.groupOfRow, this.buckets, chosen);
  }

  get count(): number {
    return this.buckets.starts.length - 1;
  }

  isKey(name: string): boolean {
    return this.keys.some((key) => key.name === name);
  }

  /** The chosen columns, or else all but the keys. */
  get columns(): readonly Column[] {
    return this.chosen ?? this.table.columns.filter(({ name }) => !this.isKey(name));
  }

  /** The group with this key. As in Danfo, "2020" finds the group 2020, unless "2020" is one too. */
  find(key: readonly Cell[]): number | undefined {
    const keyOf = (group: number): Cell[] => this.keys.map(({ values }) => values[group]);
    const textOf = (cells: readonly Cell[]): string => JSON.stringify(cells.map(String));
    if (!this.byText) {
      this.byText = new Map();
      for (let group = 0; group < this.count; group++) {
        const text = textOf(keyOf(group));
        this.byText.set(text, [...(this.byText.get(text) ?? []), group]);
      }
    }
    const alike = this.byText.get(textOf(key)) ?? [];
    return alike.find((group) => keyOf(group).every((cell, i) => cell === key[i])) ?? alike[0];
  }

  rowsOf(group: number): Int32Array {
    const { rows, starts } = this.buckets;
    return rows.subarray(starts[group], starts[group + 1]);
  }

  /** What `work` makes of each group's part of a column. */
  private each<T>(column: Column, work: (part: Column, group: number) => T): T[] {
    const { rows, starts } = this.buckets;
    const gathered = take(column, rows);
    // With no groups, a wrong argument or type is still an error.
    if (this.count === 0) work(gathered, 0);
    return Array.from({ length: this.count }, (_, group) =>
      work(slice(gathered, starts[group], starts[group + 1]), group),
    );
  }

  /** A column with a row for each group. */
  reduce(column: Column, work: (part: Column) => Cell, dtype = column.dtype): Column {
    return columnOf(column.name, this.each(column, work), dtype);
  }

  /** A column with the table's rows, in their order, worked out group by group. */
  change(column: Column, work: (part: Column, group: number) => Column): Column {
    const changed = stack(column.name, this.each(column, work));
    return take(changed, invert(this.buckets.rows, this.table.length));
  }
}
