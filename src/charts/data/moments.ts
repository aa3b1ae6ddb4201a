/** The option `marks`: upright lines at places on the x axis. */
import { checkObject, quote, reject } from "../../common/check";
import { DAY_MS, daysInYear, timeOf } from "../../frames/dates/calendar";
import { timeOfCell } from "../../frames/dates/read";
import type { Cell } from "../../frames/frame";
import { extent } from "../core/extent";
import type { Moment, Points } from "../core/marks";
import { isIsoDate, isoDates, positionOf } from "./dates";

/** A number below 10,000 is a year, which may have a fraction. */
function timeAt(at: string | number): number {
  if (typeof at === "string" || at >= 10_000) return timeOfCell(at);
  const year = Math.floor(at);
  return timeOf(year) + Math.floor((at - year) * daysInYear(year)) * DAY_MS;
}

/** The place as the axis has it: a year becomes a date among dates, and a date a year among numbers. */
function placeAmong(xs: readonly Cell[], label: string, at: string | number): Cell {
  const name = `The mark ${quote(label)}`;
  if (typeof at !== "string" && !Number.isFinite(at)) reject(name, "a number or a date", at);
  if (isIsoDate(xs[0])) return isoDates([timeAt(at)])[0] ?? reject(name, "a year or a date", at);
  if (xs.includes(at)) return at;
  if (Number.isNaN(Number(xs[0] ?? 0))) reject(name, `a value of x, such as ${quote(xs[0])}`, at);
  const position = positionOf(at);
  return Number.isNaN(position) ? reject(name, "a number or a date", at) : position;
}

/** Whether the lines pass this place in the upper half of the panel, where a label would cover them. */
function passHigh(lines: readonly Points[], at: Cell): boolean {
  const [low, high] = extent(lines.flatMap(({ y }) => y));
  const there = lines.map(({ x, y }) => y.findLast((value, i) => value !== null && x[i]! <= at!));
  const [lowest, highest] = extent(there);
  return high - highest < lowest - low;
}

export function momentsOf(
  marks: Readonly<Record<string, string | number>>,
  lines: readonly Points[],
): Moment[] {
  checkObject("marks", marks, "an object with an x for each label, such as { Paris: 2015 }");
  return Object.entries(marks).map(([label, given]) => {
    const xs = lines.flatMap(({ x }) => x);
    const at = placeAmong(xs, label, given);
    return { type: "moment", label, at, isLabelLow: passHigh(lines, at) };
  });
}
