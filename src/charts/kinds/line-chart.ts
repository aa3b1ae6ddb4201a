import { quote, reject } from "../../common/check";
import type { AnyFrame } from "../../frames/frame";
import { limitLines, logAxis, stepAxis, valueAxis } from "../plotly/axes";
import { figure, type Figure, type PlotlyObject } from "../figure";
import { repeatedX, type Line } from "../data/series";
import { seriesChart, type SeriesChartOptions } from "./series-chart";
import { baseLayout, colorAt, roundAt, type ColorOptions } from "../core/options";
import { onAxis, plain } from "../plotly/text";

export interface LineChartOptions extends SeriesChartOptions {
  /** A logarithmic y axis. Default: false. */
  log?: boolean;
}

const DASHES = ["solid", "dash", "dot", "dashdot"];
/** With more lines than this, a label that lists them all would not fit the chart. */
const MAX_IN_HOVER = 12;

function lineTrace({ name, x, y }: Line, i: number, options: ColorOptions): PlotlyObject {
  // A value between two gaps has no line to either side, and would not be seen.
  const isAlone = y.map((value, at) => value !== null && (y[at - 1] ?? y[at + 1] ?? null) === null);
  const dash = DASHES[roundAt(i, options) % DASHES.length];
  return {
    type: "scatter",
    name: plain(name),
    x: x.map(onAxis),
    y,
    line: { color: colorAt(i, options), width: x.length > 500 ? 1.25 : 2.5, dash },
    ...(isAlone.includes(true)
      ? {
          mode: "lines+markers",
          marker: { size: isAlone.map((alone) => (alone ? 7 : 0)), opacity: 1 },
        }
      : { mode: "lines" }),
  };
}

export function drawLines(
  lines: readonly Line[],
  options: LineChartOptions,
  frameNotes: readonly string[] = [],
): Figure {
  const { xLabel = "", yLabel = "", log, limits } = options;
  for (const { name, y } of log ? lines : []) {
    const lost = y.find((value) => value !== null && value <= 0);
    if (lost !== undefined) reject(`On a log scale, each value of ${quote(name)}`, "above 0", lost);
  }
  const isCrowded = lines.length > MAX_IN_HOVER;
  const hovertemplate = `${isCrowded ? "%{x}: " : ""}%{y:,.5~r}`;
  const repeated = lines.map(repeatedX).find((x) => x !== undefined);
  const notes =
    repeated === undefined
      ? frameNotes
      : [...frameNotes, `A line has several values at ${repeated}: the option "by" splits it`];
  return figure(
    lines.flatMap((line, i) =>
      line.x.length > 0 ? { ...lineTrace(line, i, options), hovertemplate } : [],
    ),
    {
      ...baseLayout({ ...options, notes }),
      ...limitLines(limits, log),
      xaxis: stepAxis(
        xLabel,
        lines.flatMap(({ x }) => x),
      ),
      yaxis: log
        ? logAxis(
            yLabel,
            lines.flatMap(({ y }) => y),
          )
        : valueAxis(yLabel),
      showlegend: lines.length > 1,
      hovermode: isCrowded ? "closest" : "x unified",
    },
  );
}

/**
 * A line chart of a frame's columns, with gaps where values are missing. A wide table, which has a
 * column for each year, needs no `x` and `y`, and gives a line for each row.
 *
 * @throws If a column is unknown, or a `y` column is not numbers.
 * @example lineChart(toFrame(answer2(rows)), { x: "year", y: "energy_co2_emissions" })
 */
export function lineChart(frame: AnyFrame, options: LineChartOptions = {}): Figure {
  return seriesChart(frame, options, ["log"], drawLines);
}
