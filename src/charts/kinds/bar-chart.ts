import { quote } from "../../common/check";
import { didYouMean } from "../../common/suggest";
import { columnNumbers, columnValues, type AnyFrame } from "../../frames/frame";
import { FACET_OPTIONS, faceted, type FacetOption } from "../compose/side-by-side";
import type { Chart } from "../core/chart";
import { COLORS, lookAt } from "../core/colors";
import { checkChartOptions } from "../core/options";
import { pick } from "../data/groups";

export interface BarChartOptions extends FacetOption {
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

function barColors(names: readonly string[], { highlight, colors }: BarChartOptions): string[] {
  if (highlight === undefined) return names.map((_, i) => lookAt(colors ? i : 0, colors).color);
  const usual = lookAt(0, colors).color;
  const second = [...(colors ?? COLORS).slice(1), ...COLORS.slice(1)].find((one) => one !== usual)!;
  return names.map((name) => (name === String(highlight) ? second : usual));
}

function highlightNotes(names: readonly string[], { highlight }: BarChartOptions): string[] {
  if (highlight === undefined || names.includes(String(highlight))) return [];
  const hint = didYouMean(String(highlight), new Set(names));
  return [`There is no bar ${quote(highlight)} to highlight.${hint}`];
}

export function makeBarChart(frame: AnyFrame, options: BarChartOptions): Chart {
  checkChartOptions(options, ["x", "y", "xLabel", "yLabel", "highlight", "log", ...FACET_OPTIONS]);
  const { x, y, xLabel = "", yLabel = y, log } = options;
  const allNames = columnValues(frame, x).map((name) => String(name ?? ""));
  const allValues = columnNumbers(frame, y);
  return faceted(frame, options, (rows) => {
    const [names, values] = [pick(allNames, rows), pick(allValues, rows)];
    return {
      marks: [{ type: "bars", values, colors: barColors(names, options) }],
      x: { label: yLabel, type: log ? "log" : "amounts", values },
      y: { label: xLabel, type: "names", values: names },
      height: 80 + 28 * Math.max(2, names.length),
      notes: highlightNotes(allNames, options),
    };
  });
}
