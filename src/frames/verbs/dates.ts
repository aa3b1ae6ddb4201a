/** A series' `dt` methods. A date reads as it is written, whatever the machine's time zone. */
import { checkInteger, checkOneOf, reject } from "../../common/check";
import { lazy } from "../../common/lazy";
import { cellsOf, columnOf, isDate, isMissing, type Cell } from "../core/column";
import { optional, readOptions } from "../core/options";
import type { Table } from "../core/table";

const ISO_DATE =
  /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(?:Z|UTC|GMT|[+-]\d\d:?\d\d)?)?)?)?$/;

/** 29, 30 or 31 where the day stands. In a month that lacks it, JavaScript runs on into the next. */
const LAST_DAYS = /^(\d\d?[/-]|\d{4}\/\d\d?\/|[a-z]+\.? )?(29|3[01])\b/i;

/** Dates with points put the day first wherever they are used. JavaScript would take it for the month. */
function inIsoOrder(text: string): string {
  const padded = (digits: string): string => digits.padStart(2, "0");
  const dotted = /^(\d\d?)\.(\d\d?)\.(\d{4})(?:,? (\d\d?)(:.*))?$/.exec(text);
  if (!dotted) return text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  const [, day, month, year, hour, rest] = dotted;
  return `${year}-${padded(month)}-${padded(day)}${hour ? ` ${padded(hour)}${rest}` : ""}`;
}

/** A date whose UTC fields are the date and time as written. UTC has no hour that clocks skip. */
function wallClock(cell: Cell): Date {
  const text = inIsoOrder(String(cell).trim());
  const iso = isDate(cell) ? null : ISO_DATE.exec(text);
  if (iso) {
    const [, year, month = "01", day = "01", hour = "00", minute = "00", second = "00"] = iso;
    const date = new Date(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`);
    // JavaScript would take 30 February for a day in March.
    if (date.getUTCDate() === Number(day)) return date;
  } else if (isDate(cell) || (/\D/.test(text) && /\d{4}|\d[/.-]\d+[/.-]\d/.test(text))) {
    const local = new Date(isDate(cell) ? cell : text);
    const date = new Date(0);
    date.setUTCFullYear(local.getFullYear(), local.getMonth(), local.getDate());
    date.setUTCHours(local.getHours(), local.getMinutes(), local.getSeconds());
    const hasRunOver = !isDate(cell) && date.getUTCDate() <= 3 && LAST_DAYS.test(text);
    if (!Number.isNaN(date.getTime()) && !hasRunOver) return date;
  }
  return reject("Each value", 'a date such as "2020-12-31"', cell);
}

/** The date and time as written, in the machine's time zone. */
export const readDate = (cell: Cell): Date => new Date(wallClock(cell).toISOString().slice(0, -1));

/** An ISO date with the fields that `dt` reads, and the machine's offset, so that the instant is kept too. */
export function writeDate(date: Date): string {
  const minutes = -date.getTimezoneOffset();
  if (minutes === 0) return date.toISOString();
  const wall = new Date(date.getTime() + 60_000 * minutes).toISOString().slice(0, -1);
  const offset = new Date(60_000 * Math.abs(minutes)).toISOString().slice(11, 16);
  return `${wall}${minutes < 0 ? "-" : "+"}${offset}`;
}

const part =
  (read: (date: Date) => Cell) =>
  (table: Table): Table =>
    table.map((column) => {
      const cells = cellsOf(column).map((cell) =>
        isMissing(cell) || cell === "" ? null : read(wallClock(cell)),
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
const localText = (date: Date): string => formatter().format(date);

const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** As in Danfo, January and Sunday are 0. */
export const DATE_VERBS = {
  year: part((date) => date.getUTCFullYear()),
  month: part((date) => date.getUTCMonth()),
  monthName: part((date) => MONTHS[date.getUTCMonth()]),
  dayOfMonth: part((date) => date.getUTCDate()),
  dayOfWeek: part((date) => date.getUTCDay()),
  dayOfWeekName: part((date) => DAYS[date.getUTCDay()]),
  hours: part((date) => date.getUTCHours()),
  minutes: part((date) => date.getUTCMinutes()),
  seconds: part((date) => date.getUTCSeconds()),
  date: part(localText),
};

/** Each frequency's length: in months where that varies, and otherwise in seconds. */
const STEPS: Record<string, { months?: number; seconds?: number }> = {
  Y: { months: 12 },
  M: { months: 1 },
  D: { seconds: 86_400 },
  H: { seconds: 3600 },
  m: { seconds: 60 },
  s: { seconds: 1 },
};

/** A month after 31 January is the last day of February. */
function stepFrom(origin: Date, unit: string, steps: number): Date {
  const { months = 0, seconds = 0 } = STEPS[unit];
  const date = new Date(origin);
  date.setUTCMonth(date.getUTCMonth() + months * steps);
  if (date.getUTCDate() !== origin.getUTCDate()) date.setUTCDate(0);
  return new Date(date.getTime() + 1000 * seconds * steps);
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
  checkOneOf("freq's unit", unit, Object.keys(STEPS));
  checkInteger("The step", stride, { min: 1 });
  const origin = wallClock(start ?? end);
  const dateAt = (i: number): Date => stepFrom(origin, unit, i * stride);
  let length = period!;
  if (start && end) for (length = 0; dateAt(length) <= wallClock(end);) length++;
  checkInteger("period", length, { min: 0 });
  return Array.from({ length }, (_, i) => localText(dateAt(start ? i : i + 1 - length)));
}
