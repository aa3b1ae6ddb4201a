/** Joining two tables on key columns. */
import { checkOneOf, quote, reject } from "../../common/check";
import { didYouMean } from "../../common/suggest";
import {
  hasValues,
  positionsOf,
  positionsWhere,
  stack,
  take,
  takeAll,
  takePositions,
  type Column,
} from "../core/column";
import { bucketsOf, invert, keysOfBoth, type SharedKeys } from "../core/keys";
import { namesOf, optional, readOptions, type Names } from "../core/options";
import { sortOrder } from "../core/order";
import { Table } from "../core/table";
import { numberRepeats } from "./concat";

/** A key's column in the left table and in the right. */
function bothSides(left: Table, right: Table, name: string): Column[] {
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
  return sides;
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
function joinRows({ left, right, count }: SharedKeys, how: string): Int32Array[] {
  if (how === "right") return match(right, left, count, true).reverse();
  const [leftRows, rightRows] = match(left, right, count, how !== "inner");
  if (how !== "outer") return [leftRows, rightRows];
  const onLeft = invert(left, count);
  const lone = positionsWhere(right.length, (row) => onLeft[right[row]] < 0);
  const length = leftRows.length + lone.length;
  return [
    positionsOf(length, (i) => leftRows[i] ?? -1),
    positionsOf(length, (i) => rightRows[i] ?? lone[i - rightRows.length]),
  ];
}

/** Each left row's partner, if the merge is a look-up: one that keeps those rows once each, in place. */
function lookUp({ left, right, count }: SharedKeys, how: string): Int32Array | undefined {
  if (how !== "left" && how !== "inner") return undefined;
  const rowOfKey = invert(right, count);
  if (right.some((key, row) => rowOfKey[key] !== row)) return undefined;
  const partners = takePositions(rowOfKey, left);
  return how === "left" || !partners.includes(-1) ? partners : undefined;
}

const otherColumns = (table: Table, keys: readonly string[]): Column[] =>
  table.columns.filter(({ name }) => !keys.includes(name));

/**
 * Rows come in pandas' order: the left's, the right's for a right join, and sorted by key for an outer
 * one. Columns come in Danfo's: the keys, the left's, the right's. As in pandas, missing values
 * match one another.
 */
export function mergeWith(left: Table, right: Table, options?: unknown): Table {
  for (const [side, table] of Object.entries<unknown>({ left, right }))
    if (!(table instanceof Table)) reject(side, "a frame", table);
  const { on, how } = readOptions(options, { on: optional<Names>(), how: "inner" });
  checkOneOf("how", how, ["inner", "left", "right", "outer"]);
  const names = namesOf("on", on ?? left.names.filter((name) => right.has(name)));
  const sides = names.map((name) => bothSides(left, right, name));
  const [leftKeys, rightKeys] = [0, 1].map((side) => sides.map((both) => both[side]));
  const shared = keysOfBoth(leftKeys, rightKeys);
  const [ours, theirs] = [otherColumns(left, names), otherColumns(right, names)];

  // The usual merge, in which the left's columns need no copy.
  const partners = sides.every(([a, b]) => a.dtype === b.dtype) && lookUp(shared, how);
  if (partners)
    return new Table(numberRepeats([...leftKeys, ...ours, ...takeAll(theirs, partners)], "_"));

  const [leftRows, rightRows] = joinRows(shared, how);
  const keyRows = leftRows.map((row, i) => (row < 0 ? left.length + rightRows[i] : row));
  const keys = sides.map((both, i) => take(stack(names[i], both), keyRows));
  const columns = [...keys, ...takeAll(ours, leftRows), ...takeAll(theirs, rightRows)];
  return new Table(
    numberRepeats(how === "outer" ? takeAll(columns, sortOrder(keys)) : columns, "_"),
  );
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
