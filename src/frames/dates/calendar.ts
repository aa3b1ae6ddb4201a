/**
 * Calendar arithmetic. A "time" is a date and clock reading as written, counted in milliseconds as
 * if it were UTC. UTC has no hour that clocks skip, so the machine's time zone never matters.
 */

export const DAY_MS = 86_400_000;

export const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );

/** The month that "Jan" or "january" names, from 1. It is NaN for any other word. */
export function monthNumber(word: string): number {
  const start = word.toLowerCase();
  const index = MONTHS.findIndex((month) => month.toLowerCase().startsWith(start));
  return start.length >= 3 && index >= 0 ? index + 1 : NaN;
}

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const daysIn = (year: number, month: number): number =>
  month === 2 && isLeap(year) ? 29 : MONTH_DAYS[month - 1];

export const daysInYear = (year: number): number => (isLeap(year) ? 366 : 365);

const DAYS_BEFORE_MONTH = MONTH_DAYS.map((_, month) =>
  MONTH_DAYS.slice(0, month).reduce((sum, days) => sum + days, 0),
);

/** The days from the year 0 to 1 January. `Date.UTC` is slower, and takes the year 50 for 1950. */
const daysBefore = (year: number): number =>
  365 * year + Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400);

const DAYS_BEFORE_1970 = daysBefore(1970);

const isWhole = (value: number, least: number, most: number): boolean =>
  Number.isInteger(value) && value >= least && value <= most;

/** The time of a date, where January is 1. It is NaN if there is no such date, as for 30 February. */
export function timeOf(year: number, month = 1, day = 1, hour = 0, minute = 0, second = 0): number {
  const isDay = isWhole(year, 0, 9999) && isWhole(day, 1, daysIn(year, month));
  const isClock = isWhole(hour, 0, 23) && isWhole(minute, 0, 59) && second >= 0 && second < 60;
  if (!isDay || !isClock) return NaN;
  const leapDay = Number(month > 2 && isLeap(year));
  const days =
    daysBefore(year) - DAYS_BEFORE_1970 + DAYS_BEFORE_MONTH[month - 1] + leapDay + day - 1;
  return days * DAY_MS + 1000 * (3600 * hour + 60 * minute + second);
}

export const startOfDay = (time: number): number => Math.floor(time / DAY_MS) * DAY_MS;

/** 1 January is day 1. */
export const dayOfYear = (date: Date): number =>
  Math.floor((date.getTime() - timeOf(date.getUTCFullYear())) / DAY_MS) + 1;

/** A time in years, so that noon on 2 July 2021 is 2021.5. */
export function decimalYear(time: number): number {
  const year = new Date(time).getUTCFullYear();
  return year + (time - timeOf(year)) / (daysInYear(year) * DAY_MS);
}

/** Each unit's length: in months where that varies, and otherwise in seconds. */
export const UNITS = {
  Y: { months: 12, seconds: 0 },
  M: { months: 1, seconds: 0 },
  D: { months: 0, seconds: 86_400 },
  H: { months: 0, seconds: 3600 },
  m: { months: 0, seconds: 60 },
  s: { months: 0, seconds: 1 },
};

export type Unit = keyof typeof UNITS;

/** The time that is `count` units later. A month after 31 January is the last day of February. */
export function later(time: number, count: number, unit: Unit): number {
  const { months, seconds } = UNITS[unit];
  const date = new Date(time);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months * count);
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return date.getTime() + 1000 * seconds * count;
}
