import { formatNumber } from "../../common/format-number";
import { columnNumbers, type AnyFrame } from "../../frames/frame";
import type { Chart, Panel } from "../core/chart";
import { HEAT_COLORS } from "../core/colors";
import type { Tiles } from "../core/marks";
import { checkChartOptions, headingOf, type ChartOptions } from "../core/options";
import { SIMULATOR } from "./run-charts";

export interface SweepChartOptions extends ChartOptions {
  /** For the first and the second parameter. Default: their names. */
  xLabel?: string;
  yLabel?: string;
}

const [MILD, DARKEST] = [HEAT_COLORS.slice(0, 3), HEAT_COLORS.at(-1)!];

export function makeSweepChart(frame: AnyFrame, options: SweepChartOptions): Chart {
  checkChartOptions(options, ["xLabel", "yLabel"]);
  const peaks = columnNumbers(frame, "peak_temperature");
  const years = columnNumbers(frame, "catastrophe_year");
  const [xs, ys] = [0, 1].map((i) => columnNumbers(frame, frame.columns[i]).map(String));
  const { xLabel = frame.columns[0], yLabel = frame.columns[1] } = options;

  const averted = peaks.map((peak, i) => {
    if (peak === null || years[i] !== null) return { x: xs[i], y: ys[i] };
    const text = `${formatNumber(peak, 1)}°`;
    return { x: xs[i], y: ys[i], value: peak, text, tip: `Averted, with a peak of ${text}` };
  });
  const failed = years.map((year, i) => {
    if (year === null) return { x: xs[i], y: ys[i] };
    const [text, tip] = [`✕ year ${year}`, `Catastrophe in year ${year}`];
    return { x: xs[i], y: ys[i], value: year, text, tip };
  });
  const marks: Tiles[] = [
    { type: "tiles", tiles: averted, colors: MILD, label: "Peak temperature (degrees)" },
    { type: "tiles", tiles: failed, colors: [DARKEST, DARKEST] },
  ];
  const panel: Panel = {
    marks: marks.filter(({ tiles }) => tiles.some(({ text }) => text)),
    x: { label: xLabel, type: "categories" },
    y: { label: yLabel, type: "categories" },
  };
  const source = `${SIMULATOR}. ✕ marks catastrophe`;
  return { ...headingOf({ source, ...options }), panels: [panel] };
}
