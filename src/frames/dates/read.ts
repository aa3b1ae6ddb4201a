/** From a column of dates to times. A column is read as a whole, so that one row can settle the rest. */
import { quote, reject } from "../../common/check";
import { isDate, isMissing, UNNAMED, type Cell, type Column } from "../core/column";
import type { Labels } from "../core/labels";
import { timeOf } from "./calendar";
import { EITHER_ORDER, givenFormat, usualFormats, type DateReader } from "./formats";

const [MONTH_FIRST, DAY_FIRST] = [usualFormats(false), usualFormats(true)];
const STARTS_IN_EITHER_ORDER = new RegExp(`^\\s*${EITHER_ORDER.source}`);

export const hasNoDate = (cell: Cell): boolean => isMissing(cell) || cell === "";

/** Three digits are enough to tell, and far quicker than a regular expression. */
function startsWithYear(text: string): boolean {
  const isDigit = (at: number): boolean => text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57;
  return isDigit(0) && isDigit(1) && isDigit(2);
}

/**
 * Whether dates such as 01/02/2022 put the day first. One that starts with 30 or has it second
 * settles that. It is "either" if none does, and undefined if the order makes no difference.
 */
export function dayOrderOf({ values }: Column): "day" | "month" | "either" | undefined {
  let order: "either" | undefined;
  for (const cell of values) {
    if (typeof cell !== "string" || startsWithYear(cell)) continue;
    const found = STARTS_IN_EITHER_ORDER.exec(cell);
    if (!found) continue;
    const [first, second] = [Number(found[1]), Number(found[2])];
    if (first > 12 || second > 12) return first > 12 ? "day" : "month";
    if (first !== second) order = "either";
  }
  return order;
}

/** A JavaScript Date is an instant, so it alone is read in the machine's time zone. */
function readCell(cell: Cell, read: DateReader): number {
  if (typeof cell !== "object" || !isDate(cell)) return read(String(cell).trim());
  const date = cell as Date;
  const second = date.getSeconds() + date.getMilliseconds() / 1000;
  const [year, month, day] = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  return timeOf(year, month, day, date.getHours(), date.getMinutes(), second);
}

/** One date's time, or NaN. It is day-first only if it has to be. */
export function timeOfCell(cell: Cell): number {
  const time = readCell(cell, MONTH_FIRST);
  return Number.isNaN(time) ? readCell(cell, DAY_FIRST) : time;
}

/** The first value that is there. */
export const firstDate = ({ values }: Column): Cell =>
  values[values.findIndex((cell) => !hasNoDate(cell))];

/** A quick test, before a whole column is read. */
export const startsWithDate = (column: Column): boolean =>
  !Number.isNaN(timeOfCell(firstDate(column)));

/** Times that were worked out already, by the values that they are of. Columns never change. */
export const knownTimes = new WeakMap<Column["values"], Float64Array>();

export interface Reading {
  /** As in "%d/%m/%Y". */
  format?: string;
  /** Dates that settle the order of day and month, if these ones do not. */
  like?: Column;
  /** That order, if the caller has found it already. */
  isDayFirst?: boolean;
}

function usualReader(column: Column, { like, isDayFirst }: Reading): DateReader {
  if (isDayFirst !== undefined) return isDayFirst ? DAY_FIRST : MONTH_FIRST;
  const own = dayOrderOf(column);
  const order = own === "either" && like ? dayOrderOf(like) : own;
  return order === "day" ? DAY_FIRST : MONTH_FIRST;
}

/** Each row's time, or NaN where it has no date, and the first row that cannot be read, or -1. */
function scan(column: Column, reading: Reading): { times: Float64Array; badRow: number } {
  const { format } = reading;
  const { values } = column;
  const known = format === undefined && knownTimes.get(values);
  if (known) return { times: known, badRow: -1 };
  const read = format === undefined ? usualReader(column, reading) : givenFormat(format);
  const times = new Float64Array(values.length);
  for (let row = 0; row < times.length; row++) {
    if (hasNoDate(values[row])) {
      times[row] = NaN;
      continue;
    }
    const isRepeat = row > 0 && values[row] === values[row - 1];
    times[row] = isRepeat ? times[row - 1] : readCell(values[row], read);
    if (Number.isNaN(times[row])) return { times, badRow: row };
  }
  return { times, badRow: -1 };
}

/** As `readTimes`, but it gives undefined if a value is not a date. */
export function timesIfDates(column: Column, reading: Reading = {}): Float64Array | undefined {
  const { times, badRow } = scan(column, reading);
  return badRow < 0 ? times : undefined;
}

/**
 * Each row's time, with NaN for a missing value. The caller must not change them.
 * @throws If a value is not a date. The error names the row by its label, or else its position.
 */
export function readTimes(column: Column, labels?: Labels, reading: Reading = {}): Float64Array {
  const { times, badRow } = scan(column, reading);
  if (badRow < 0) return times;
  const row = `Row ${quote(labels ? labels.at(badRow) : badRow)}`;
  const place = column.name === UNNAMED ? row : `${row} of column ${quote(column.name)}`;
  const example = dayOrderOf(column) === "day" ? "31/12/2020" : "2020-12-31";
  const form = reading.format ? `in the format ${quote(reading.format)}` : `such as "${example}"`;
  return reject(place, `a date ${form}`, column.values[badRow]);
}
