import { formatAmount, formatNumber } from "../../common/format-number";
import { buildFrame } from "../../frames/frame";
import { linearFit } from "../../frames/linear-fit";
import { extent } from "../core/extent";
import type { Numbers, Trend } from "../core/marks";
import type { Group } from "./groups";

/** A column on an axis. */
interface Scale {
  readonly values: Numbers;
  readonly log: boolean;
}

/** The line that fits a group best, with its slope and r² in words. There is none without two different x. */
export function trendOf({ rows }: Group, x: Scale, y: Scale): Trend | undefined {
  const drawn = ({ values, log }: Scale, row: number): number =>
    log ? Math.log10(values[row]!) : values[row]!;
  const points = rows.map((row) => [drawn(x, row), drawn(y, row)]);
  const ends = extent(points.map(([across]) => across));
  if (!(ends[0] < ends[1])) return undefined;
  const { slope, intercept, r2 } = linearFit(buildFrame(["x", "y"], points), { x: "x", y: "y" });
  const fit = Number.isFinite(r2) ? `, r² ${formatNumber(r2, 2)}` : "";
  return {
    type: "trend",
    x: ends.map((end) => (x.log ? 10 ** end : end)),
    y: ends.map((end) => intercept + slope * end).map((end) => (y.log ? 10 ** end : end)),
    text: `Trend${x.log || y.log ? " on the log scale" : ""}: slope ${formatAmount(slope)}${fit}`,
  };
}
