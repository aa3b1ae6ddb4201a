/** The verbs for time series, which Danfo's types lack. Shift+Tab shows these comments. */
import type Series from "danfojs-node/dist/danfojs-base/core/series";

/** A statistic for each window or period. Missing values are skipped. */
interface Statistics<Result> {
  /** The mean of each. */
  mean(): Result;
  /** The sum of each. */
  sum(): Result;
  /** The least value of each. */
  min(): Result;
  /** The greatest value of each. */
  max(): Result;
  /** The median of each. */
  median(): Result;
  /** The standard deviation of each, as of a sample. */
  std(): Result;
}

interface Rolling<Result> extends Statistics<Result> {
  /** The variance of each, as of a sample. */
  var(): Result;
}

interface Periods<Result> extends Statistics<Result> {
  /** How many values each has. */
  count(): Result;
}

interface WindowOptions {
  /** The fewest values that a window needs. Default: its size, so one missing value is too many. */
  minPeriods?: number;
  /** Put each row in the middle of its window, rather than at the end. Default: false. */
  center?: boolean;
}

/** Days, months, quarters, seasons or years. Any other text compiles, so that "10YS" does. */
type Rule = "D" | "MS" | "QS" | "QS-DEC" | "YS" | (string & {});

/** From one label to another, both included. Either end may be left out. */
interface LabelRange {
  from?: string | number;
  to?: string | number;
}

/** A verb, unless the frame has a column of that name. */
type OrColumn<Verb> = Verb & Series;

declare module "danfojs-node/dist/danfojs-base/core/series" {
  export default interface Series {
    /**
     * The rows from one label to another, both included. Among dates, "2013" covers its whole year.
     * @throws If the labels are not sorted, and an end is not one of them.
     * @example byYear.loc({ from: 1961, to: 1990 }).mean() // the mean of 30 years
     */
    loc(rows: LabelRange): Series;
    /**
     * A window of `size` rows that ends at each row. Sort by time first.
     * @example series.rolling(2).mean() // 1, 3, 7 gives NaN, 2, 5
     */
    rolling(size: number, options?: WindowOptions): Rolling<Series>;
    /**
     * Gathers the values by the dates in the row labels: into days ("D"), months ("MS"), quarters
     * ("QS"), seasons ("QS-DEC") or years ("YS"), or several of them ("10YS").
     * @throws If a label is not a date.
     * @example daily.resample("MS").mean().index // ["2020-01-01", "2020-02-01"]
     */
    resample(rule: Rule): Periods<Series>;
    /**
     * The correlation between each value and the one `lag` rows before it (default 1), from -1 to 1.
     * @example series.autocorr() // 1, 2, 1, 2 gives -1
     */
    autocorr(lag?: number): number;
  }
}

declare module "danfojs-node/dist/danfojs-base/core/frame" {
  export default interface DataFrame {
    /**
     * Picks rows and columns by label. `{ from, to }` includes both ends, and among dates "2013"
     * covers its whole year.
     * @throws If the labels are not sorted, and an end is not one of them.
     * @example byYear.loc({ rows: { from: 1961, to: 1990 }, columns: ["co2"] }).shape // [30, 1]
     */
    loc(selection: {
      rows?: LabelRange | readonly (string | number | boolean)[] | Series;
      columns?: LabelRange | readonly string[];
    }): DataFrame;
    /**
     * A window of `size` rows that ends at each row, down each column. Sort by time first.
     * @throws If a column is text.
     * @example byYear.rolling(5, { center: true }).mean() // five-year means of each column
     */
    get rolling(): OrColumn<(size: number, options?: WindowOptions) => Rolling<DataFrame>>;
    set rolling(values: unknown);
    /**
     * Gathers the rows by the dates in the column `on`, or else in the row labels: into days ("D"),
     * months ("MS"), quarters ("QS"), seasons ("QS-DEC") or years ("YS"), or several ("10YS").
     * Every period gets a row, labelled with its first day. Columns of text are left out.
     * @throws If a value is not a date.
     * @example daily.resample("MS", { on: "date" }).mean().index // ["2020-01-01", "2020-02-01"]
     */
    get resample(): OrColumn<(rule: Rule, options?: { on?: string }) => Periods<DataFrame>>;
    set resample(values: unknown);
  }
}

declare module "danfojs-node/dist/danfojs-base/aggregators/groupby" {
  export default interface Groupby {
    /**
     * A window of `size` rows that ends at each row, and stays within its group. Sort by time first.
     * @example frame.addColumn("smooth", frame.groupby("country").col("co2").rolling(5).mean())
     */
    rolling(
      size: number,
      options?: WindowOptions,
    ): Rolling<import("danfojs-node/dist/danfojs-base/core/frame").default>;
  }
}

declare module "danfojs-node/dist/danfojs-base/core/datetime" {
  export default interface TimeSeries {
    /** The month, from 1 for January to 12. `month()` counts from 0. */
    monthOfYear(): Series;
    /** The day of the year, from 1 for 1 January to 365 or 366. */
    dayOfYear(): Series;
    /** The quarter, from 1 for January to March, to 4. */
    quarter(): Series;
  }
}
