import { formatNumber } from "../common/format-number";
import { columnNumbers, type AnyFrame } from "../frames/frame";
import { figure, type Figure } from "./figure";
import { axis, baseLayout, checkChartOptions, type ChartOptions } from "./style";

export interface SweepChartOptions extends ChartOptions {
  /** For the first and the second parameter. Default: their names. */
  xLabel?: string;
  yLabel?: string;
}

const flat = (color: string): unknown[] => [0, 1].map((end) => [end, color]);

/**
 * A heat map of what `sweep` found: blue with the peak temperature where catastrophe was averted,
 * and orange with its year where it was not.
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
    colorscale: [
      [0, "#deebf7"],
      [1, "#08519c"],
    ],
    colorbar: {
      title: { text: "Peak temperature (degrees)", side: "right", font: { size: 12 } },
      thickness: 14,
    },
    hovertemplate: "Averted, with a peak of %{text}<extra></extra>",
  };
  const failed = {
    ...cells,
    z: years,
    text: years.map((year) => (year === null ? "" : `✕ year ${year}`)),
    colorscale: flat("#f3b25e"),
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
