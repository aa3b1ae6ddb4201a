/** Reading a frame as lines, for line and area charts. */
import { quote, reject } from "../../common/check";
import { countryRows, yearColumns } from "../../countries/country-table";
import {
  columnNumbers,
  columnValues,
  frameTable,
  type AnyFrame,
  type Cell,
} from "../../frames/frame";
import { describedAs, labelOf } from "./described-as";
import { groupsOf, within, type Rows } from "./groups";
import { leftOut } from "../plotly/text";

export interface SeriesOptions {
  /** Leave out `x` and `y` for a wide table, which has a column for each year. */
  x?: string;
  /** A column, or several. An object gives each column's name in the legend. */
  y?: string | readonly string[] | Readonly<Record<string, string>>;
  /** A column with a series for each of its values, such as "country". */
  by?: string;
  /** Default: the columns' names. Give the units. */
  xLabel?: string;
  yLabel?: string;
}

export interface Line {
  readonly name: string;
  /** Its value in the column `by`, where its name says more than that. */
  readonly group?: string;
  readonly x: readonly Cell[];
  readonly y: readonly (number | null)[];
}

export interface Series {
  readonly xLabel: string;
  readonly yLabel: string;
  /** Every line, in the same order for any rows, so that it keeps its colour. It may be empty. */
  readonly linesIn: (rows: Rows) => Line[];
  /** What the lines leave out of those rows. */
  readonly notesOn: (rows: Rows) => string[];
}

/** Numbers and ISO dates, which have an order of their own. */
const hasOrder = (value: Cell): boolean =>
  typeof value === "number" || /^\d{4}-\d\d/.test(String(value));

/** A frame sorted by something else would otherwise draw a scribble. */
export function inOrder<T>(items: readonly T[], xOf: (item: T) => Cell): readonly T[] {
  if (!items.every((item) => hasOrder(xOf(item)))) return items;
  return items.toSorted((a, b) => Number(xOf(a)! > xOf(b)!) - Number(xOf(a)! < xOf(b)!));
}

function longSeries(frame: AnyFrame, { x, y, by }: SeriesOptions): Series {
  if (x === undefined) reject("x", "a column's name", x);
  if (y === undefined || y === null) reject("y", "a column's name, or several", y);
  const xs = columnValues(frame, x);
  const labels: [string, string][] =
    typeof y === "object" && !Array.isArray(y)
      ? Object.entries(y)
      : ([y].flat() as string[]).map((name) => [name, labelOf(frame, name)]);
  const columns = labels.map(([name, label]) => ({ label, ys: columnNumbers(frame, name) }));
  const groups = groupsOf(frame, by).map(({ name, rows }) => ({
    name,
    rows: inOrder(
      rows.filter((row) => xs[row] !== null),
      (row) => xs[row],
    ),
  }));
  const nameOf = (group: string, label: string): string =>
    by === undefined ? label : columns.length > 1 ? `${group}: ${label}` : group;
  return {
    xLabel: x,
    yLabel: columns.length === 1 ? columns[0].label : "",
    linesIn: (wanted) =>
      columns.flatMap(({ label, ys }) =>
        within(groups, wanted).map(({ name, rows }) => ({
          name: nameOf(name, label),
          ...(by !== undefined && { group: name }),
          x: rows.map((row) => xs[row]),
          y: rows.map((row) => ys[row]),
        })),
      ),
    notesOn: (rows) => leftOut(rows.filter((row) => xs[row] === null).length, `${x} is missing`),
  };
}

function wideSeries(frame: AnyFrame, by: string | undefined): Series {
  const all = yearColumns(frame).map(([year, column]) => ({
    year,
    ys: columnNumbers(frame, column),
  }));
  if (all.length === 0)
    throw new Error(
      `Give the options "x" and "y": the frame has no column for each year. Its columns are ${frame.columns.slice(0, 12).map(quote).join(", ")}.`,
    );
  const hasValues = ({ ys }: (typeof all)[number]): boolean => ys.some((y) => y !== null);
  const years = all.slice(Math.max(0, all.findIndex(hasValues)), all.findLastIndex(hasValues) + 1);
  const names =
    by === undefined && frame.shape[0] > 1
      ? countryRows(frame).names
      : columnValues(frame, by ?? frame.columns[0]);
  const lines = names.map((name, row) => ({
    name: String(name ?? "(missing)"),
    x: years.map(({ year }) => year),
    y: years.map(({ ys }) => ys[row]),
  }));
  return {
    xLabel: "Year",
    yLabel: describedAs(frame) ?? "",
    linesIn(rows) {
      const wanted = new Set(rows);
      return lines.map((line, row) => (wanted.has(row) ? line : { ...line, x: [], y: [] }));
    },
    notesOn: () => [],
  };
}

export function seriesOf(frame: AnyFrame, options: SeriesOptions): Series {
  frameTable(frame); // Throws for anything but a frame.
  const isWide = options.x === undefined && options.y === undefined;
  const series = isWide ? wideSeries(frame, options.by) : longSeries(frame, options);
  const { xLabel = series.xLabel, yLabel = series.yLabel } = options;
  return { ...series, xLabel, yLabel };
}

/** The first x that a line has twice, if any: a sign that the frame needs `by`. */
export function repeatedX({ x }: Line): Cell | undefined {
  const seen = new Set<Cell>();
  return x.find((value) => seen.size === seen.add(value).size);
}
