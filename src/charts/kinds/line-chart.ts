import { quote, reject } from "../../common/check";
import type { AnyFrame } from "../../frames/frame";
import { FACET_OPTIONS, faceted, type FacetOption } from "../compose/side-by-side";
import type { Chart, Panel } from "../core/chart";
import { lookAt } from "../core/colors";
import type { Line } from "../core/marks";
import { checkChartOptions, limitMarks, type LimitOptions } from "../core/options";
import { repeatedX, SERIES_OPTIONS, seriesOf } from "../data/series";
import type { SeriesOptions, SeriesSet } from "../data/series";

export interface LineChartOptions extends SeriesOptions, LimitOptions, FacetOption {
  /** A logarithmic y axis. Default: false. */
  log?: boolean;
}

/** With more lines than this, a label that lists them all would not fit the chart. */
const MAX_COMPARED = 12;

export function linePanel(set: SeriesSet, options: LineChartOptions): Panel {
  const { series, xLabel, yLabel, notes } = set;
  const { log, colors } = options;
  for (const { name, y } of log ? series : []) {
    const lost = y.find((value) => value !== null && value <= 0);
    if (lost !== undefined) reject(`On a log scale, each value of ${quote(name)}`, "above 0", lost);
  }
  const lines = series.map((one, i): Line => ({ type: "line", ...one, ...lookAt(i, colors) }));
  const repeated = series.map(repeatedX).find((x) => x !== undefined);
  const note = `A line has several values at ${repeated}: the option "by" splits it`;
  return {
    marks: [...lines.filter(({ x }) => x.length > 0), ...limitMarks(options)],
    x: { label: xLabel, type: "steps", values: series.flatMap(({ x }) => x) },
    y: { label: yLabel, type: log ? "log" : "amounts", values: series.flatMap(({ y }) => y) },
    legend: series.length > 1 ? "beside" : undefined,
    comparesAtX: series.length <= MAX_COMPARED,
    notes: repeated === undefined ? notes : [...notes, note],
  };
}

export function makeLineChart(frame: AnyFrame, options: LineChartOptions): Chart {
  checkChartOptions(options, [...SERIES_OPTIONS, "limits", "log", ...FACET_OPTIONS]);
  const seriesIn = seriesOf(frame, options);
  return faceted(frame, options, (rows) => linePanel(seriesIn(rows), options));
}
