/** The ways in which files write a time as a number. Each gives a day's number, with a fraction. */
import { quote } from "../../common/check";
import { daysInMonths, type Calendar, type Day } from "./calendar";

export const SECONDS_PER_DAY = 86_400;

const SECONDS_IN: [unit: RegExp, seconds: number][] = [
  [/^(weeks?)$/, 7 * SECONDS_PER_DAY],
  [/^(days?|d)$/, SECONDS_PER_DAY],
  [/^(hours?|hrs?|h)$/, 3600],
  [/^(minutes?|mins?)$/, 60],
  [/^(seconds?|secs?|s)$/, 1],
  [/^(milliseconds?|msecs?|ms)$/, 1e-3],
  [/^(microseconds?|us)$/, 1e-6],
  [/^(nanoseconds?|ns)$/, 1e-9],
];
const MONTHS_IN: [unit: RegExp, months: number][] = [
  [/^(months?)$/, 1],
  [/^(years?|yrs?|common_years?)$/, 12],
];

const DATE = String.raw`(-?\d{1,6})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?`;
const CLOCK = String.raw`(?:(?:t|\s+)(\d\d?)(?::(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?)?`;
const ZONE = String.raw`\s*(?:z|utc|gmt)?(?:([+-]|(?<=\s))(\d\d?):?(\d\d)?)?`;
const SINCE = new RegExp(String.raw`^(\w+)\s+since\s+${DATE}${CLOCK}${ZONE}$`);

/** In the calendars of history, the year before 1 is −1. Here every calendar has a year 0. */
const WITHOUT_YEAR_ZERO = ["standard", "julian"];

export type ToDays = (value: number) => number;

const exists = (calendar: Calendar, day: Day): boolean =>
  JSON.stringify(calendar.dayOf(calendar.numberOf(day))) === JSON.stringify(day);

/** Whole months of the calendar, and then a share of the next one. */
function monthsAfter(calendar: Calendar, start: Day, months: number): number {
  const month = start.month + Math.floor(months);
  const length = daysInMonths(calendar, start.year, month);
  const first = calendar.numberOf({ ...start, month, day: Math.min(start.day, length) });
  return first + (months - Math.floor(months)) * length;
}

/** For units such as "hours since 1900-01-01 00:00:00". */
function since(units: string, calendar: Calendar): ToDays | undefined {
  const match = SINCE.exec(units.toLowerCase());
  if (!match) return undefined;
  const [, unit, year, month = 1, day = 1, hour = 0, minute = 0, second = 0] = match;
  const [sign, zoneHours = 0, zoneMinutes = 0] = match.slice(8);
  const skipsZero = Number(year) < 0 && WITHOUT_YEAR_ZERO.includes(calendar.name);
  const start = { year: Number(year) + Number(skipsZero), month: Number(month), day: Number(day) };
  if (!exists(calendar, start))
    throw new Error(`the date in ${quote(units)} is not in the ${calendar.name} calendar`);
  const zone = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  const clock = (Number(hour) * 60 + Number(minute) - zone) * 60 + Number(second);

  const seconds = SECONDS_IN.find(([name]) => name.test(unit))?.[1];
  if (seconds)
    return (value) => calendar.numberOf(start) + (clock + value * seconds) / SECONDS_PER_DAY;
  const months = MONTHS_IN.find(([name]) => name.test(unit))?.[1];
  if (months)
    return (value) => monthsAfter(calendar, start, value * months) + clock / SECONDS_PER_DAY;
  return undefined;
}

/** For 1850.0417. Monthly data counts in twelfths of a year, and any other in its days. */
function decimalYears(values: readonly number[], calendar: Calendar): ToDays {
  const halfMonths = (value: number): number => Math.round(value * 24);
  if (values.every((value) => Math.abs(value * 24 - halfMonths(value)) < 0.02))
    return (value) => monthsAfter(calendar, { year: 0, month: 1, day: 1 }, halfMonths(value) / 2);
  return (value) => {
    const year = Math.floor(value);
    const start = calendar.numberOf({ year, month: 1, day: 1 });
    return start + (value - year) * daysInMonths(calendar, year, 1, 12);
  };
}

/** For 20140716.5, which is noon on 16 July 2014. */
function digitDates(values: readonly number[], calendar: Calendar): ToDays | undefined {
  const dayIn = (value: number): Day => ({
    year: Math.floor(value / 10_000),
    month: Math.floor(value / 100) % 100,
    day: Math.floor(value) % 100,
  });
  if (!values.every((value) => value > 10_000 && exists(calendar, dayIn(value)))) return undefined;
  return (value) => calendar.numberOf(dayIn(value)) + (value % 1);
}

/** How to read `values`, if their units, or else their name, tell. */
export function timeReader(
  name: string,
  units: string,
  values: readonly number[],
  calendar: Calendar,
): ToDays | undefined {
  if (/\ssince\s/i.test(units)) return since(units, calendar);
  if (/^(years?|yrs?|decimal[ _]years?)( a\.?d\.?| c\.?e\.?)?$/i.test(units || name))
    return decimalYears(values, calendar);
  if (units === "" || /%Y%m%d|yyyymmdd/i.test(units)) return digitDates(values, calendar);
  return undefined;
}
