/** The verbs that Danfo's types lack, and the arguments that they would refuse. Shift+Tab shows these comments. */
import type DataFrame from "danfojs-node/dist/danfojs-base/core/frame";
import type Series from "danfojs-node/dist/danfojs-base/core/series";

type Value = string | number | boolean;
/** One of a series' `values`: a `Value` in a script, and in a cell whatever the code takes it for. */
type OneValue = Series["values"][number] | undefined;
type Names = string | readonly string[];
/** One value, or a value for each row: a series, a frame of one column, or an array. */
type Other = Value | null | Series | DataFrame | readonly (Value | null | undefined)[];
type Mask = Series | readonly boolean[];

interface InPlace {
  /** Change this one and return nothing. Default: false. */
  inplace?: boolean;
}

interface RankOptions {
  /** Whether the least value is rank 1. Default: true. */
  ascending?: boolean;
  /** The rank that equal values get. Default: "average". */
  method?: "average" | "min" | "max" | "first" | "dense";
}

interface MergeOptions {
  /** The key columns. Default: those that both frames have. */
  on?: Names;
  /** Whose rows are kept when they have no match. Default: "inner", which keeps neither's. */
  how?: "inner" | "left" | "right" | "outer";
}

/** Danfo's `concat` and `merge`, typed by what they return. */
export interface Combining {
  /** Stacks frames, pairing columns by name, or with `axis: 1` puts them side by side. */
  concat(options: { dfList: readonly DataFrame[]; axis?: 0 | 1 }): DataFrame;
  /** Stacks series into one. */
  concat(options: { dfList: readonly Series[]; axis?: 0 }): Series;
  /** Puts series and frames side by side. */
  concat(options: { dfList: readonly (DataFrame | Series)[]; axis: 1 }): DataFrame;
  /** Joins two frames on key columns. It is the same as `left.merge(right, { on, how })`. */
  merge(options: { left: DataFrame; right: DataFrame } & MergeOptions): DataFrame;
}

declare module "danfojs-node/dist/danfojs-base/core/series" {
  export default interface Series {
    /** A copy of the values. A missing value is null among text, and otherwise NaN. */
    readonly values: Value[];
    /** Adds a value, or one for each row. Text is joined to text. */
    add(other: Other, options?: InPlace): Series;
    /** Subtracts a value, or one for each row. */
    sub(other: Other, options?: InPlace): Series;
    /** Multiplies by a value, or by one for each row. */
    mul(other: Other, options?: InPlace): Series;
    /** Divides by a value, or by one for each row. */
    div(other: Other, options?: InPlace): Series;
    /** Whether each value equals the other. A missing value equals nothing. */
    eq(other: Other): Series;
    /** Whether each value differs from the other. A missing value differs from everything. */
    ne(other: Other): Series;
    /** Whether each value is less than the other. It is false for a missing value. */
    lt(other: Other): Series;
    /** Whether each value is at most the other. It is false for a missing value. */
    le(other: Other): Series;
    /** Whether each value is greater than the other. It is false for a missing value. */
    gt(other: Other): Series;
    /** Whether each value is at least the other. It is false for a missing value. */
    ge(other: Other): Series;
    /** The rows where a condition is true, or those with the labels that a series holds. */
    loc(rows: Series): Series;
    /** The rows where a condition is true, or those at the positions that a series holds. */
    iloc(rows: Series): Series;
    /**
     * The value with this row label.
     * @throws If no row has it, or several do.
     */
    at(label: string | number): OneValue;
    /** The value at this position, from 0. */
    iat(position: number): OneValue;
    /** Fills each missing value with a value, or with another series' value for that row. */
    fillNa(value: Other, options?: InPlace): Series;
    /** Replaces one value with another. `null` or NaN stands for a missing value. */
    replace(old: Value | null, value: Value | null, options?: InPlace): Series;
    /** How often each value comes, commonest first. With `normalize`, as shares of 1. */
    valueCounts(options?: { normalize?: boolean }): Series;
    /** The rows in order of their labels. */
    sortIndex(options?: { ascending?: boolean } & InPlace): Series;
    /**
     * Each row gets the value from `periods` rows before it (default 1), or after it if negative.
     * @example series.shift() // 1, 3, 7 gives NaN, 1, 3
     */
    shift(periods?: number): Series;
    /**
     * The change from `periods` rows before (default 1).
     * @example series.diff() // 1, 3, 7 gives NaN, 2, 4
     */
    diff(periods?: number): Series;
    /**
     * The change from `periods` rows before (default 1), as a fraction: 0.5 is 50%.
     * @example series.pctChange() // 2, 3, 6 gives NaN, 0.5, 1
     */
    pctChange(periods?: number): Series;
    /**
     * Each value's place in order, from 1. A missing value has none.
     * @example series.rank({ ascending: false }) // 5, 9, 5 gives 2.5, 1, 2.5
     */
    rank(options?: RankOptions): Series;
    /**
     * The value below which `share` (0 to 1, default 0.5) of the values lie, interpolated in a straight line.
     * @example series.quantile(0.75) // 1, 3, 7 gives 5
     */
    quantile(share?: number): number;
    /**
     * Several quantiles, as a series with the shares as its labels.
     * @example series.quantile([0.25, 0.75]).values // 1, 3, 7 gives [2, 5]
     */
    quantile(shares: readonly number[]): Series;
    /**
     * Names the bin that each number is in. Give the bins' edges, or how many equal bins to make.
     * A bin holds its right edge, or with `right: false` its left. A number in no bin is missing.
     * @throws If the edges do not rise, or there is not one label for each bin.
     * @example series.cut([0, 3, 9], { labels: ["low", "high"] }) // 1, 3, 7 gives low, low, high
     */
    cut(
      bins: number | readonly number[],
      options?: { labels?: readonly Value[]; right?: boolean },
    ): Series;
    /**
     * A copy of the values, typed as numbers. A missing value is NaN, and true is 1.
     * @throws If the column is text.
     * @example series.toNumbers().map((value) => value * 2) // 1, 3, 7 gives [2, 6, 14]
     */
    toNumbers(): number[];
    /**
     * Pearson's correlation, from -1 to 1, over the rows where both have a value.
     * @example series.corr(series.mul(-2)) // -1
     */
    corr(other: Series | DataFrame | readonly number[]): number;
    /**
     * Whether each value is one of these.
     * @example series.isIn(["Peru", "Chad"]) // "Chad", "Fiji" gives true, false
     */
    isIn(values: Iterable<Value | null> | Series): Series;
    /**
     * Whether each value is from `low` to `high`, both included.
     * @example series.between(3, 7) // 1, 3, 7 gives false, true, true
     */
    between(low: Other, high: Other): Series;
    /**
     * Turns true to false and false to true.
     * @throws If a value is neither.
     * @example series.gt(2).not() // 1, 3 gives true, false
     */
    not(): Series;
    /**
     * Whether each value is there.
     * @example series.notNa() // 1, NaN gives true, false
     */
    notNa(): Series;
    /**
     * Whether any value is true. Missing values are skipped.
     * @example series.gt(5).any() // 1, 3, 7 gives true
     */
    any(): boolean;
    /**
     * Whether every value is true. Missing values are skipped.
     * @example series.gt(5).all() // 1, 3, 7 gives false
     */
    all(): boolean;
    /**
     * The label of the first row with the greatest value.
     * @throws If there is no value.
     * @example frame.at(frame.column("co2").idxMax(), "country") // "China"
     */
    idxMax(): string | number;
    /**
     * The label of the first row with the least value.
     * @throws If there is no value.
     * @example series.idxMin() // 3, 1, 7 gives 1
     */
    idxMin(): string | number;
    /**
     * Moves values that are beyond a limit to it. `null` means no limit.
     * @throws If `low` is above `high`.
     * @example series.clip(2, 5) // 1, 3, 7 gives 2, 3, 5
     */
    clip(low?: Other, high?: Other): Series;
    /**
     * Fills missing values along a straight line, with rows taken as evenly spaced. Those at the
     * start stay, and those at the end get the last value.
     * @example series.interpolate() // 1, NaN, 7 gives 1, 4, 7
     */
    interpolate(options?: InPlace): Series;
    /**
     * Fills each missing value with the last value before it.
     * @example series.ffill() // 1, NaN, 7 gives 1, 1, 7
     */
    ffill(options?: InPlace): Series;
    /**
     * Fills each missing value with the first value after it.
     * @example series.bfill() // 1, NaN, 7 gives 1, 7, 7
     */
    bfill(options?: InPlace): Series;
    /**
     * Keeps the values where a condition is true. The rest become `other`, or else missing.
     * @example series.where(series.gt(2), 0) // 1, 3, 7 gives 0, 3, 7
     */
    where(condition: Mask, other?: Other): Series;
    /**
     * The `count` greatest values (default 5), greatest first.
     * @example series.nLargest(2) // 1, 7, 3 gives 7, 3
     */
    nLargest(count?: number): Series;
    /**
     * The `count` least values (default 5), least first.
     * @example series.nSmallest(2) // 7, 1, 3 gives 1, 3
     */
    nSmallest(count?: number): Series;
    /**
     * A frame with this one column, under its own name or a new one.
     * @example series.toFrame("co2").columns // ["co2"]
     */
    toFrame(name?: string): DataFrame;
  }
}

declare module "danfojs-node/dist/danfojs-base/core/frame" {
  export default interface DataFrame {
    /** A copy of the rows. A missing value is null among text, and otherwise NaN. */
    readonly values: Value[][];
    /** The value in the row with this label, and in this column. */
    at(label: string | number, column: string): OneValue;
    /** The value in this row and column, both counted from 0. */
    iat(row: number, column: number): OneValue;
    /** The last `count` rows (default 5). */
    tail(count?: number): DataFrame;
    /** Rounds numbers to `decimals` places (default 1). A half goes to the even neighbour. */
    round(decimals?: number, options?: InPlace): DataFrame;
    /**
     * A frame with one more column, or with the column of that name replaced.
     * @throws If the rows do not pair: their labels do not match, and the lengths differ.
     * @example frame.addColumn("Gt", frame.column("Mt").div(1000))
     */
    addColumn(
      name: string,
      values: Other | Float64Array,
      options?: { atIndex?: number | string } & InPlace,
    ): DataFrame;
    /**
     * The rows sorted by one column or several. Equal rows keep their order, and missing values go
     * last.
     * @example frame.sortValues(["year", "co2"], { ascending: [true, false] })
     */
    sortValues(by: Names, options?: { ascending?: boolean | boolean[] } & InPlace): DataFrame;
    /**
     * Gathers the rows that share a key. A row with a missing value in its key is in no group.
     * @example frame.groupby("year").col("co2").sum().columns // ["year", "co2_sum"]
     */
    groupby(by: Names): import("danfojs-node/dist/danfojs-base/aggregators/groupby").default;
    /**
     * Drops rows that have a missing value (in the `subset` of columns), or with `axis: 0` such
     * columns.
     */
    dropNa(options?: { subset?: Names; how?: "any" | "all"; axis?: 0 | 1 } & InPlace): DataFrame;
    /** Fills missing values with a value for each column, as in `{ co2: 0 }`. */
    fillNa(values: Record<string, Value | Series> | Series, options?: InPlace): DataFrame;
    /** Replaces one value with another. `null` or NaN stands for a missing value. */
    replace(
      old: Value | null,
      value: Value | null,
      options?: { columns?: Names } & InPlace,
    ): DataFrame;
    /** Numbers the rows from 0. With `drop: false`, the old labels become the first column. */
    resetIndex(options?: { drop?: boolean } & InPlace): DataFrame;
    /* eslint-disable @typescript-eslint/no-explicit-any -- A cell's type is its column's, which only the user knows. */
    /** Calls `work` with each row, or with `axis: 0` each column. Values make a series, and arrays a frame. */
    apply<Result>(
      work: (values: any[]) => Result,
      options?: { axis?: 0 | 1 },
    ): Result extends unknown[] ? DataFrame : Series;
    /** Calls `work` with each cell, missing values included. */
    applyMap(work: (value: any) => unknown, options?: InPlace): DataFrame;
    /* eslint-enable @typescript-eslint/no-explicit-any */
    /** Whether each value is there. */
    notNa(): DataFrame;
    /** Fills each missing value with the last value above it. */
    ffill(options?: InPlace): DataFrame;
    /** Fills each missing value with the first value below it. */
    bfill(options?: InPlace): DataFrame;
    /**
     * From long to wide: a row for each value of `index`, and a column for each value of `columns`.
     * @throws If two rows belong in one cell.
     * @example frame.pivot({ index: "year", columns: "country", values: "co2" }).columns // ["Chad", "Peru"]
     */
    pivot(options: { index: Names; columns: string; values: string }): DataFrame;
    /**
     * From wide to long: a row for each value in the `valueVars` (default: all but the `idVars`).
     * @example wide.melt({ idVars: "year", varName: "country" }).columns // ["year", "country", "value"]
     */
    melt(options?: {
      idVars?: Names;
      valueVars?: Names;
      varName?: string;
      valueName?: string;
    }): DataFrame;
    /**
     * Joins another frame on key columns. The keys come first, and a repeated name gets "_1".
     * @throws If a key is missing from either, or is text in only one.
     * @example frame.merge(areas, { on: "country", how: "left" }).columns // ["country", "co2", "area"]
     */
    merge(right: DataFrame, options?: MergeOptions): DataFrame;
    /**
     * Keeps the first, or last, of the rows that are alike in the `subset` of columns (default: all).
     * @example frame.dropDuplicates({ subset: "country", keep: "last" }) // one row a country
     */
    dropDuplicates(options?: { subset?: Names; keep?: "first" | "last" } & InPlace): DataFrame;
    /**
     * The `count` rows with the greatest values in a column, greatest first.
     * @example frame.nLargest(10, "co2").shape[0] // 10
     */
    nLargest(count: number, by: Names): DataFrame;
    /**
     * The `count` rows with the least values in a column, least first.
     * @example frame.nSmallest(10, "co2").shape[0] // 10
     */
    nSmallest(count: number, by: Names): DataFrame;
    /**
     * Pearson's correlation between each two columns of numbers, over the rows where both have a value.
     * @example frame.corr().at("co2", "co2") // 1
     */
    corr(): DataFrame;
  }
}

declare module "danfojs-node/dist/danfojs-base/aggregators/groupby" {
  export default interface Groupby {
    /** The same groups, with only these columns to work on. */
    col(names: Names): Groupby;
    /**
     * The rows that have this key, with their labels.
     * @throws If there are none.
     */
    getGroup(key: Value | readonly Value[]): DataFrame;
    /** Calls `work` with each group, and stacks what it returns beside the keys. A record is one row. */
    apply(work: (group: DataFrame) => DataFrame | Series | Value | object): DataFrame;
    /**
     * Each group's median.
     * @example frame.groupby("year").col("co2").median().columns // ["year", "co2_median"]
     */
    median(): DataFrame;
    /**
     * How many different values each group has.
     * @example frame.groupby("year").col("country").nUnique().columns // ["year", "country_nunique"]
     */
    nUnique(): DataFrame;
    /**
     * Gives each row its group's value ("sum", "mean", "first" and so on), or what a function makes
     * of its group's series.
     * @example frame.column("co2").div(frame.groupby("year").col("co2").transform("sum")) // shares of 1
     */
    transform(how: string | ((series: Series) => Other)): DataFrame;
    /**
     * Each row gets the value from `periods` rows before it in its group (default 1).
     * @example frame.addColumn("before", frame.groupby("country").col("co2").shift())
     */
    shift(periods?: number): DataFrame;
    /**
     * The change from `periods` rows before in the group (default 1). Sort by time first.
     * @example frame.addColumn("change", frame.groupby("country").col("co2").diff())
     */
    diff(periods?: number): DataFrame;
    /** As `diff`, but as a fraction: 0.5 is 50%. */
    pctChange(periods?: number): DataFrame;
    /**
     * Each value's place in its group, from 1.
     * @example frame.addColumn("place", frame.groupby("year").col("co2").rank({ ascending: false }))
     */
    rank(options?: RankOptions): DataFrame;
    /** Fills each missing value with the last value before it in its group. */
    ffill(): DataFrame;
    /** Fills each missing value with the first value after it in its group. */
    bfill(): DataFrame;
    /**
     * Fills missing values along a straight line within each group, as a series' `interpolate`
     * does.
     */
    interpolate(): DataFrame;
    /**
     * Each group's first `count` rows (default 5), in the frame's order.
     * @example frame.sortValues("co2", { ascending: false }).groupby("year").head(3) // each year's top three
     */
    head(count?: number): DataFrame;
    /** Each group's last `count` rows (default 5), in the frame's order. */
    tail(count?: number): DataFrame;
  }
}

declare module "danfojs-node/dist/danfojs-base/core/strings" {
  export default interface Str {
    /** Joins text, or each row's own, after each value. With `position` 0 it goes before. */
    concat(other: Other, position?: 0 | 1): Series;
    /** Replaces every match of text, or what a regular expression matches. */
    replace(old: string | RegExp, value: string, options?: InPlace): Series;
    /** The part from `start` up to `end`, or to the end. */
    slice(start: number, end?: number): Series;
  }
}
