/** From times to dates. */
import type { Cell, Column } from "../core/column";
import { startOfDay } from "./calendar";
import { knownTimes } from "./read";

const TWO_DIGITS = Array.from({ length: 60 }, (_, value) => String(value).padStart(2, "0"));

function dayText(time: number): string {
  const date = new Date(time);
  const year = String(date.getUTCFullYear()).padStart(4, "0");
  return `${year}-${TWO_DIGITS[date.getUTCMonth() + 1]}-${TWO_DIGITS[date.getUTCDate()]}`;
}

function clockText(second: number): string {
  const [hour, minute] = [Math.floor(second / 3600), Math.floor(second / 60) % 60];
  return ` ${TWO_DIGITS[hour]}:${TWO_DIGITS[minute]}:${TWO_DIGITS[second % 60]}`;
}

const [DAY, DAY_AND_CLOCK] = [/^\d{4}-\d\d-\d\d$/, /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/];

/**
 * Text such as "2013-09-05", or "2013-09-05 13:00:00" if any time is not at midnight. `readFrom` is
 * what the times were read from. Where that has this form already it is kept, which spares memory.
 */
export function dateColumn(name: string, times: Float64Array, readFrom?: Column): Column {
  const hasClock = times.some((time) => time > startOfDay(time));
  const values = new Array<Cell>(times.length).fill(null);
  // Rows share their days and their clock readings, so each is written once.
  const clocks = new Array<string | undefined>(hasClock ? 86_400 : 0);
  let [day, text] = [NaN, ""];
  let isExact = true;
  for (let row = 0; row < times.length; row++) {
    if (Number.isNaN(times[row])) continue;
    const given = readFrom?.values[row];
    if (typeof given === "string" && (hasClock ? DAY_AND_CLOCK : DAY).test(given)) {
      values[row] = given;
      continue;
    }
    if (startOfDay(times[row]) !== day) text = dayText((day = startOfDay(times[row])));
    const second = Math.floor((times[row] - day) / 1000);
    isExact &&= day + 1000 * second === times[row];
    values[row] = hasClock ? text + (clocks[second] ??= clockText(second)) : text;
  }
  if (isExact) knownTimes.set(values, times);
  return { name, dtype: "string", values };
}

/** The JavaScript Date that reads as this time in the machine's time zone. */
export const localDate = (time: number): Date =>
  new Date(new Date(time).toISOString().slice(0, -1));

/** An ISO date with the fields that `dt` reads, and the machine's offset, so that the instant is kept too. */
export function writeDate(date: Date): string {
  const minutes = -date.getTimezoneOffset();
  if (minutes === 0) return date.toISOString();
  const wall = new Date(date.getTime() + 60_000 * minutes).toISOString().slice(0, -1);
  const offset = new Date(60_000 * Math.abs(minutes)).toISOString().slice(11, 16);
  return `${wall}${minutes < 0 ? "-" : "+"}${offset}`;
}
