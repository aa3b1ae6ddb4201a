/** Gathering rows into periods of the calendar. */
import { quote, reject } from "../../common/check";
import { cellsOf, isNumeric, type Column } from "../core/column";
import { Grouping } from "../core/grouping";
import { Labels } from "../core/labels";
import { optional, readOptions } from "../core/options";
import { countUpTo, extentOf } from "../core/order";
import { Table } from "../core/table";
import { later, monthNumber, startOfDay, timeOf } from "../dates/calendar";
import { readTimes } from "../dates/read";
import { dateColumn } from "../dates/write";
import { STATISTICS } from "./statistics";

interface Rule {
  readonly unit: "D" | "M";
  /** A period's length, in days or months. */
  readonly length: number;
  /** The start of the day, month, quarter or year that a time is in. */
  readonly startOf: (time: number) => number;
}

const MONTHS_IN: Record<string, number> = { MS: 1, QS: 3, YS: 12 };

function readRule(rule: string): Rule {
  const [, count = "1", kind, anchor = "JAN"] =
    /^([1-9]\d*)?(D$|MS$|QS|YS)(?:-([A-Z]{3}))?$/.exec(rule) ?? [];
  const firstMonth = monthNumber(anchor);
  if (kind === undefined || Number.isNaN(firstMonth)) {
    const rules = '"D" (days), "MS" (months), "QS" (quarters), "QS-DEC" (seasons) or "YS" (years)';
    reject("resample's rule", `${rules}, with a count if you like, as in "10YS"`, rule);
  }
  if (kind === "D") return { unit: "D", length: Number(count), startOf: startOfDay };
  const startOf = (time: number): number => {
    const date = new Date(time);
    const month = date.getUTCMonth() + 1;
    const monthsPast = (month - firstMonth + 12) % MONTHS_IN[kind];
    return later(timeOf(date.getUTCFullYear(), month), -monthsPast, "M");
  };
  return { unit: "M", length: Number(count) * MONTHS_IN[kind], startOf };
}

/** The start of every period from the first time's to the last's. */
function periodStarts(times: Float64Array, { unit, length, startOf }: Rule): Float64Array {
  const [first, last] = extentOf(times);
  const starts: number[] = [];
  for (let start = startOf(first); start <= last; start = later(start, length, unit))
    starts.push(start);
  return new Float64Array(starts);
}

/** Each row's period, or -1 if it has no date. */
function periodOfRows(times: Float64Array, starts: Float64Array): Int32Array {
  const periods = new Int32Array(times.length);
  let period = 0;
  for (let row = 0; row < times.length; row++) {
    // Rows mostly come in order, and are then in the period of the row before.
    const isSame = period >= 0 && times[row] >= starts[period] && times[row] < starts[period + 1];
    if (!isSame) period = countUpTo(starts, starts.length, times[row]) - 1;
    periods[row] = period;
  }
  return periods;
}

function datesOf(table: Table, on: string | undefined): Column {
  if (on !== undefined) return table.column(on);
  const { isNamed, name = "date" } = table.labels.origin;
  if (isNamed) return { ...table.labelColumn(), name };
  throw new Error(
    "resample needs dates, but the row labels are row numbers. Name a frame's column of dates, " +
      'as in resample("MS", { on: "date" }), or make it the labels with setIndex.',
  );
}

/** The periods, as groups whose one key is their first day. */
export function resample(table: Table, rule: string, options?: unknown): Grouping {
  const { on } = readOptions(options, { on: optional<string>() });
  const period = readRule(rule);
  const dates = datesOf(table, on);
  const times = readTimes(dates, table.labels);
  const starts = periodStarts(times, period);
  return Grouping.ofRows(table, dateColumn(dates.name, starts), periodOfRows(times, starts));
}

export const PERIOD_STATISTICS = ["mean", "sum", "min", "max", "median", "std", "count"] as const;

/** A row for each period. A frame's text is left out. */
export function summarisePeriods(
  periods: Grouping,
  statistic: (typeof PERIOD_STATISTICS)[number],
): Table {
  const { table, keys } = periods;
  const columns = table.isSeries
    ? table.columns
    : periods.columns.filter((column) => isNumeric(column) || column.dtype === "boolean");
  if (columns.length === 0)
    throw new Error(`resample needs a column of numbers, but has only ${quote(table.names)}.`);
  const dtype = statistic === "count" ? "int32" : "float32";
  return new Table(
    columns.map((column) => periods.reduce(column, STATISTICS[statistic], dtype)),
    Labels.of(cellsOf(keys[0]), { name: keys[0].name, isData: true }),
    table.isSeries,
  );
}
