/** Joining two tables on key columns. */
import { checkOneOf, quote, reject } from "../../common/check";
import { didYouMean } from "../../common/suggest";
import { hasValues, positionsOf, positionsWhere, stack, take, type Column } from "../core/column";
import { bucketsOf, keysOf } from "../core/keys";
import { namesOf, optional, readOptions, type Names } from "../core/options";
import { sortOrder } from "../core/order";
import { Table } from "../core/table";
import { numberRepeats } from "./concat";

/** A key's values from the left table and then the right. */
function bothSides(left: Table, right: Table, name: string): Column {
  const sides = Object.entries({ left, right }).map(([side, table]) => {
    if (table.has(name) || table.labelName === name) return table.column(name);
    throw new Error(
      `The ${side} frame has no column ${quote(name)} to merge on.${didYouMean(String(name), table.names)}`,
    );
  });
  const [isLeftText, isRightText] = sides.map(({ dtype }) => dtype === "string");
  if (isLeftText !== isRightText && sides.every(hasValues)) {
    throw new Error(
      `Cannot merge on ${quote(name)}: only the ${isLeftText ? "left" : "right"} frame has it as text. Convert one with asType.`,
    );
  }
  return stack(name, sides);
}

/** Each of our rows in order, once with each of theirs that has its key. A lone row's partner is -1. */
function match(
  ours: Int32Array,
  theirs: Int32Array,
  keyCount: number,
  keepLone: boolean,
): Int32Array[] {
  const { rows, starts } = bucketsOf(theirs, keyCount);
  let length = 0;
  for (let row = 0; row < ours.length; row++)
    length += starts[ours[row] + 1] - starts[ours[row]] || Number(keepLone);
  if (length >= 2 ** 27)
    throw new Error(`The merge would have ${length} rows, because keys repeat on both sides.`);
  const [ourRows, theirRows] = [new Int32Array(length), new Int32Array(length).fill(-1)];
  for (let row = 0, at = 0; row < ours.length; row++) {
    const end = starts[ours[row] + 1];
    if (keepLone && starts[ours[row]] === end) ourRows[at++] = row;
    for (let i = starts[ours[row]]; i < end; i++, at++) {
      ourRows[at] = row;
      theirRows[at] = rows[i];
    }
  }
  return [ourRows, theirRows];
}

/** For each row of the result, its row on the left and on the right. */
function joinRows(keys: readonly Column[], leftLength: number, how: string): Int32Array[] {
  const { codes, firstRows } = keysOf(keys);
  const [left, right] = [codes.subarray(0, leftLength), codes.subarray(leftLength)];
  if (how === "right") return match(right, left, firstRows.length, true).reverse();
  const [leftRows, rightRows] = match(left, right, firstRows.length, how !== "inner");
  if (how !== "outer") return [leftRows, rightRows];
  const lone = positionsWhere(right.length, (row) => firstRows[right[row]] >= leftLength);
  const length = leftRows.length + lone.length;
  return [
    positionsOf(length, (i) => leftRows[i] ?? -1),
    positionsOf(length, (i) => rightRows[i] ?? lone[i - rightRows.length]),
  ];
}

/** A look-up keeps each of one side's rows in its place, and then its columns need no copy. */
function otherColumns(table: Table, keys: readonly string[], rows: Int32Array): Column[] {
  const others = table.columns.filter(({ name }) => !keys.includes(name));
  let same = 0;
  while (same < rows.length && rows[same] === same) same++;
  const isWhole = same === table.length && same === rows.length;
  return isWhole ? others : others.map((column) => take(column, rows));
}

/**
 * Rows come in pandas' order: the left's, the right's for a right join, and sorted by key for an outer
 * one. Columns come in Danfo's: the keys, the left's, the right's. As in pandas, a gap matches a gap.
 */
export function mergeWith(left: Table, right: Table, options?: unknown): Table {
  for (const [side, table] of Object.entries<unknown>({ left, right }))
    if (!(table instanceof Table)) reject(side, "a frame", table);
  const { on, how } = readOptions(options, { on: optional<Names>(), how: "inner" });
  checkOneOf("how", how, ["inner", "left", "right", "outer"]);
  const names = namesOf("on", on ?? left.names.filter((name) => right.has(name)));
  const keys = names.map((name) => bothSides(left, right, name));
  const [leftRows, rightRows] = joinRows(keys, left.length, how);
  const keyRows = leftRows.includes(-1)
    ? leftRows.map((row, i) => (row < 0 ? left.length + rightRows[i] : row))
    : leftRows;
  const columns = [
    ...keys.map((key) => take(key, keyRows)),
    ...otherColumns(left, names, leftRows),
    ...otherColumns(right, names, rightRows),
  ];
  const order = how === "outer" && sortOrder(columns.slice(0, keys.length));
  const ordered = order ? columns.map((column) => take(column, order)) : columns;
  return new Table(numberRepeats(ordered, "_"));
}

export function merge(options: unknown): Table {
  const { left, right, ...others } = readOptions(options, {
    left: optional<Table>(),
    right: optional<Table>(),
    on: optional<unknown>(),
    how: optional<unknown>(),
  });
  return mergeWith(left!, right!, others);
}
