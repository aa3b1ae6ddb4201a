import { formatAmount } from "../common/format-number";
import { columnNumbers, columnValues, type AnyFrame } from "../frames/frame";
import { figure, type Figure, type PlotlyObject } from "./figure";
import {
  axis,
  baseLayout,
  checkChartOptions,
  colorAt,
  plain,
  valueAxis,
  type ChartOptions,
  type ColorOptions,
} from "./style";

export interface BarChartOptions extends ChartOptions, ColorOptions {
  /** The column that names the bars. */
  x: string;
  /** The column with their sizes. */
  y: string;
  /** Default: the column's name. Give the units. */
  yLabel?: string;
  /** The name of a bar to draw in a second colour. */
  highlight?: string;
  /** A logarithmic scale, with dots, because a bar's length would mean nothing there. Default: false. */
  log?: boolean;
}

/** An axis with a line for each name. By position, so that two rows of one name are not stacked. */
export function namesAxis(names: readonly unknown[]): PlotlyObject {
  return axis("", {
    tickvals: names.map((_, i) => i),
    ticktext: names.map(plain),
    range: [names.length - 0.4, -0.6],
    zeroline: false,
    showgrid: false,
  });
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
    font: { color: "#666666" },
  };
}

/**
 * A bar for each row of a frame, from top to bottom, lying flat so that long names can be read.
 * With `colors`, the bars take them in turn.
 *
 * @throws If a column is unknown, or `y` is not numbers.
 * @example barChart(toFrame(answer3(rows)), { x: "country", y: "energy_co2_emissions", source })
 */
export function barChart(frame: AnyFrame, options: BarChartOptions): Figure {
  checkChartOptions(options, ["x", "y", "yLabel", "highlight", "log", "colors"]);
  const { x, y, yLabel = y, highlight, log = false, colors } = options;
  const names = columnValues(frame, x).map((name) => String(name ?? ""));
  const values = columnNumbers(frame, y);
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
      color: names.map((name, i) => colorAt(colors ? i : Number(name === highlight), options)),
      ...(log && { size: 13 }),
    },
    cliponaxis: false,
  };
  const layout = baseLayout(options, 80 + 28 * Math.max(2, names.length));
  return figure([trace], {
    ...layout,
    margin: { ...(layout.margin as object), r: 72 },
    xaxis: valueAxis(yLabel, log),
    yaxis: namesAxis(names),
    annotations: values.flatMap((value, row) => (drawn[row] === null ? [gapNote(row, value)] : [])),
  });
}
