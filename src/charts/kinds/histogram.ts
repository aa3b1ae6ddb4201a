import { quote } from "../../common/check";
import { columnNumbers, type AnyFrame } from "../../frames/frame";
import { FACET_OPTIONS, faceted, type FacetOption } from "../compose/side-by-side";
import type { Chart } from "../core/chart";
import { lookAt } from "../core/colors";
import type { Histogram } from "../core/marks";
import { leftOut } from "../core/notes";
import { checkChartOptions } from "../core/options";
import { binsOf, type BinOptions } from "../data/bins";
import { groupsOf, pick, within } from "../data/groups";

export interface HistogramOptions extends BinOptions, FacetOption {
  /** The column whose values are counted. */
  x: string;
  /** A column with a colour for each of its values. Their counts are stacked. */
  by?: string;
  /** Default: the column's name, and "Count". Give the units. */
  xLabel?: string;
  yLabel?: string;
  /** A logarithmic axis for the counts. Default: false. */
  log?: boolean;
}

const OPTIONS = ["x", "by", "bins", "binWidth", "xLabel", "yLabel", "log", ...FACET_OPTIONS];

export function makeHistogram(frame: AnyFrame, options: HistogramOptions): Chart {
  checkChartOptions(options, OPTIONS);
  const { x, by, xLabel = x, yLabel = "Count", log, colors } = options;
  const values = columnNumbers(frame, x);
  const sorted = values.filter((value) => value !== null).sort((a, b) => a - b);
  if (sorted.length === 0) throw new Error(`Column ${quote(x)} has no values to count.`);
  const bins = binsOf(sorted, options);
  const groups = groupsOf(frame, by);

  return faceted(frame, options, (rows) => {
    const known = rows.filter((row) => values[row] !== null);
    const marks = within(groups, known).map((group, i): Histogram => ({
      type: "histogram",
      name: by === undefined ? x : group.name,
      ...lookAt(i, colors),
      values: pick(values, group.rows),
      bins,
    }));
    return {
      marks: marks.filter((mark) => mark.values.length > 0),
      x: { label: xLabel, type: "plain" },
      y: { label: yLabel, type: log ? "log" : "amounts" },
      legend: by === undefined ? undefined : "beside",
      notes: leftOut(rows.length - known.length, "a value is missing"),
    };
  });
}
