/** The course's linked list. Everything here loops, so no length can overflow the stack. */
import { checkArray, reject } from "../common/check";
import type { Row } from "./row";

/** An immutable linked list of rows: null, or a row and the rest of the list. */
export type RowList = RowNode | null;

export interface RowNode {
  readonly value: Row;
  readonly next: RowList;
}

export function isRowNode(value: unknown): value is RowNode {
  if (typeof value !== "object" || value === null || !("next" in value && "value" in value))
    return false;
  return typeof value.value === "object" && value.value !== null && "country" in value.value;
}

/** Calls `visit` for each row, in order. */
export function forEachRow(list: RowList, visit: (row: Row) => void): void {
  if (list !== null && !isRowNode(list)) reject("list", "a RowList: null or { value, next }", list);
  for (let node = list; node !== null; node = node.next) visit(node.value);
}

/**
 * A list of these rows, in the same order.
 *
 * @example listlen(fromArray(toArray(rows).slice(0, 3))) // 3
 */
export function fromArray(rows: readonly Row[]): RowList {
  checkArray("rows", rows, "rows");
  // From the back, because a frozen node needs its `next` when it is made.
  return rows.reduceRight<RowList>((next, value) => Object.freeze({ value, next }), null);
}

/**
 * The rows as an array, in the list's order.
 *
 * @example toArray(answer2(rows))[0].year // 1990
 */
export function toArray(list: RowList): Row[] {
  const rows: Row[] = [];
  forEachRow(list, (row) => rows.push(row));
  return rows;
}

/**
 * The number of rows in a list.
 *
 * @example listlen(null) // 0
 */
export function listlen(list: RowList): number {
  let length = 0;
  forEachRow(list, () => length++);
  return length;
}

/** A new list of the rows that pass a test. */
export function keepRows(list: RowList, test: (row: Row) => boolean): RowList {
  const kept: Row[] = [];
  forEachRow(list, (row) => test(row) && kept.push(row));
  return fromArray(kept);
}
