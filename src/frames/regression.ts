import { checkInteger, checkOptions, quote } from "../common/check";
import { numberColumn, type Column } from "./core/column";
import { namesOf } from "./core/options";
import { Table } from "./core/table";
import { bound } from "./danfo/load";
import { leastSquares } from "./fits/least-squares";
import { pValueOf } from "./fits/student";
import { completeRows, predictor, warnOfCautions } from "./fits/variables";
import { frameTable, type AnyFrame, type Series } from "./frame";

export interface Regression {
  /** The intercept, then each x in turn. With a `degree`, an x has one for each power: x, x², … */
  readonly coefficients: number[];
  /** Each coefficient's standard error. */
  readonly stdErrs: number[];
  /** For each coefficient, the chance of one as far from 0 if the true one were 0. */
  readonly pValues: number[];
  /** The share of y's variance that the fit explains, from 0 to 1. It is NaN if y never changes. */
  readonly r2: number;
  /** The number of rows with every value. */
  readonly n: number;
  /** The fitted y for each row of a frame that has the x columns. */
  predict(frame: AnyFrame): Series;
}

/**
 * The least-squares fit of y to several columns, or with `degree` to a curve. A row with a missing
 * value is skipped, and dates count as years. As in `linearFit`, errors that follow one another make
 * the standard errors and p-values too small.
 *
 * @throws If a column is missing, is text or holds Infinity, or if the rows cannot settle every coefficient.
 * @example regression(frame, { x: "t", y: "v", degree: 2 }).coefficients // [1, 0, 2] if v is 1 + 2t²
 */
export function regression(
  frame: AnyFrame,
  options: { x: string | readonly string[]; y: string; degree?: number },
): Regression {
  checkOptions(options, ["x", "y", "degree"]);
  const { y, degree = 1 } = options;
  checkInteger("degree", degree, { min: 1 });
  const names = [...namesOf("x", options.x)];
  const predictorsIn = (table: Table): Column[] =>
    names.map((name) => predictor(table.column(name), table.labels, "regression"));

  const table = frameTable(frame);
  warnOfCautions(frame);
  const [ys, ...xs] = completeRows([table.column(y), ...predictorsIn(table)], "regression");
  const [n, count] = [ys.length, 1 + names.length * degree];
  if (n < count)
    throw new Error(
      `regression needs at least ${count} rows with every value, but there are ${n}.`,
    );
  const solution = leastSquares(xs, ys, degree);
  if (!solution) {
    throw new Error(
      `regression cannot tell its ${count} coefficients apart. Of ${names.map(quote).join(", ")}, ` +
        "one has too few different values, or follows from the others.",
    );
  }
  const { coefficients, stdErrs, r2, at } = solution;
  const pValues = coefficients.map((value, i) => pValueOf(value, stdErrs[i], n - count));

  function predict(other: AnyFrame): Series {
    const given = frameTable(other);
    const columns = predictorsIn(given);
    const fitted = new Float64Array(given.length).map((_, row) =>
      at(columns.map(({ values }) => values[row] as number)),
    );
    const series = Table.series(numberColumn(y, fitted, "float32"), given.labels);
    return bound().wrap(series, [other, frame]) as Series;
  }
  return { coefficients, stdErrs, pValues, r2, n, predict };
}
