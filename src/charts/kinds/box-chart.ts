import { checkBoolean, reject } from "../../common/check";
import type { AnyFrame } from "../../frames/frame";
import { FACET_OPTIONS, faceted, type FacetOption } from "../compose/side-by-side";
import type { Chart } from "../core/chart";
import { lookAt } from "../core/colors";
import { extent } from "../core/extent";
import type { Spread } from "../core/marks";
import { leftOut } from "../core/notes";
import { checkChartOptions, limitMarks, type LimitOptions } from "../core/options";
import { axisLabelOf, countOf, namesOf, numberColumns } from "../data/columns";
import { partsOf, withValues, type Columns } from "../data/columns";
import { groupsOf, pick, within } from "../data/groups";

export interface BoxChartOptions extends LimitOptions, FacetOption {
  /** The column whose values are summed up in a box. Several give a box each. */
  y: Columns;
  /** A column with a box for each of its values, such as "month". */
  by?: string;
  /** Default: the columns' names. Give the units. */
  xLabel?: string;
  yLabel?: string;
  /** A logarithmic y axis. Default: false. */
  log?: boolean;
}

const OPTIONS = ["y", "by", "xLabel", "yLabel", "log", "limits", ...FACET_OPTIONS];
const HOW_TO_READ = "A box holds the middle half of the values, with a line at the median";

export function makeBoxChart(frame: AnyFrame, options: BoxChartOptions): Chart {
  checkChartOptions(options, OPTIONS);
  const columns = numberColumns(frame, "y", options.y);
  const { by, xLabel = by ?? "", yLabel = axisLabelOf(columns), log = false, colors } = options;
  checkBoolean("log", log);
  const [lowest] = extent(columns.flatMap(({ values }) => values));
  if (log && lowest <= 0) reject("On a log scale, each value", "above 0", lowest);
  const parts = partsOf(columns, groupsOf(frame, by), by);

  return faceted(frame, namesOf(columns), options, (rows) => {
    const all = within(parts, rows);
    const known = withValues(all);
    // The axis names the boxes, so they need no colours of their own.
    const boxes = known.map(({ name, rows, column }, i): Spread => ({
      type: "spread",
      label: name,
      color: lookAt(colors ? i : 0, colors).color,
      values: pick(column.values, rows),
    }));
    const values = boxes.flatMap((box) => box.values);
    const missing = countOf(all) - countOf(known);
    return {
      marks: [...boxes.filter((box) => box.values.length > 0), ...limitMarks(options)],
      x: { label: xLabel, type: "categories", values: parts.map(({ name }) => name) },
      y: { label: yLabel, type: log ? "log" : "amounts", values },
      notes: [HOW_TO_READ, ...leftOut(missing, "a value is missing", columns.length)],
    };
  });
}
