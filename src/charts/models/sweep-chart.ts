import { formatNumber } from "../../common/format-number";
import { columnNumbers, type AnyFrame } from "../../frames/frame";
import { axis, colorBar } from "../plotly/axes";
import { figure, type Figure } from "../figure";
import { baseLayout, checkChartOptions, type ChartOptions } from "../core/options";
import { HEAT_COLORS, scaleOf } from "../core/colors";

export interface SweepChartOptions extends ChartOptions {
  /** For the first and the second parameter. Default: their names. */
  xLabel?: string;
  yLabel?: string;
}

const DARKEST = HEAT_COLORS[HEAT_COLORS.length - 1];

/**
 * A heat map of what `sweep` found: the peak temperature where catastrophe was averted, darker for
 * hotter, and darkest of all, with its year, where it was not.
 *
 * @example sweepChart(sweep({ threshold: [50, 70], step: [0.1, 1] }, run))
 */
export function sweepChart(frame: AnyFrame, options: SweepChartOptions = {}): Figure {
  checkChartOptions(options, ["xLabel", "yLabel"]);
  const [peaks, years] = [
    columnNumbers(frame, "peak_temperature"),
    columnNumbers(frame, "catastrophe_year"),
  ];
  const [first, second] = frame.columns;
  const { xLabel = first, yLabel = second } = options;
  const cells = {
    type: "heatmap",
    x: columnNumbers(frame, first).map(String),
    y: columnNumbers(frame, second).map(String),
    xgap: 2,
    ygap: 2,
    hoverongaps: false,
    texttemplate: "%{text}",
  };

  const averted = {
    ...cells,
    z: peaks.map((peak, i) => (years[i] === null ? peak : null)),
    text: peaks.map((peak, i) =>
      years[i] === null && peak !== null ? `${formatNumber(peak, 1)}°` : "",
    ),
    colorscale: scaleOf(HEAT_COLORS.slice(0, 3)),
    colorbar: colorBar("Peak temperature (degrees)"),
    hovertemplate: "Averted, with a peak of %{text}<extra></extra>",
  };
  const failed = {
    ...cells,
    z: years,
    text: years.map((year) => (year === null ? "" : `✕ year ${year}`)),
    colorscale: scaleOf([DARKEST, DARKEST]),
    showscale: false,
    hovertemplate: "Catastrophe in year %{z}<extra></extra>",
  };
  const categories = { type: "category", showgrid: false, ticks: "" };
  return figure(
    [averted, failed].filter(({ z }) => z.some((value) => value !== null)),
    {
      ...baseLayout({
        source: "the classroom simulator (a made-up world). ✕ marks catastrophe",
        ...options,
      }),
      xaxis: axis(xLabel, categories),
      yaxis: axis(yLabel, categories),
    },
  );
}
