import { checkBoolean, quote, reject } from "../../common/check";
import { usualColumns } from "../../countries/country-table";
import { columnNumbers, columnValues, type AnyFrame } from "../../frames/frame";
import { axis, colorBar, extent, limitLines, logAxis, valueAxis } from "../plotly/axes";
import { figure, type Figure, type PlotlyObject } from "../figure";
import { groupsOf, within, type Group, type Rows } from "../data/groups";
import { FACET_OPTIONS, faceted, type FacetOption } from "../plotly/panels";
import {
  baseLayout,
  checkChartOptions,
  colorAt,
  credited,
  roundAt,
  type ChartOptions,
  type ColorOptions,
} from "../core/options";
import { leftOut, onAxis, plain } from "../plotly/text";
import { HEAT_SCALE, INK, PAPER, RULE } from "../core/colors";
import { trendOf, type Scale } from "../data/trend";

export interface ScatterChartOptions extends ChartOptions, ColorOptions, FacetOption {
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
  /** Levels of y to mark, by label. */
  limits?: Readonly<Record<string, number>>;
}

const OPTIONS = [
  "x",
  "y",
  "by",
  "size",
  "label",
  "xLabel",
  "yLabel",
  "log",
  "logX",
  "logY",
  "trend",
  "limits",
  "colors",
];
const SYMBOLS = ["circle", "diamond", "square", "triangle-up"];
/** Pixels across. */
const LARGEST_DOT = 44;
/** With more numbers than this in `by`, they are amounts and not names. */
const MAX_NUMBERED_GROUPS = 7;

function sizesOf(frame: AnyFrame, column: string): (number | null)[] {
  const sizes = columnNumbers(frame, column);
  const [least] = extent(sizes);
  if (least < 0) reject(`As a size, each value in column ${quote(column)}`, "0 or more", least);
  return sizes;
}

/** The values of `by`, if they are amounts to shade the dots by. */
function shadesOf(frame: AnyFrame, by: string | undefined): (number | null)[] | undefined {
  if (by === undefined) return undefined;
  const values = columnValues(frame, by);
  const isAmounts = values.every((value) => typeof (value ?? 0) === "number");
  return isAmounts && new Set(values).size > MAX_NUMBERED_GROUPS
    ? columnNumbers(frame, by)
    : undefined;
}

function shadeAxis(label: string, shades: readonly (number | null)[]): PlotlyObject {
  const [cmin, cmax] = extent(shades);
  return { cmin, cmax, colorscale: HEAT_SCALE, colorbar: colorBar(label) };
}

/**
 * A dot for each row. A note under the title counts the rows that cannot be drawn, because a value
 * is missing or is 0 or less on a log axis.
 *
 * @throws If a column is unknown, `y` is not numbers, or a size is negative.
 * @example scatterChart(frame, { x: "gdp", y: "co2", by: "continent", size: "people", log: true, trend: true })
 */
export function scatterChart(frame: AnyFrame, options: ScatterChartOptions): Figure {
  checkChartOptions(options, [...OPTIONS, ...FACET_OPTIONS]);
  const { by, size, log = false, logX = log, logY = log, trend = false } = options;
  for (const [name, value] of Object.entries({ log, logX, logY, trend })) checkBoolean(name, value);
  // Dates and names can lie along x, but have no logarithm and no trend.
  const xs = (logX || trend ? columnNumbers : columnValues)(frame, options.x);
  const x = { label: options.xLabel ?? options.x, values: xs as (number | null)[], log: logX };
  const y = {
    label: options.yLabel ?? options.y,
    values: columnNumbers(frame, options.y),
    log: logY,
  };
  const sizes = size === undefined ? undefined : sizesOf(frame, size);
  const shades = shadesOf(frame, by);
  const groups = groupsOf(frame, shades ? undefined : by);
  const nameColumn = options.label ?? usualColumns(frame, "name").at(0);
  const names = nameColumn === undefined ? undefined : columnValues(frame, nameColumn);
  const sizeref = (2 * (extent(sizes ?? [])[1] || 1)) / LARGEST_DOT ** 2;
  const hover = [
    ...(names ? ["<b>%{text}</b>"] : []),
    `${plain(x.label)}: %{x}`,
    `${plain(y.label)}: %{y:,.5~r}`,
    ...(sizes ? [`${plain(size)}: %{marker.size:,.5~r}`] : []),
    ...(shades ? [`${plain(by)}: %{marker.color}`] : []),
  ].join("<br>");
  const hasLegend = by !== undefined && !shades;
  const full = credited(options, frame);

  function dots({ name, rows }: Group, i: number): PlotlyObject {
    const pick = <T>(values: readonly T[]): T[] => rows.map((row) => values[row]);
    return {
      type: "scatter",
      mode: "markers",
      name: plain(hasLegend ? name : y.label),
      legendgroup: plain(name),
      x: pick(xs).map(onAxis),
      y: pick(y.values),
      ...(names && { text: pick(names).map((text) => plain(text ?? "")) }),
      marker: {
        ...(shades
          ? { color: pick(shades), coloraxis: "coloraxis" }
          : { color: colorAt(i, options) }),
        ...(sizes
          ? { size: pick(sizes), sizemode: "area", sizeref, sizemin: 2 }
          : { size: xs.length > 1000 ? 5 : 8 }),
        symbol: SYMBOLS[roundAt(i, options) % SYMBOLS.length],
        opacity: 0.75,
        line: { color: shades ? RULE : PAPER, width: 0.5 },
      },
      hovertemplate: hasLegend ? hover : `${hover}<extra></extra>`,
    };
  }

  function draw(rows: Rows): Figure {
    const whole = rows.filter((row) =>
      [xs, y.values, sizes, shades].every((values) => values?.[row] !== null),
    );
    const drawn = whole.filter((row) =>
      [x, y].every(({ values, log }) => !log || values[row]! > 0),
    );
    const parts = within(groups, drawn);
    const trends = parts.map((part) => (trend ? trendOf(part, x, y) : undefined));
    const lines = trends.flatMap((line, i) =>
      line
        ? {
            type: "scatter",
            mode: "lines",
            name: plain(hasLegend ? parts[i].name : "Trend"),
            legendgroup: plain(parts[i].name),
            showlegend: false,
            x: line.x,
            y: line.y,
            line: { color: hasLegend ? colorAt(i, options) : INK, width: 2 },
            hovertemplate: line.text,
          }
        : [],
    );
    const notes = [
      ...(sizes ? [`A dot's area shows ${size}`] : []),
      ...(trends[0] && !hasLegend && options.facet === undefined ? [trends[0].text] : []),
      ...leftOut(rows.length - whole.length, "a value is missing"),
      ...leftOut(whole.length - drawn.length, "a log axis cannot show 0 or less"),
    ];
    const onLog = ({ label, values }: Scale): PlotlyObject =>
      logAxis(
        label,
        drawn.map((row) => values[row]),
      );
    return figure([...parts.map(dots).filter((_, i) => parts[i].rows.length > 0), ...lines], {
      ...baseLayout({ ...full, notes }, 420),
      ...limitLines(options.limits, logY),
      xaxis: logX ? onLog(x) : axis(x.label),
      yaxis: logY ? onLog(y) : valueAxis(y.label),
      ...(shades && { coloraxis: shadeAxis(by!, shades) }),
      showlegend: hasLegend,
      legend: { itemsizing: "constant", tracegroupgap: 0 },
    });
  }
  return faceted(frame, full, draw);
}
