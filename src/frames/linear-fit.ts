import { inspect } from "node:util";
import { checkOptions, quote, reject } from "../common/check";
import { lazy } from "../common/lazy";
import { mapNumbers } from "./core/column";
import type { Table } from "./core/table";
import { bound } from "./danfo/load";
import { decimalYear } from "./dates/calendar";
import { intervalOf, pValueOf } from "./fits/student";
import { completeRows, predictor, warnOfCautions } from "./fits/variables";
import { frameTable, isDanfo, type AnyFrame, type Series } from "./frame";
import { timeOfArgument } from "./verbs/dates";
import { correlation, moments } from "./verbs/statistics";

export interface LinearFit {
  /** The change in y for each unit of x, or for each year if x is dates. */
  readonly slope: number;
  /** The line's y where x is 0. */
  readonly intercept: number;
  /** The share of y's variance that the line explains, from 0 to 1. It is NaN if y never changes. */
  readonly r2: number;
  /** The number of rows with both values. */
  readonly n: number;
  /** The slope's standard error. It is NaN with only two rows. */
  readonly stdErr: number;
  /** The chance of a slope as far from 0 as this one, if the true slope were 0. */
  readonly pValue: number;
  /**
   * The slope's 95% confidence interval. It is too narrow if the errors follow one another, as they
   * do in most climate series.
   */
  readonly interval: readonly [low: number, high: number];
  /** The line's y for each value of a series. */
  predict(x: Series): Series;
  /** The line's y at one x, which may be a date. */
  predict(x: number | string): number;
}

/**
 * The least-squares line through two columns, with the slope's uncertainty. A row with a missing
 * value in either is skipped, and dates count as years.
 *
 * The uncertainty takes each row's error to be independent. In most climate series a warm year
 * follows a warm year, so the interval is too narrow and the p-value too small. `autocorr` on the
 * errors shows by how much they follow one another.
 *
 * @throws If a column is missing, is text or holds Infinity, or if x has fewer than two distinct values.
 * @example linearFit(makeFrame([{ t: 0, v: 1 }, { t: 2, v: 5 }]), { x: "t", y: "v" }).slope // 2
 */
export function linearFit(frame: AnyFrame, columns: { x: string; y: string }): LinearFit {
  checkOptions(columns, ["x", "y"]);
  const table = frameTable(frame);
  warnOfCautions(frame);
  const x = predictor(table.column(columns.x), table.labels, "linearFit");
  const y = table.column(columns.y);
  const sums = moments(x, y, "linearFit");
  const { n, meanX, meanY, xx, xy } = sums;
  if (!Number.isFinite(meanX + meanY))
    throw new Error("linearFit needs finite numbers, but a value is infinite.");
  if (xx === 0) {
    throw new Error(
      `linearFit needs two different values of ${quote(columns.x)} in rows that also have ${quote(columns.y)}.`,
    );
  }
  const slope = xy / xx;
  const at = (value: number): number => meanY + slope * (value - meanX);

  const uncertainty = lazy(() => {
    const [xs, ys] = completeRows([x, y], "linearFit");
    const unexplained = ys.reduce((sum, value, row) => sum + (value - at(xs[row])) ** 2, 0);
    const stdErr = n > 2 ? Math.sqrt(unexplained / (n - 2) / xx) : NaN;
    const [pValue, interval] = [pValueOf(slope, stdErr, n - 2), intervalOf(slope, stdErr, n - 2)];
    return { stdErr, pValue, interval };
  });

  function predict(given: unknown): unknown {
    if (typeof given === "number") return at(given);
    if (typeof given === "string") return at(decimalYear(timeOfArgument("x", given)));
    if (!isDanfo(given) || !given.$isSeries) reject("x", "a number, a date or a series", given);
    const along = (series: Table): Table =>
      series.map((column) => ({
        ...mapNumbers(predictor(column, series.labels, "predict"), "predict", at),
        name: y.name,
      }));
    return bound().freeFunction(along)(given);
  }

  const line = { slope, intercept: at(0), r2: correlation(sums) ** 2, n };
  // These are not enumerable, so a fit is still a record of four numbers, as a group's `apply` needs.
  return Object.defineProperties(line, {
    stdErr: { get: () => uncertainty().stdErr },
    pValue: { get: () => uncertainty().pValue },
    interval: { get: () => uncertainty().interval },
    predict: { value: predict },
    [inspect.custom]: { value: () => ({ ...line, ...uncertainty() }) },
  }) as LinearFit;
}
