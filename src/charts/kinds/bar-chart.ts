import { quote } from "../../common/check";
import { didYouMean } from "../../common/suggest";
import { columnValues, type AnyFrame } from "../../frames/frame";
import { FACET_OPTIONS, faceted, type FacetOption } from "../compose/side-by-side";
import type { Chart } from "../core/chart";
import { COLORS, lookAt } from "../core/colors";
import type { Bars } from "../core/marks";
import { checkChartOptions } from "../core/options";
import { axisLabelOf, namesOf, numberColumns, type Columns } from "../data/columns";
import { pick } from "../data/groups";

export interface BarChartOptions extends FacetOption {
  /** The column that names the bars. */
  x: string;
  /** The column with their sizes. Several give each row a bar of each colour. */
  y: Columns;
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
  const allNames = columnValues(frame, options.x).map((name) => String(name ?? ""));
  const columns = numberColumns(frame, "y", options.y);
  const { xLabel = "", yLabel = axisLabelOf(columns), log, colors } = options;
  const isAlone = columns.length === 1;
  if (!isAlone && options.highlight !== undefined)
    throw new Error('The option "highlight" needs one "y", because colours tell several apart.');

  return faceted(frame, namesOf(columns), options, (rows) => {
    const names = pick(allNames, rows);
    const marks = columns.map(({ label, values }, i): Bars => {
      const look = isAlone
        ? { colors: barColors(names, options) }
        : { label, colors: names.map(() => lookAt(i, colors).color) };
      return { type: "bars", values: pick(values, rows), ...look };
    });
    const values = marks.flatMap((mark) => mark.values);
    return {
      marks,
      x: { label: yLabel, type: log ? "log" : "amounts", values },
      y: { label: xLabel, type: "names", values: names },
      legend: isAlone ? undefined : "beside",
      height: 80 + (10 + 18 * columns.length) * Math.max(2, names.length),
      notes: highlightNotes(allNames, options),
    };
  });
}
