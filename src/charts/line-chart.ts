import { quote, reject } from "../common/check";
import { columnNumbers, columnValues, type AnyFrame, type Cell } from "../frames/frame";
import { figure, type Figure, type PlotlyObject } from "./figure";
import {
  axis,
  baseLayout,
  checkChartOptions,
  colorAt,
  COLORS,
  limitLines,
  plain,
  valueAxis,
  type ChartOptions,
  type ColorOptions,
} from "./style";

export interface LineChartOptions extends ChartOptions, ColorOptions {
  x: string;
  /** A column, or several for a line each. An object gives each column's name in the legend. */
  y: string | readonly string[] | Readonly<Record<string, string>>;
  /** A column with a line for each of its values, such as "country". */
  by?: string;
  /** Default: the columns' names. Give the units. */
  xLabel?: string;
  yLabel?: string;
  /** A logarithmic y axis. Default: false. */
  log?: boolean;
  /** Levels to mark, by label. */
  limits?: Readonly<Record<string, number>>;
}

export interface Line {
  readonly name: string;
  readonly x: readonly Cell[];
  readonly y: readonly (number | null)[];
}

const DASHES = ["solid", "dash", "dot", "dashdot"];

function lineTrace({ name, x, y }: Line, i: number, options: ColorOptions): PlotlyObject {
  // A value between two gaps has no line to either side, and would not be seen.
  const isAlone = y.map((value, at) => value !== null && (y[at - 1] ?? y[at + 1] ?? null) === null);
  const dash = DASHES[Math.floor(i / (options.colors ?? COLORS).length) % DASHES.length];
  return {
    type: "scatter",
    name: plain(name),
    x: x.map((value) => (typeof value === "string" ? plain(value) : value)),
    y,
    line: { color: colorAt(i, options), width: 2.5, dash },
    ...(isAlone.includes(true)
      ? { mode: "lines+markers", marker: { size: isAlone.map((alone) => (alone ? 7 : 0)) } }
      : { mode: "lines" }),
    hovertemplate: "%{y:,.5~r}",
  };
}

export function drawLines(
  lines: readonly Line[],
  options: Omit<LineChartOptions, "x" | "y">,
): Figure {
  const { xLabel = "", yLabel = "", log, limits } = options;
  for (const { name, y } of log ? lines : []) {
    const lost = y.find((value) => value !== null && value <= 0);
    if (lost !== undefined) reject(`On a log scale, each value of ${quote(name)}`, "above 0", lost);
  }
  return figure(
    lines.map((line, i) => lineTrace(line, i, options)),
    {
      ...baseLayout(options),
      ...limitLines(limits),
      xaxis: axis(xLabel, { showgrid: false, zeroline: false }),
      yaxis: valueAxis(yLabel, log),
      showlegend: lines.length > 1,
      hovermode: "x unified",
    },
  );
}

/** The positions of the rows, by their value in a column. */
function rowsBy(groups: Cell[]): Map<Cell, number[]> {
  const rows = new Map<Cell, number[]>(groups.map((group) => [group, []]));
  groups.forEach((group, row) => rows.get(group)!.push(row));
  return rows;
}

/**
 * A line chart of a frame's columns, with gaps where values are missing.
 *
 * @throws If a column is unknown, or a `y` column is not numbers.
 * @example lineChart(toFrame(answer2(rows)), { x: "year", y: "energy_co2_emissions", source })
 */
export function lineChart(frame: AnyFrame, options: LineChartOptions): Figure {
  checkChartOptions(options, ["x", "y", "by", "xLabel", "yLabel", "log", "limits", "colors"]);
  const { x, y, by } = options;
  const names: unknown[] = [y].flat();
  const columns =
    typeof y === "object" && !Array.isArray(y)
      ? Object.entries(y)
      : names.map((name) => [name as string, name as string]);
  const xs = columnValues(frame, x);
  const groups = rowsBy(by === undefined ? xs.map(() => null) : columnValues(frame, by));

  const lines = columns.flatMap(([column, label]) => {
    const ys = columnNumbers(frame, column);
    return [...groups].map(([group, rows]) => {
      // A frame sorted by something else would otherwise draw a scribble.
      if (typeof xs[rows[0]] === "number") rows.sort((a, b) => Number(xs[a]) - Number(xs[b]));
      const name =
        by === undefined ? label : columns.length > 1 ? `${group}: ${label}` : String(group);
      return { name, x: rows.map((row) => xs[row]), y: rows.map((row) => ys[row]) };
    });
  });
  return drawLines(lines, {
    xLabel: x,
    yLabel: columns.length === 1 ? columns[0][1] : "",
    ...options,
  });
}
