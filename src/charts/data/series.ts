/** Reading a frame as series, for line and area charts. */
import { quote, reject } from "../../common/check";
import { countryRows, yearColumns } from "../../countries/country-table";
import { columnNumbers, columnValues, frameTable } from "../../frames/frame";
import type { AnyFrame, Cell } from "../../frames/frame";
import type { Points } from "../core/marks";
import { leftOut } from "../core/notes";
import { describedAs, labelOf } from "./described-as";
import { groupsOf, pick, within, type Rows } from "./groups";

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

export const SERIES_OPTIONS = ["x", "y", "by", "xLabel", "yLabel"];

export interface Series extends Points {
  readonly name: string;
  /** Its value in the column `by`, where its name says more than that. */
  readonly group?: string;
}

export interface SeriesSet {
  /** In the same order for any rows, so that each keeps its colour. One may be empty. */
  readonly series: readonly Series[];
  readonly xLabel: string;
  readonly yLabel: string;
  /** What the series leave out. */
  readonly notes: readonly string[];
}

/** Gives the series in some of a frame's rows, such as those of one panel. */
type Reader = (rows: Rows) => SeriesSet;

/** Numbers and ISO dates, which have an order of their own. */
const hasOrder = (value: Cell): boolean =>
  typeof value === "number" || /^\d{4}-\d\d/.test(String(value));

/** A frame sorted by something else would otherwise draw a scribble. */
export function inOrder<T>(items: readonly T[], xOf: (item: T) => Cell): readonly T[] {
  if (!items.every((item) => hasOrder(xOf(item)))) return items;
  return items.toSorted((a, b) => Number(xOf(a)! > xOf(b)!) - Number(xOf(a)! < xOf(b)!));
}

function longSeries(frame: AnyFrame, { x, y, by, xLabel, yLabel }: SeriesOptions): Reader {
  if (x === undefined) reject("x", "a column's name", x);
  if (y === undefined || y === null) reject("y", "a column's name, or several", y);
  const xs = columnValues(frame, x);
  const labels: [string, string][] =
    typeof y === "object" && !Array.isArray(y)
      ? Object.entries(y)
      : ([y].flat() as string[]).map((name) => [name, labelOf(frame, name)]);
  const columns = labels.map(([name, label]) => ({ label, ys: columnNumbers(frame, name) }));
  const groups = groupsOf(frame, by).map(({ name, rows }) => {
    const placed = rows.filter((row) => xs[row] !== null);
    return { name, rows: inOrder(placed, (row) => xs[row]) };
  });
  const nameOf = (group: string, label: string): string =>
    by === undefined ? label : columns.length > 1 ? `${group}: ${label}` : group;
  return (wanted) => ({
    series: columns.flatMap(({ label, ys }) =>
      within(groups, wanted).map(({ name, rows }) => ({
        name: nameOf(name, label),
        ...(by !== undefined && { group: name }),
        x: pick(xs, rows),
        y: pick(ys, rows),
      })),
    ),
    xLabel: xLabel ?? x,
    yLabel: yLabel ?? (columns.length === 1 ? columns[0].label : ""),
    notes: leftOut(wanted.filter((row) => xs[row] === null).length, `${x} is missing`),
  });
}

function wideSeries(frame: AnyFrame, options: SeriesOptions): Reader {
  const { by, xLabel = "Year", yLabel = describedAs(frame) ?? "" } = options;
  const all = yearColumns(frame).map(([year, name]) => ({ year, ys: columnNumbers(frame, name) }));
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
  return (rows) => {
    const wanted = new Set(rows);
    const series = names.map((name, row) => {
      const own = wanted.has(row) ? years : [];
      const [x, y] = [own.map(({ year }) => year), own.map(({ ys }) => ys[row])];
      return { name: String(name ?? "(missing)"), x, y };
    });
    return { series, xLabel, yLabel, notes: [] };
  };
}

export function seriesOf(frame: AnyFrame, options: SeriesOptions): Reader {
  frameTable(frame); // Throws for anything but a frame.
  const isWide = options.x === undefined && options.y === undefined;
  return isWide ? wideSeries(frame, options) : longSeries(frame, options);
}

/** The first x that a series has twice, if any: a sign that the frame needs `by`. */
export function repeatedX({ x }: Series): Cell | undefined {
  const seen = new Set<Cell>();
  return x.find((value) => seen.size === seen.add(value).size);
}
