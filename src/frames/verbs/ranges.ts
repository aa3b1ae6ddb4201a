/** The rows or columns from one label to another, with both ends included. */
import { checkOptions, quote } from "../../common/check";
import { columnOf, isDate, isMissing, positionsWhere, type Cell } from "../core/column";
import type { Labels } from "../core/labels";
import { compareCells } from "../core/order";
import { later, UNITS, type Unit } from "../dates/calendar";
import { isYear } from "../dates/compare";
import { firstDate, startsWithDate, timesIfDates } from "../dates/read";
import { timeOfArgument } from "./dates";

export interface LabelRange {
  readonly from?: Cell;
  readonly to?: Cell;
}

/** A plain object, rather than an array or a series. */
export function isRange(picked: unknown): picked is LabelRange {
  const isObject = typeof picked === "object" && picked !== null;
  return isObject && !("length" in picked) && !(Symbol.iterator in picked);
}

/** The time just after the period that a date names: a year for "2013", a month for "2013-09". */
function endOfPeriod(date: Cell): number {
  const start = timeOfArgument("to", date);
  if (isDate(date)) return start + 1;
  const spaced = String(date).replace(/^(\d{4})(\d\d)(\d\d)/, "$1 $2 $3");
  const parts = spaced.match(/\d+|[a-z]{3,}/gi)!.length;
  return later(start, 1, (Object.keys(UNITS)[parts - 1] ?? "s") as Unit);
}

/** As in pandas, dates need not be in order. */
function betweenDates(times: Float64Array, { from, to }: LabelRange): Int32Array {
  const start = from === undefined ? -Infinity : timeOfArgument("from", from);
  const end = to === undefined ? Infinity : endOfPeriod(to);
  return positionsWhere(times.length, (row) => times[row] >= start && times[row] < end);
}

/** 1 if the labels rise, -1 if they fall, and 0 if they are in no order. */
function directionOf(labels: readonly Cell[]): number {
  if (labels.some((label) => isMissing(label) || typeof label !== typeof labels[0])) return 0;
  const runs = (sign: number): boolean =>
    labels.every((label, i) => i === 0 || sign * compareCells(label, labels[i - 1]) >= 0);
  return [1, -1].find(runs) ?? 0;
}

function wrongWayRound({ from, to }: LabelRange): Error {
  return new Error(
    `${quote(from)} comes after ${quote(to)} here, so nothing lies between them. Swap from and to, or sort first.`,
  );
}

/** Among sorted labels, the ends need not be there. */
function betweenSorted(labels: readonly Cell[], direction: number, range: LabelRange): Int32Array {
  const { from, to } = range;
  const isInOrder = (earlier: Cell, after: Cell): boolean =>
    earlier === undefined || after === undefined || direction * compareCells(earlier, after) <= 0;
  if (direction < 0 && !isInOrder(from, to)) throw wrongWayRound(range);
  return positionsWhere(
    labels.length,
    (row) => isInOrder(from, labels[row]) && isInOrder(labels[row], to),
  );
}

/** `locate` gives the positions that have a label, and throws if there are none. */
type Locate = (label: Cell) => readonly number[];

function betweenUnsorted(length: number, locate: Locate, range: LabelRange): Int32Array {
  const together = (label: Cell): readonly number[] => {
    const rows = locate(label);
    if (rows.at(-1)! - rows[0] === rows.length - 1) return rows;
    throw new Error(`The label ${quote(label)} is in several places. Use sortIndex first.`);
  };
  const first = range.from === undefined ? 0 : together(range.from)[0];
  const last = range.to === undefined ? length - 1 : together(range.to).at(-1)!;
  if (first > last) throw wrongWayRound(range);
  return positionsWhere(length, (row) => row >= first && row <= last);
}

/** A year is the same end whether it is given as a number or as text. */
function asLabel(end: Cell, like: Cell): Cell {
  if (typeof like === "string" && typeof end === "number") return String(end);
  return typeof like === "number" && isYear(end) ? Number(end) : end;
}

export function inRange(labels: Labels, given: LabelRange, locate: Locate): Int32Array {
  checkOptions(given, ["from", "to"]);
  const all = labels.toArray();
  const column = columnOf("", all);
  const first = firstDate(column);
  const isNumber = (cell: Cell): boolean => typeof cell === "number" || cell === undefined;
  const areDates =
    startsWithDate(column) && !isYear(first) && ![first, given.from, given.to].every(isNumber);
  const times = areDates && timesIfDates(column);
  if (times) return betweenDates(times, given);
  const range = { from: asLabel(given.from, first), to: asLabel(given.to, first) };
  // Where only some labels are dates, "2013" would not cover its year, so the ends must be there.
  const direction = areDates ? 0 : directionOf(all);
  return direction === 0
    ? betweenUnsorted(all.length, locate, range)
    : betweenSorted(all, direction, range);
}
