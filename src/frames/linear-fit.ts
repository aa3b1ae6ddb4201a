import { checkOptions, quote } from "../common/check";
import { frameTable, type AnyFrame } from "./frame";
import { correlation, moments } from "./verbs/statistics";

export interface LinearFit {
  /** The change in y for each unit of x. */
  readonly slope: number;
  /** The line's y where x is 0. */
  readonly intercept: number;
  /** The share of y's variance that the line explains, from 0 to 1. It is NaN if y never changes. */
  readonly r2: number;
  /** The number of rows with both values. */
  readonly n: number;
}

/**
 * The least-squares line through two columns. A row with a gap in either is skipped.
 *
 * @throws If a column is missing, is text or holds Infinity, or if x has fewer than two distinct values.
 * @example linearFit(makeFrame([{ t: 0, v: 1 }, { t: 2, v: 5 }]), { x: "t", y: "v" })
 * // { slope: 2, intercept: 1, r2: 1, n: 2 }
 */
export function linearFit(frame: AnyFrame, columns: { x: string; y: string }): LinearFit {
  checkOptions(columns, ["x", "y"]);
  const table = frameTable(frame);
  const sums = moments(table.column(columns.x), table.column(columns.y), "linearFit");
  const { n, meanX, meanY, xx, xy } = sums;
  if (!Number.isFinite(meanX + meanY))
    throw new Error("linearFit needs finite numbers, but a value is infinite.");
  if (xx === 0) {
    throw new Error(
      `linearFit needs two different values of ${quote(columns.x)} in rows that also have ${quote(columns.y)}.`,
    );
  }
  const slope = xy / xx;
  return { slope, intercept: meanY - slope * meanX, r2: correlation(sums) ** 2, n };
}
