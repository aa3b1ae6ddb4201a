import { checkBoolean, quote, reject } from "../../common/check";
import { usualColumns } from "../../countries/country-table";
import { columnNumbers, columnValues, type AnyFrame } from "../../frames/frame";
import { FACET_OPTIONS, faceted, type FacetOption } from "../compose/side-by-side";
import type { Chart } from "../core/chart";
import { lookAt } from "../core/colors";
import { extent } from "../core/extent";
import type { Dots, Numbers, Trend } from "../core/marks";
import { leftOut } from "../core/notes";
import { checkChartOptions, limitMarks, type LimitOptions } from "../core/options";
import { groupsOf, pick, within, type Group } from "../data/groups";
import { trendOf } from "../data/trend";

export interface ScatterChartOptions extends LimitOptions, FacetOption {
  x: string;
  y: string;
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
  /** A least-squares line for each colour. It is fitted to the logarithms on a log axis. Default: false. */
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
  const { by, xLabel = options.x, yLabel = options.y, colors } = options;
  const { log = false, logX = log, logY = log, trend = false } = options;
  for (const [name, value] of Object.entries({ log, logX, logY, trend })) checkBoolean(name, value);
  // Dates and names can lie along x, but have no logarithm and no trend.
  const xs = (logX || trend ? columnNumbers : columnValues)(frame, options.x);
  const x = { values: xs as Numbers, log: logX };
  const y = { values: columnNumbers(frame, options.y), log: logY };
  const size = options.size === undefined ? undefined : sizeOf(frame, options.size);
  const shades = shadesOf(frame, by);
  const groups = groupsOf(frame, shades ? undefined : by);
  const nameColumn = options.label ?? usualColumns(frame, "name").at(0);
  const names = nameColumn === undefined ? undefined : columnValues(frame, nameColumn);
  const hasLegend = by !== undefined && !shades;

  const dotsOf = ({ name, rows }: Group, i: number): Dots => ({
    type: "dots",
    name: hasLegend ? name : yLabel,
    ...lookAt(i, colors),
    ...(shades && { color: pick(shades, rows) }),
    x: pick(xs, rows),
    y: pick(y.values, rows),
    size: size ? { ...size, values: pick(size.values, rows) } : xs.length > 1000 ? 5 : 8,
    labels: names && pick(names, rows).map((text) => String(text ?? "")),
  });
  function trendsOf(group: Group, i: number): Trend[] {
    const line = trendOf(group, x, y);
    const named = hasLegend && { name: group.name, ...lookAt(i, colors) };
    return line ? [{ ...line, ...named }] : [];
  }

  return faceted(frame, options, (rows) => {
    const whole = rows.filter((row) =>
      [xs, y.values, size?.values, shades].every((values) => values?.[row] !== null),
    );
    const drawn = whole.filter((row) =>
      [x, y].every(({ values, log }) => !log || values[row]! > 0),
    );
    const parts = within(groups, drawn);
    const dots = parts.map(dotsOf).filter((mark) => mark.x.length > 0);
    const trends = trend ? parts.flatMap(trendsOf) : [];
    return {
      marks: [...dots, ...trends, ...limitMarks(options)],
      x: { label: xLabel, type: logX ? "log" : "plain", values: pick(xs, drawn) },
      y: { label: yLabel, type: logY ? "log" : "amounts", values: pick(y.values, drawn) },
      color: shades && { label: by!, quantity: by, range: extent(shades) },
      legend: hasLegend ? "beside" : undefined,
      height: 420,
      notes: [
        ...(size ? [`A dot's area shows ${size.label}`] : []),
        ...(hasLegend || options.facet !== undefined ? [] : trends.map(({ text }) => text)),
        ...leftOut(rows.length - whole.length, "a value is missing"),
        ...leftOut(whole.length - drawn.length, "a log axis cannot show 0 or less"),
      ],
    };
  });
}
