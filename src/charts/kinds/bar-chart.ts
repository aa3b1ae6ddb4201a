import { quote } from "../../common/check";
import { formatAmount } from "../../common/format-number";
import { didYouMean } from "../../common/suggest";
import { columnNumbers, columnValues, type AnyFrame } from "../../frames/frame";
import { logAxis, namesAxis, valueAxis } from "../plotly/axes";
import { figure, type Figure, type PlotlyObject } from "../figure";
import { FACET_OPTIONS, faceted, type FacetOption } from "../plotly/panels";
import {
  baseLayout,
  checkChartOptions,
  colorAt,
  credited,
  type ChartOptions,
  type ColorOptions,
} from "../core/options";
import { plain } from "../plotly/text";
import { COLORS, MUTED } from "../core/colors";

export interface BarChartOptions extends ChartOptions, ColorOptions, FacetOption {
  /** The column that names the bars. */
  x: string;
  /** The column with their sizes. */
  y: string;
  /** A title beside the bars' names. Default: none. */
  xLabel?: string;
  /** Default: the column's name. Give the units. */
  yLabel?: string;
  /** The name of a bar to draw in the second colour. The rest then have the first. */
  highlight?: string;
  /** A logarithmic scale, with dots, because a bar's length would mean nothing there. Default: false. */
  log?: boolean;
}

/** A note in place of a value that cannot be drawn. */
function gapNote(row: number, value: number | null): PlotlyObject {
  const text = value === null ? "no data" : `${formatAmount(value)}, which a log scale cannot show`;
  return {
    text,
    xref: "paper",
    x: 0,
    xanchor: "left",
    y: row,
    showarrow: false,
    font: { color: MUTED },
  };
}

function barColors(names: readonly string[], { highlight, colors }: BarChartOptions): string[] {
  if (highlight === undefined) return names.map((_, i) => colorAt(colors ? i : 0, { colors }));
  const usual = colorAt(0, { colors });
  const second = [...(colors ?? COLORS).slice(1), ...COLORS.slice(1)].find((one) => one !== usual)!;
  return names.map((name) => (name === String(highlight) ? second : usual));
}

function highlightNotes(names: readonly string[], { highlight }: BarChartOptions): string[] {
  if (highlight === undefined || names.includes(String(highlight))) return [];
  return [
    `There is no bar ${quote(highlight)} to highlight.${didYouMean(String(highlight), new Set(names))}`,
  ];
}

function drawBars(names: string[], values: (number | null)[], options: BarChartOptions): Figure {
  const { y, xLabel, yLabel = y, log = false } = options;
  const drawn = values.map((value) => (log && value !== null && value <= 0 ? null : value));

  const trace = {
    ...(log
      ? { type: "scatter", mode: "markers+text", textposition: "middle right" }
      : { type: "bar", orientation: "h", textposition: "outside" }),
    x: drawn,
    y: names.map((_, i) => i),
    text: drawn.map((value) => (value === null ? "" : ` ${formatAmount(value)}`)),
    hovertext: names.map(plain),
    hovertemplate: "%{hovertext}: %{x:,.6~r}<extra></extra>",
    marker: {
      color: barColors(names, options),
      ...(log && { size: 13 }),
    },
    cliponaxis: false,
    showlegend: false,
  };
  const layout = baseLayout(options, 80 + 28 * Math.max(2, names.length));
  return figure([trace], {
    ...layout,
    margin: { ...(layout.margin as object), r: 72 },
    xaxis: log ? logAxis(yLabel, drawn) : valueAxis(yLabel),
    yaxis: namesAxis(names, xLabel),
    annotations: values.flatMap((value, row) => (drawn[row] === null ? [gapNote(row, value)] : [])),
  });
}

/**
 * A bar for each row of a frame, from top to bottom, lying flat so that long names can be read.
 * With `colors`, the bars take them in turn, unless one is the `highlight`.
 *
 * @throws If a column is unknown, or `y` is not numbers.
 * @example barChart(toFrame(answer3(rows)), { x: "country", y: "energy_co2_emissions" })
 */
export function barChart(frame: AnyFrame, options: BarChartOptions): Figure {
  checkChartOptions(options, [
    "x",
    "y",
    "xLabel",
    "yLabel",
    "highlight",
    "log",
    "colors",
    ...FACET_OPTIONS,
  ]);
  const names = columnValues(frame, options.x).map((name) => String(name ?? ""));
  const values = columnNumbers(frame, options.y);
  const full = { ...credited(options, frame), notes: highlightNotes(names, options) };
  return faceted(frame, full, (rows) =>
    drawBars(
      rows.map((row) => names[row]),
      rows.map((row) => values[row]),
      full,
    ),
  );
}
