/** When two sides of a comparison are dates. */
import type { Cell, Column } from "../core/column";
import { firstDate, readTimes, startsWithDate, timesIfDates } from "./read";

/** A year by itself, which is a number like any other. */
export const isYear = (cell: Cell): boolean => /^\d{4}$/.test(String(cell));

/** Going by its first value. Digits alone are more likely a code. */
export const isTextOfDates = (column: Column): boolean =>
  column.dtype === "string" && startsWithDate(column) && Number.isNaN(Number(firstDate(column)));

/** Text in one of these forms is in the order of time as it stands. */
const IN_ORDER_AS_TEXT = [/^\d+$/, /^\d{4}(-|$)/];

function readBoth(left: Column, right: Column): Float64Array[] | undefined {
  const times = [timesIfDates(left, { like: right }), timesIfDates(right, { like: left })];
  return times[0] && times[1] && [times[0], times[1]];
}

/** Both sides' times, if both are dates and one at least is text. */
export function timesOfBoth(left: Column, right: Column): Float64Array[] | undefined {
  const sides = [left, right];
  if (!sides.some(({ dtype }) => dtype === "string") || !sides.every(startsWithDate)) return;
  const firsts = sides.map(firstDate);
  if (firsts.some((cell) => typeof cell === "number" && isYear(cell))) return;
  const times = readBoth(left, right);
  if (times) return times;
  // Some row is no date. A model's 30 February still compares rightly as text, but little else does.
  if (IN_ORDER_AS_TEXT.some((form) => firsts.every((cell) => form.test(String(cell))))) return;
  return sides.map((side) => readTimes(side));
}

/** Both sides as times if both are dates in text, so that "2021-01" equals "2021-01-01". */
export function alignedDates(left: Column, right: Column): Column[] | undefined {
  const sides = [left, right];
  const areText = sides.every(({ dtype }) => dtype === "string");
  if (!areText || !sides.some(isTextOfDates) || !sides.every(startsWithDate)) return;
  const times = readBoth(left, right);
  return times?.map((values, i) => ({ name: sides[i].name, dtype: "float32", values }));
}
