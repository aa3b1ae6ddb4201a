/** A series as stripes: its reference period, and a stripe of one width for each step. */
import { reject } from "../../common/check";
import { timeOfCell } from "../../frames/dates/read";
import type { Cell } from "../../frames/frame";
import type { Points } from "../core/marks";
import { isIsoDate, isoDates } from "./dates";

/** A first and a last year, or dates such as "1961-01". */
export type Period = readonly (number | string)[];

const END = /^\d{4}(-\d\d){0,2}$/;

export function checkPeriod(period: Period): void {
  const isEnd = (end: unknown): boolean => Number.isFinite(end) || END.test(String(end));
  if (!Array.isArray(period) || period.length !== 2 || !period.every(isEnd))
    reject("reference", "a first and a last year, such as [1961, 1990]", period);
}

/** Below 0 if x is before this end, and above 0 if it is after it. A year or a month holds all its days. */
export function compareToEnd(x: Cell, end: number | string): number {
  if (isIsoDate(x)) {
    const [start, text] = [x.slice(0, String(end).length), String(end)];
    return Number(start > text) - Number(start < text);
  }
  if (Number.isNaN(Number(end)))
    reject("Where x is numbers, each end of reference", "one too", end);
  return (Number.isInteger(Number(end)) ? Math.floor(Number(x)) : Number(x)) - Number(end);
}

/** A stripe reaches halfway to the next. Where steps are absent, empty ones stop it from spreading over them. */
export function withBreaks({ x, y }: Points): Points {
  const areDates = isIsoDate(x[0]);
  const at = x.map((cell) => (areDates ? timeOfCell(cell) : Number(cell)));
  const steps = at.slice(1).map((next, i) => next - at[i]);
  const usual = steps.toSorted((a, b) => a - b)[(steps.length - 1) >> 1];
  const emptyAfter = (i: number): number[] => {
    if (!(steps[i] > 1.5 * usual)) return [];
    return steps[i] > 2.5 * usual ? [at[i] + usual, at[i + 1] - usual] : [at[i] + steps[i] / 2];
  };
  const empty = at.map((_, i) => (areDates ? isoDates(emptyAfter(i)) : emptyAfter(i)));
  return {
    x: x.flatMap((cell, i) => [cell, ...empty[i]]),
    y: y.flatMap((value, i) => [value, ...empty[i].map(() => null)]),
  };
}
