/** The calendars of the CF conventions. `Date` has only one of them, and no 30 February. */
import { quote } from "../../common/check";

export interface Day {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
}

/** It numbers the days from 1 January of the year 0. */
export interface Calendar {
  readonly name: string;
  /** A month above 12 or below 1 runs into another year. */
  numberOf(day: Day): number;
  dayOf(number: number): Day;
}

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

/** From the number of the day on which each month starts, with months counted from the year 0. */
function calendarOf(name: string, startOf: (months: number) => number): Calendar {
  const daysInMonth = startOf(4800) / 4800;
  return {
    name,
    numberOf: ({ year, month, day }) => startOf(year * 12 + month - 1) + day - 1,
    dayOf(number) {
      let months = Math.floor(number / daysInMonth) + 1;
      while (startOf(months) > number) months--;
      const year = Math.floor(months / 12);
      return { year, month: months - year * 12 + 1, day: number - startOf(months) + 1 };
    },
  };
}

/** A calendar of the usual months, from the number of leap years before each year. */
function withLeapYears(name: string, leapYearsBefore: (year: number) => number): Calendar {
  return calendarOf(name, (months) => {
    const year = Math.floor(months / 12);
    const month = months - year * 12;
    return year * 365 + DAYS_BEFORE_MONTH[month] + leapYearsBefore(month < 2 ? year : year + 1);
  });
}

const julian = withLeapYears("julian", (year) => Math.ceil(year / 4));
const gregorian = withLeapYears(
  "proleptic_gregorian",
  (year) => Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400),
);
const noLeap = withLeapYears("noleap", () => 0);
const allLeap = withLeapYears("all_leap", (year) => year);
const evenMonths = calendarOf("360_day", (months) => months * 30);

/** The Julian 4 October 1582 was followed by the Gregorian 15 October. */
const REFORM = julian.numberOf({ year: 1582, month: 10, day: 5 });
const REFORM_SHIFT = REFORM - gregorian.numberOf({ year: 1582, month: 10, day: 15 });

const standard: Calendar = {
  name: "standard",
  numberOf(day) {
    const number = gregorian.numberOf(day) + REFORM_SHIFT;
    return number >= REFORM ? number : julian.numberOf(day);
  },
  dayOf: (number) =>
    number >= REFORM ? gregorian.dayOf(number - REFORM_SHIFT) : julian.dayOf(number),
};

const CALENDARS = new Map([
  ["standard", standard],
  ["gregorian", standard],
  ["proleptic_gregorian", gregorian],
  ["julian", julian],
  ["noleap", noLeap],
  ["no_leap", noLeap],
  ["365_day", noLeap],
  ["365", noLeap],
  ["all_leap", allLeap],
  ["366_day", allLeap],
  ["360_day", evenMonths],
  ["360", evenMonths],
]);

/** A file that names no calendar has the standard one. */
export function calendarNamed(name: string): Calendar {
  const calendar = CALENDARS.get(name.toLowerCase() || "standard");
  if (calendar) return calendar;
  throw new Error(`its calendar ${quote(name)} is none of those in the CF conventions`);
}

/** The days in so many months, from the start of one. */
export function daysInMonths(calendar: Calendar, year: number, month: number, months = 1): number {
  const startOf = (one: number): number => calendar.numberOf({ year, month: one, day: 1 });
  return startOf(month + months) - startOf(month);
}
