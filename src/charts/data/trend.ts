import { reject } from "../../common/check";
import { formatAmount, formatNumber } from "../../common/format-number";
import { buildFrame } from "../../frames/frame";
import { linearFit } from "../../frames/linear-fit";
import { extent } from "../core/extent";
import type { Points, Trend } from "../core/marks";
import { positionOf } from "./dates";

/** More slopes than this would crowd out the chart. They still show under the pointer. */
const MAX_IN_NOTES = 4;

export function trendNotes(trends: readonly Trend[]): string[] {
  if (trends.length > MAX_IN_NOTES) return [];
  return trends.map(({ name, text }) => (name === undefined ? text : `${name}. ${text}`));
}

/** The line that fits the points best, with its slope and r² in words. There is none without two different x. */
export function trendOf({ x, y }: Points, logX = false, logY = false): Trend | undefined {
  const known = [...y.keys()].filter((i) => y[i] !== null);
  const across = known.map((i) => {
    const at = positionOf(x[i]);
    if (Number.isNaN(at)) reject("For a trend, each x", "a number or a date", x[i]);
    return logX ? Math.log10(at) : at;
  });
  const ends = extent(across);
  if (!(ends[0] < ends[1])) return undefined;

  const points = known.map((i, place) => [across[place], logY ? Math.log10(y[i]!) : y[i]]);
  const { slope, intercept, r2 } = linearFit(buildFrame(["x", "y"], points), { x: "x", y: "y" });
  const rate = `${formatAmount(slope)}${typeof x[known[0]] === "number" ? "" : " a year"}`;
  const fit = Number.isFinite(r2) ? `, r² ${formatNumber(r2, 2)}` : "";
  return {
    type: "trend",
    x: ends.map((end) => x[known[across.indexOf(end)]]),
    y: ends.map((end) => intercept + slope * end).map((end) => (logY ? 10 ** end : end)),
    text: `Trend${logX || logY ? " on the log scale" : ""}: slope ${rate}${fit}`,
  };
}
