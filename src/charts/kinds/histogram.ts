import { quote } from "../../common/check";
import type { AnyFrame } from "../../frames/frame";
import { FACET_OPTIONS, faceted, type FacetOption } from "../compose/side-by-side";
import type { Chart } from "../core/chart";
import { lookAt } from "../core/colors";
import type { Histogram } from "../core/marks";
import { leftOut } from "../core/notes";
import { checkChartOptions } from "../core/options";
import { binsOf, type BinOptions } from "../data/bins";
import { axisLabelOf, countOf, namesOf, numberColumns } from "../data/columns";
import { partsOf, withValues, type Columns } from "../data/columns";
import { groupsOf, pick, within } from "../data/groups";

export interface HistogramOptions extends BinOptions, FacetOption {
  /** The column whose values are counted. Several are drawn over each other. */
  x: Columns;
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
  const columns = numberColumns(frame, "x", options.x);
  const { by, xLabel = axisLabelOf(columns), yLabel = "Count", log, colors } = options;
  const numbers = columns.flatMap(({ values }) => values).filter((value) => value !== null);
  if (numbers.length === 0)
    throw new Error(`Column ${quote(columns[0].name)} has no values to count.`);
  const bins = binsOf(
    numbers.sort((a, b) => a - b),
    options,
  );
  const parts = partsOf(columns, groupsOf(frame, by), by);

  return faceted(frame, namesOf(columns), options, (rows) => {
    const all = within(parts, rows);
    const known = withValues(all);
    const marks = known.map((part, i): Histogram => ({
      type: "histogram",
      name: part.name,
      ...lookAt(i, colors),
      values: pick(part.column.values, part.rows),
      bins,
      isOverlaid: columns.length > 1,
    }));
    return {
      marks: marks.filter((mark) => mark.values.length > 0),
      x: { label: xLabel, type: "plain" },
      y: { label: yLabel, type: log ? "log" : "amounts" },
      legend: by === undefined && columns.length === 1 ? undefined : "beside",
      notes: leftOut(countOf(all) - countOf(known), "a value is missing", columns.length),
    };
  });
}
