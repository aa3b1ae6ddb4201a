/** The ways to write a date, each as a function from text to a time. */
import { checkText, quote } from "../../common/check";
import { DAY_MS, daysInYear, monthNumber, MONTHS, timeOf } from "./calendar";

/** It gives NaN if the text is not a date, or is an impossible one. */
export type DateReader = (text: string) => number;

/** A zone may follow the clock. It is passed over, because a date reads as it is written. */
const CLOCK = String.raw`(?:(?:T|,?\s+)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?\s*([AP]M)?\s*(?:Z|UTC|GMT)?\s*(?:[+-]\d\d(?::?\d\d)?)?)?`;

/** As in JavaScript, a year of two digits is from 1950 to 2049. */
function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 50 ? 2000 : 1900);
}

function hourOf(digits = "0", half?: string): number {
  return half ? (Number(digits) % 12) + (half.toUpperCase() === "PM" ? 12 : 0) : Number(digits);
}

/** `order` says which of the pattern's three groups hold the year, the month and the day. */
function inDigits(pattern: RegExp, order: "ymd" | "dmy" | "mdy"): DateReader {
  const whole = new RegExp(`^${pattern.source}${CLOCK}$`, "i");
  const [year, month, day] = [..."ymd"].map((letter) => order.indexOf(letter) + 1);
  return (text) => {
    const found = whole.exec(text);
    if (!found) return NaN;
    return timeOf(
      fullYear(found[year]),
      Number(found[month] ?? 1),
      Number(found[day] ?? 1),
      hourOf(found[4], found[7]),
      Number(found[5] ?? 0),
      Number(found[6] ?? 0),
    );
  };
}

const PADDED = /^\d{4}(?:-\d\d-\d\d|\d{4})(?:[T ]\d\d:\d\d(?::\d\d)?Z?)?$/;

/** The two digits at a position, or 0 past the end of the text. */
const twoDigits = (text: string, at: number): number =>
  at < text.length ? 10 * (text.charCodeAt(at) - 48) + text.charCodeAt(at + 1) - 48 : 0;

/** The commonest forms have each part in a fixed place, and reading it there is four times as fast. */
function inFixedPlaces(text: string): number {
  if (!PADDED.test(text)) return NaN;
  const dash = Number(text[4] === "-");
  const clock = 9 + 2 * dash;
  return timeOf(
    100 * twoDigits(text, 0) + twoDigits(text, 2),
    twoDigits(text, 4 + dash),
    twoDigits(text, 6 + 2 * dash),
    twoDigits(text, clock),
    twoDigits(text, clock + 3),
    twoDigits(text, clock + 6),
  );
}

const MONTH_WORD = new RegExp(MONTHS.map((month) => `\\b${month.slice(0, 3)}`).join("|"), "i");

/** JavaScript reads the many forms that name the month, such as "1 Mar 2030". */
function inWords(text: string): number {
  if (!MONTH_WORD.test(text) || !/\d{4}/.test(text)) return NaN;
  const date = new Date(`${text} UTC`);
  // It would take 30 February for a day in March.
  const hasRunOver = date.getUTCDate() <= 3 && /(?<![\d:])(29|3[01])(?![\d:])/.test(text);
  return hasRunOver ? NaN : date.getTime();
}

/** The day and the month, in either order, and then the year. */
export const EITHER_ORDER = /(\d\d?)[-/](\d\d?)[-/](\d{4}|\d\d)/;

/** Reads any of the usual forms. `isDayFirst` settles whether 01/02/2022 is in February. */
export function usualFormats(isDayFirst: boolean): DateReader {
  const readers = [
    inFixedPlaces,
    inDigits(EITHER_ORDER, isDayFirst ? "dmy" : "mdy"),
    inDigits(/(\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?/, "ymd"),
    inDigits(/(\d{4})(\d\d)(\d\d)/, "ymd"),
    // Wherever dates have points, the day comes before the month.
    inDigits(/(\d\d?)\.(\d\d?)\.(\d{4}|\d\d)/, "dmy"),
    inDigits(/(\d{4})[. ](\d\d?)[. ](\d\d?)/, "ymd"),
    inWords,
  ];
  return (text) => {
    for (const read of readers) {
      const time = read(text);
      if (!Number.isNaN(time)) return time;
    }
    return NaN;
  };
}

/** What each code of a format matches. */
const CODES: Record<string, string> = {
  "%Y": "(\\d{4})",
  "%m": "(1[0-2]|0?[1-9])",
  "%d": "(3[01]|[12]\\d|0?[1-9])",
  "%H": "(2[0-3]|[01]?\\d)",
  "%M": "([0-5]?\\d)",
  "%S": "([0-5]?\\d)",
  "%b": "([a-z]{3,9})",
  "%j": "(\\d{1,3})",
};

function patternOf(format: string): string {
  return format.replace(/%.?|\s+|\W/g, (piece) => {
    if (!piece.startsWith("%")) return piece.trim() === "" ? "\\s+" : `\\${piece}`;
    if (piece in CODES) return CODES[piece];
    throw new Error(
      `format has the unknown code ${quote(piece)}. The codes are ${Object.keys(CODES).join(" ")}.`,
    );
  });
}

/** Reads one format, such as "%d/%m/%Y". As in pandas, a date with no year is in 1900. */
export function givenFormat(format: string): DateReader {
  checkText("format", format);
  const pattern = new RegExp(`^${patternOf(format.trim())}$`, "i");
  const codes: string[] = format.match(/%./g) ?? [];
  return (text) => {
    const found = pattern.exec(text);
    if (!found) return NaN;
    const part = (code: string, absent: number, read: DateReader = Number): number =>
      codes.includes(code) ? read(found[codes.indexOf(code) + 1]) : absent;
    const [year, dayOfYear] = [part("%Y", 1900), part("%j", 1)];
    if (dayOfYear < 1 || dayOfYear > daysInYear(year)) return NaN;
    const month = part("%b", part("%m", 1), monthNumber);
    const time = timeOf(year, month, part("%d", 1), part("%H", 0), part("%M", 0), part("%S", 0));
    return time + (dayOfYear - 1) * DAY_MS;
  };
}
