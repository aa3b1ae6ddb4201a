import { checkObject } from "../../common/check";
import { columnNumbers, columnValues, type AnyFrame } from "../../frames/frame";
import { namesAxis, valueAxis } from "../plotly/axes";
import { figure, type Figure } from "../figure";
import {
  baseLayout,
  checkChartOptions,
  colorAt,
  credited,
  type ChartOptions,
  type ColorOptions,
} from "../core/options";
import { plain } from "../plotly/text";

export interface RangeChartOptions extends ChartOptions, ColorOptions {
  /** The column that names the rows. */
  x: string;
  /** Names for the legend, by the stem of three columns: "model" reads `model_p5`, `model_p50`, `model_p95`. */
  y: Readonly<Record<string, string>>;
  /** Give the units. */
  yLabel?: string;
}

/**
 * For each row, medians as dots with whiskers from the 5% to the 95% point.
 *
 * @example rangeChart(compareWithIpcc(), { x: "pathway", y: { model: "This model", ipcc: "IPCC" } })
 */
export function rangeChart(frame: AnyFrame, options: RangeChartOptions): Figure {
  checkChartOptions(options, ["x", "y", "yLabel", "colors"]);
  checkObject("y", options.y, "an object with a name for each stem");
  const names = columnValues(frame, options.x);
  const series = Object.entries(options.y);

  const traces = series.map(([stem, name], i) => {
    const [low, middle, high] = ["p5", "p50", "p95"].map((point) =>
      columnNumbers(frame, `${stem}_${point}`),
    );
    const reach = (ends: (number | null)[]): (number | null)[] =>
      ends.map((end, row) => (end === null ? null : Math.abs(end - middle[row]!)));
    return {
      type: "scatter",
      mode: "markers",
      name: plain(name),
      x: middle,
      y: names.map((_, row) => row + (0.6 * (i + 0.5)) / series.length - 0.3),
      error_x: { array: reach(high), arrayminus: reach(low), thickness: 2 },
      marker: { color: colorAt(i, options), size: 10, symbol: i },
      hoverinfo: "x+name",
    };
  });
  return figure(traces, {
    ...baseLayout(credited(options, frame), 80 + 26 * names.length * series.length),
    xaxis: valueAxis(options.yLabel ?? ""),
    yaxis: namesAxis(names),
    showlegend: true,
    legend: { title: { text: "Median and 5–95%", font: { size: 12 } } },
  });
}
