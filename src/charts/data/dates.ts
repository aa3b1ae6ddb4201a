/** Dates along an axis, where they are ISO text such as "2017-01-01". */
import { quote } from "../../common/check";
import { decimalYear } from "../../frames/dates/calendar";
import { givenFormat, usualFormats } from "../../frames/dates/formats";
import { dayOrderOf, hasNoDate, timeOfCell } from "../../frames/dates/read";
import { dateColumn } from "../../frames/dates/write";
import { columnValues, frameTable, type AnyFrame, type Cell } from "../../frames/frame";

export interface AxisValues {
  readonly values: readonly Cell[];
  readonly areDates: boolean;
  /** How they were read, if the reader could doubt it. */
  readonly notes: readonly string[];
}

const ISO = /^\d{4}-\d\d/;
/** 201701 or 20170101, from the year 1600 to 2399. Other numbers are amounts. */
const PACKED = /^(1[6-9]|2[0-3])\d\d(\d\d){1,2}$/;
const readMonth = givenFormat("%Y%m");

export const isIsoDate = (cell: Cell): cell is string => typeof cell === "string" && ISO.test(cell);

export const isoDates = (times: readonly number[]): readonly Cell[] =>
  dateColumn("", Float64Array.from(times)).values as Cell[];

/** A number as it is, and a date as a year such as 2021.5. Anything else is NaN. */
export const positionOf = (cell: Cell): number =>
  typeof cell === "number" ? cell : decimalYear(timeOfCell(cell));

/** A year alone stays a number, or the text that it is. */
const mayBeDate = (cell: Cell): boolean =>
  Number.isNaN(Number(cell)) || typeof cell === "object" || PACKED.test(String(cell));

/** A column for the x axis. If most of it is dates, in any form that `toDatetime` reads, they become ISO text. */
export function axisValues(frame: AnyFrame, name: string): AxisValues {
  const cells = columnValues(frame, name);
  const asGiven = { values: cells, areDates: false, notes: [] };
  const given = cells.filter((cell) => !hasNoDate(cell));
  if (!given.every(mayBeDate)) return asGiven;

  const order = dayOrderOf(frameTable(frame).column(name));
  const read = usualFormats(order === "day");
  const times = cells.map((cell) => {
    if (hasNoDate(cell)) return NaN;
    if (typeof cell === "object") return timeOfCell(cell);
    const text = String(cell).trim();
    return /^\d{6}$/.test(text) ? readMonth(text) : read(text);
  });
  const others = cells.filter((cell, row) => !hasNoDate(cell) && Number.isNaN(times[row]));
  if (2 * others.length >= given.length) return asGiven;

  const values = isoDates(times).map((date, row) => {
    const cell = cells[row];
    return date !== null && isIsoDate(cell) ? cell : date;
  });
  const first = values.findIndex((date) => date !== null);
  const example = `${name} is drawn as dates: ${String(cells[first])} is ${String(values[first])}`;
  const notes: string[] = [];
  if (typeof cells[first] === "number") notes.push(example);
  if (order === "either") notes.push(`${example}, month first. toDatetime takes another format`);
  if (others.length > 0)
    notes.push(`In ${name}, what is not a date counts as missing, such as ${quote(others[0])}`);
  return { values, areDates: true, notes };
}
