/** From a time coordinate to dates as text, and to what each time counts for in a mean. */
import { quote } from "../../common/check";
import { shortName, textOf, type Variable } from "../netcdf/netcdf";
import { calendarNamed, daysInMonths, type Calendar } from "./calendar";
import { SECONDS_PER_DAY, timeReader } from "./time-units";

/** Days. Beyond some hundred million years, seconds can no longer be told apart. */
const MAX_DAYS = 1e11;

export interface Step {
  /** As the file has it: "2014-07-16", or "2014-07-16 12:00:00" if any step has a time of day. */
  readonly label: string;
  /** A time within the span that its values stand for, always with the time of day. */
  readonly moment: string;
  readonly year: number;
  /** Its weight in a mean over time: its month's days in monthly data, and otherwise 1. */
  readonly weight: number;
}

export interface Times {
  readonly calendar: string;
  readonly steps: readonly Step[];
  /** How many steps a whole year has. */
  readonly stepsIn: (year: number) => number;
  /** What a reader of `label` should know. */
  readonly notes: readonly string[];
}

const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, "0");

export const yearText = (year: number): string =>
  `${year < 0 ? "-" : ""}${String(Math.abs(year)).padStart(4, "0")}`;

function dateOf(calendar: Calendar, days: number): { year: number; month: number; text: string } {
  const seconds = Math.round((days - Math.floor(days)) * SECONDS_PER_DAY);
  const { year, month, day } = calendar.dayOf(
    Math.floor(days) + (seconds === SECONDS_PER_DAY ? 1 : 0),
  );
  const clock = [(seconds / 3600) % 24, (seconds / 60) % 60, seconds % 60].map(twoDigits).join(":");
  return { year, month, text: `${yearText(year)}-${twoDigits(month)}-${twoDigits(day)} ${clock}` };
}

/** The days from one time to the next: the least, and the median. */
function spacingOf(days: readonly number[]): { least: number; usual: number } {
  const sorted = [...new Set(days)].sort((a, b) => a - b);
  const spaces = sorted.slice(1).map((day, i) => day - sorted[i]);
  spaces.sort((a, b) => a - b);
  return { least: spaces[0] ?? Infinity, usual: spaces[spaces.length >> 1] ?? Infinity };
}

/**
 * @param bounds The start and end of each step, if the file has them. Some models date January's
 * mean 1 February, at its end, which would put every December into the wrong year.
 */
export function readTimes(
  variable: Variable,
  values: readonly number[],
  bounds?: readonly (readonly [number, number])[],
): Times {
  const [name, units] = [shortName(variable.name), textOf(variable, "units")];
  const calendar = calendarNamed(textOf(variable, "calendar"));
  const checkDays = (days: readonly number[]): void => {
    if (!days.every((day) => Math.abs(day) < MAX_DAYS))
      throw new Error(`some times in ${quote(name)} are missing or are no dates`);
  };
  // Nanoseconds are the smallest unit, so no date has a larger number.
  checkDays(values.map((value) => value / (1e9 * SECONDS_PER_DAY)));
  const toDays = timeReader(name, units, values, calendar);
  if (!toDays) {
    throw new Error(
      `the times in ${quote(name)} cannot be read as dates: their units are ${quote(units)}, and should be like "days since 1850-01-01"`,
    );
  }

  const stamps = values.map(toDays);
  const areEnds = bounds?.every(([start, end], i) => start < end && values[i] === end) ?? false;
  const days = areEnds ? bounds!.map(([start, end]) => toDays((start + end) / 2)) : stamps;
  checkDays([...stamps, ...days]);

  const labels = stamps.map((stamp) => dateOf(calendar, stamp).text);
  const hasClock = labels.some((label) => !label.endsWith(" 00:00:00"));
  const { least, usual } = spacingOf(days);
  const isMonthly = least > 27 && least < 32;
  const steps = days.map((day, i): Step => {
    const { year, month, text } = dateOf(calendar, day);
    return {
      label: hasClock ? labels[i] : labels[i].split(" ")[0],
      moment: text,
      year,
      weight: isMonthly ? daysInMonths(calendar, year, month) : 1,
    };
  });
  return {
    calendar: calendar.name,
    steps,
    stepsIn: (year) =>
      isMonthly ? 12 : Math.floor(daysInMonths(calendar, year, 1, 12) / usual + 0.01),
    notes: areEnds
      ? ["Each time marks the end of its span. Years and maps go by the middle of the span."]
      : [],
  };
}
