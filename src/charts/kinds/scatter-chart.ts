import { checkBoolean, quote, reject } from "../../common/check";
import { usualColumns } from "../../countries/country-table";
import { columnNumbers, columnValues, type AnyFrame, type Cell } from "../../frames/frame";
import { FACET_OPTIONS, faceted, type FacetOption } from "../compose/side-by-side";
import type { Chart } from "../core/chart";
import { lookAt } from "../core/colors";
import { extent } from "../core/extent";
import type { Dots, Numbers, Trend } from "../core/marks";
import { leftOut } from "../core/notes";
import { checkChartOptions, limitMarks, type LimitOptions } from "../core/options";
import { axisLabelOf, countOf, namesOf, numberColumns } from "../data/columns";
import { partsOf, withValues, type Columns, type Part } from "../data/columns";
import { axisValues } from "../data/dates";
import { groupsOf, pick, within } from "../data/groups";
import { trendNotes, trendOf } from "../data/trend";

export interface ScatterChartOptions extends LimitOptions, FacetOption {
  x: string;
  /** A column, or several with a colour each. */
  y: Columns;
  /** A column with a colour for each of its values. Many numbers give a scale from pale to dark. */
  by?: string;
  /** A column that sets each dot's area. */
  size?: string;
  /** The column that names a dot under the pointer. Default: the countries, if there are any. */
  label?: string;
  /** Default: the columns' names. Give the units. */
  xLabel?: string;
  yLabel?: string;
  /** Logarithmic axes: `log` is both. Default: false. */
  log?: boolean;
  logX?: boolean;
  logY?: boolean;
  /** A least-squares line for each colour. It is fitted to the logarithms on a log axis, and takes dates as years. Default: false. */
  trend?: boolean;
}

const COLUMNS = ["x", "y", "by", "size", "label"];
const OPTIONS = ["xLabel", "yLabel", "log", "logX", "logY", "trend", "limits"];
/** With more numbers than this in `by`, they are amounts and not names. */
const MAX_NUMBERED_GROUPS = 7;

function sizeOf(frame: AnyFrame, column: string): Exclude<Dots["size"], number> {
  const values = columnNumbers(frame, column);
  const [least, largest] = extent(values);
  if (least < 0) reject(`As a size, each value in column ${quote(column)}`, "0 or more", least);
  return { label: column, values, largest };
}

/** The values of `by`, if they are amounts to shade the dots by. */
function shadesOf(frame: AnyFrame, by: string | undefined): Numbers | undefined {
  if (by === undefined) return undefined;
  const values = columnValues(frame, by);
  const isAmounts = values.every((value) => typeof (value ?? 0) === "number");
  return isAmounts && new Set(values).size > MAX_NUMBERED_GROUPS
    ? columnNumbers(frame, by)
    : undefined;
}

export function makeScatterChart(frame: AnyFrame, options: ScatterChartOptions): Chart {
  checkChartOptions(options, [...COLUMNS, ...OPTIONS, ...FACET_OPTIONS]);
  const { log = false, logX = log, logY = log, trend = false } = options;
  for (const [name, value] of Object.entries({ log, logX, logY, trend })) checkBoolean(name, value);
  // Dates and names can lie along x, but have no logarithm.
  const { values: xs, notes } = logX
    ? { values: columnNumbers(frame, options.x), notes: [] }
    : axisValues(frame, options.x);
  const columns = numberColumns(frame, "y", options.y);
  const { by, xLabel = options.x, yLabel = axisLabelOf(columns), colors } = options;
  const size = options.size === undefined ? undefined : sizeOf(frame, options.size);
  const shades = columns.length === 1 ? shadesOf(frame, by) : undefined;
  const splitBy = shades ? undefined : by;
  const parts = partsOf(columns, groupsOf(frame, splitBy), splitBy);
  const nameColumn = options.label ?? usualColumns(frame, "name").at(0);
  const names = nameColumn === undefined ? undefined : columnValues(frame, nameColumn);
  const hasLegend = splitBy !== undefined || columns.length > 1;

  const dotsOf = ({ name, rows, column }: Part, i: number): Dots => ({
    type: "dots",
    name: hasLegend ? name : yLabel,
    ...lookAt(i, colors),
    ...(shades && { color: pick(shades, rows) }),
    x: pick<Cell>(xs, rows),
    y: pick(column.values, rows),
    size: size ? { ...size, values: pick(size.values, rows) } : xs.length > 1000 ? 5 : 8,
    labels: names && pick(names, rows).map((text) => String(text ?? "")),
  });
  function trendsOf(dots: Dots, i: number): Trend[] {
    const line = trendOf(dots, logX, logY);
    const named = hasLegend && { name: dots.name, ...lookAt(i, colors) };
    return line ? [{ ...line, ...named }] : [];
  }
  const isWhole = (row: number): boolean =>
    [xs, size?.values, shades].every((values) => values?.[row] !== null);
  const onAxes = (part: Part): Part => ({
    ...part,
    rows: part.rows.filter(
      (row) => (!logX || Number(xs[row]) > 0) && (!logY || part.column.values[row]! > 0),
    ),
  });

  const used = [options.x, ...namesOf(columns), by ?? [], options.size ?? []].flat();
  return faceted(frame, used, options, (rows) => {
    const whole = withValues(within(parts, rows.filter(isWhole)));
    const drawn = whole.map(onAxes);
    const dots = drawn.map(dotsOf);
    const trends = trend ? dots.flatMap(trendsOf) : [];
    const missing = rows.length * columns.length - countOf(whole);
    const offAxes = countOf(whole) - countOf(drawn);
    return {
      marks: [...dots.filter(({ x }) => x.length > 0), ...trends, ...limitMarks(options)],
      x: { label: xLabel, type: logX ? "log" : "plain", values: dots.flatMap(({ x }) => x) },
      y: { label: yLabel, type: logY ? "log" : "amounts", values: dots.flatMap(({ y }) => y) },
      color: shades && { label: by!, quantity: by, range: extent(shades) },
      legend: hasLegend ? "beside" : undefined,
      height: 420,
      notes: [
        ...notes,
        ...(size ? [`A dot's area shows ${size.label}`] : []),
        ...(options.facet === undefined ? trendNotes(trends) : []),
        ...leftOut(missing, "a value is missing", columns.length),
        ...leftOut(offAxes, "a log axis cannot show 0 or less", columns.length),
      ],
    };
  });
}
