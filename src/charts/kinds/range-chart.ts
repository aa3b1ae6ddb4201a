import { checkObject } from "../../common/check";
import { columnNumbers, columnValues, type AnyFrame } from "../../frames/frame";
import type { Chart, Panel } from "../core/chart";
import { lookAt } from "../core/colors";
import { checkChartOptions, frameHeading, type ColorOptions } from "../core/options";

export interface RangeChartOptions extends ColorOptions {
  /** The column that names the rows. */
  x: string;
  /** Names for the legend, by the stem of three columns: "model" reads `model_p5`, `model_p50`, `model_p95`. */
  y: Readonly<Record<string, string>>;
  /** Give the units. */
  yLabel?: string;
}

const columnsOf = (stem: string): string[] => [5, 50, 95].map((at) => `${stem}_p${at}`);

export function makeRangeChart(frame: AnyFrame, options: RangeChartOptions): Chart {
  checkChartOptions(options, ["x", "y", "yLabel", "colors"]);
  checkObject("y", options.y, "an object with a name for each stem");
  const names = columnValues(frame, options.x);
  const series = Object.entries(options.y);
  const panel: Panel = {
    marks: series.map(([stem, name], i) => {
      const [low, middle, high] = columnsOf(stem).map((column) => columnNumbers(frame, column));
      const offset = (0.6 * (i + 0.5)) / series.length - 0.3;
      const { color } = lookAt(i, options.colors);
      // Each has a symbol of its own, as well as a colour.
      return { type: "whiskers", name, color, round: i, low, middle, high, offset };
    }),
    x: { label: options.yLabel ?? "", type: "amounts" },
    y: { label: "", type: "names", values: names },
    legend: "beside",
    height: 80 + 26 * names.length * series.length,
  };
  const columns = series.flatMap(([stem]) => columnsOf(stem));
  return { ...frameHeading(options, frame, columns), panels: [panel] };
}
