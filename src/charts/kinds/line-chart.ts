import { checkBoolean, quote, reject } from "../../common/check";
import { sourceOf, withSource } from "../../common/source";
import { UNNAMED } from "../../frames/core/table";
import { frameOfCells, isDanfo, labelName } from "../../frames/frame";
import type { AnyFrame, Series as Column } from "../../frames/frame";
import { FACET_OPTIONS, faceted, type FacetOption } from "../compose/side-by-side";
import type { Chart, Panel } from "../core/chart";
import { lookAt } from "../core/colors";
import { valuesOf, type Band, type Line, type Trend } from "../core/marks";
import { checkChartOptions, limitMarks, type LimitOptions } from "../core/options";
import { momentsOf } from "../data/moments";
import { MAKE_DATES, repeatedX, SERIES_OPTIONS, seriesOf } from "../data/series";
import type { BandOption, SeriesOptions, SeriesSet } from "../data/series";
import { trendNotes, trendOf } from "../data/trend";

export interface LineChartOptions extends SeriesOptions, BandOption, LimitOptions, FacetOption {
  /** A logarithmic y axis. Default: false. */
  log?: boolean;
  /** A dot on each value. Default: false. */
  markers?: boolean;
  /** Places on the x axis to mark with an upright line, by label, such as `{ Paris: 2015 }`. */
  marks?: Readonly<Record<string, number | string>>;
  /** A least-squares line for each line. Over dates, its slope is for each year. Default: false. */
  trend?: boolean;
}

const OPTIONS = ["limits", "log", "band", "markers", "marks", "trend"];
/** With more lines than this, a label that lists them all would not fit the chart. */
const MAX_COMPARED = 12;

function checkAboveZero(line: Line): void {
  const lost = valuesOf(line).find((value) => value !== null && value <= 0);
  if (lost !== undefined)
    reject(`On a log scale, each value of ${quote(line.name)}`, "above 0", lost);
}

function bandsOf(lines: readonly Line[]): Band[] {
  return lines.flatMap(({ name, color, x, range }) =>
    range ? { type: "band", name, color, x, ...range } : [],
  );
}

/** The trend of a line that is alone has a colour of its own. */
function trendsOf(lines: readonly Line[], isAlone: boolean, log?: boolean): Trend[] {
  return lines.flatMap((line) => {
    const trend = trendOf(line, false, log);
    return trend ? { ...trend, ...(!isAlone && { name: line.name, color: line.color }) } : [];
  });
}

function repeatNotes({ series, hasMonths }: SeriesSet): string[] {
  const repeated = series.map(repeatedX).find((x) => x !== undefined);
  const advice = hasMonths ? MAKE_DATES : 'the option "by" splits it';
  return repeated === undefined ? [] : [`A line has several values at ${repeated}: ${advice}`];
}

export function linePanel(set: SeriesSet, options: LineChartOptions): Panel {
  const { series, xLabel, yLabel } = set;
  const { log, colors, band, marks = {}, markers = false, trend = false } = options;
  checkBoolean("markers", markers);
  checkBoolean("trend", trend);
  const look = markers ? "both" : "line";
  const lines = series
    .map((one, i): Line => ({ type: "line", look, ...one, ...lookAt(i, colors) }))
    .filter(({ x }) => x.length > 0);
  if (log) lines.forEach(checkAboveZero);
  const isAlone = series.length <= 1;
  const trends = trend ? trendsOf(lines, isAlone, log) : [];
  const rules = [...limitMarks(options), ...momentsOf(marks, lines)];
  return {
    marks: [...lines, ...bandsOf(lines), ...trends, ...rules],
    x: { label: xLabel, type: "steps", values: lines.flatMap(({ x }) => x) },
    y: { label: yLabel, type: log ? "log" : "amounts", values: lines.flatMap(valuesOf) },
    legend: isAlone ? undefined : "beside",
    comparesAtX: series.length <= MAX_COMPARED,
    notes: [
      ...set.notes,
      ...(band ? [`The band runs from ${band[0]} to ${band[1]}`] : []),
      ...(options.facet === undefined ? trendNotes(trends) : []),
      ...repeatNotes(set),
    ],
  };
}

/** A series as a frame of its labels and its values. */
function againstLabels(column: Column, options: LineChartOptions): Chart {
  const misplaced = (["x", "y", "by", "band", "facet"] as const).find((key) => key in options);
  if (misplaced)
    throw new Error(
      `A series is drawn against its labels. For the option ${quote(misplaced)}, pass the frame.`,
    );
  const [x, y] = [labelName(column) ?? "Row label", column.columns[0]];
  const frame = frameOfCells([x, y], [column.index, column.values]);
  const named = { [y]: y === UNNAMED ? "Value" : y };
  return makeLineChart(withSource(frame, sourceOf(column)), { ...options, x, y: named });
}

export function makeLineChart(data: AnyFrame | Column, options: LineChartOptions): Chart {
  checkChartOptions(options, [...SERIES_OPTIONS, ...OPTIONS, ...FACET_OPTIONS]);
  if (isDanfo(data) && data.$isSeries) return againstLabels(data as unknown as Column, options);
  const frame = data as AnyFrame;
  const { columns, seriesIn } = seriesOf(frame, options);
  return faceted(frame, columns, options, (rows) => linePanel(seriesIn(rows), options));
}
