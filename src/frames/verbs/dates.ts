/** A series' `dt` methods, and `dateRange`. */
import { checkInteger, checkOneOf, reject } from "../../common/check";
import { lazy } from "../../common/lazy";
import { columnOf, type Cell } from "../core/column";
import { optional, readOptions } from "../core/options";
import type { Table } from "../core/table";
import { warn } from "../core/warn";
import { dayOfYear, later, MONTHS, UNITS, type Unit } from "../dates/calendar";
import { readTimes, timeOfCell } from "../dates/read";

/** `read` gets a Date whose UTC fields are the date as it is written. */
const part =
  (read: (date: Date) => Cell) =>
  (table: Table): Table =>
    table.map((column) => {
      const cells = Array.from(readTimes(column, table.labels), (time) =>
        Number.isNaN(time) ? null : read(new Date(time)),
      );
      return columnOf(column.name, cells);
    });

/** As `toLocaleString` gives it, which makes a new formatter each time. */
const formatter = lazy(() => {
  const field = "numeric";
  const day = { year: field, month: field, day: field } as const;
  const time = { hour: field, minute: field, second: field } as const;
  return new Intl.DateTimeFormat(undefined, { ...day, ...time, timeZone: "UTC" });
});
const localText = (date: Date | number): string => formatter().format(date);

const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

function month(table: Table): Table {
  warn("dt.month() counts from 0, so January is 0. For 1 to 12, use dt.monthOfYear().");
  return part((date) => date.getUTCMonth())(table);
}

export const DATE_VERBS = {
  year: part((date) => date.getUTCFullYear()),
  quarter: part((date) => Math.floor(date.getUTCMonth() / 3) + 1),
  month,
  monthOfYear: part((date) => date.getUTCMonth() + 1),
  monthName: part((date) => MONTHS[date.getUTCMonth()]),
  dayOfYear: part(dayOfYear),
  dayOfMonth: part((date) => date.getUTCDate()),
  // As in Danfo, Sunday is 0.
  dayOfWeek: part((date) => date.getUTCDay()),
  dayOfWeekName: part((date) => DAYS[date.getUTCDay()]),
  hours: part((date) => date.getUTCHours()),
  minutes: part((date) => date.getUTCMinutes()),
  seconds: part((date) => date.getUTCSeconds()),
  date: part(localText),
};

/** @throws If the argument is not a date. */
export function timeOfArgument(name: string, date: Cell): number {
  const time = timeOfCell(date);
  return Number.isNaN(time) ? reject(name, 'a date such as "2020-12-31"', date) : time;
}

/** Evenly spaced dates as text, from two of `start`, `end` and `period`, the number of them. */
export function dateRange(options: unknown): string[] {
  const { start, end, period, freq, offset } = readOptions(options, {
    start: optional<string>(),
    end: optional<string>(),
    period: optional<number>(),
    freq: "D",
    offset: 1,
  });
  const [unit, stride] = [freq.slice(-1), freq.length > 1 ? Number(freq.slice(0, -1)) : offset];
  checkOneOf("freq's unit", unit, Object.keys(UNITS));
  checkInteger("The step", stride, { min: 1 });
  const origin = start ? timeOfArgument("start", start) : timeOfArgument("end", end);
  const timeAt = (i: number): number => later(origin, i * stride, unit as Unit);
  let length = period!;
  if (start && end) {
    const last = timeOfArgument("end", end);
    for (length = 0; timeAt(length) <= last;) length++;
  }
  checkInteger("period", length, { min: 0 });
  return Array.from({ length }, (_, i) => localText(timeAt(start ? i : i + 1 - length)));
}
