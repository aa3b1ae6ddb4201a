/** Reading a frame as series, for line, area and stripes charts. */
import { checkArray, quote, reject } from "../../common/check";
import { usualColumns, yearColumns } from "../../countries/country-table";
import { columnNumbers, columnValues, frameTable } from "../../frames/frame";
import type { AnyFrame, Cell } from "../../frames/frame";
import { isMonthHeader } from "../../frames/verbs/make-dates";
import type { Numbers, Points, Range } from "../core/marks";
import { leftOut } from "../core/notes";
import { axisLabelOf, namesOf, numberColumns, partsOf, type Columns } from "./columns";
import { axisValues, isIsoDate } from "./dates";
import { describedAs } from "./described-as";
import { groupsOf, pick, within, type Rows } from "./groups";
import { nameOf, rowNames, yearsOf } from "./wide";

export interface SeriesOptions {
  /** Numbers, dates or names. Leave out `x` and `y` for a wide table, which has a column for each year. */
  x?: string;
  /** A column, or several. An object gives each column's name in the legend. */
  y?: Columns;
  /** A column with a series for each of its values, such as "country". */
  by?: string;
  /** Default: the columns' names. Give the units. */
  xLabel?: string;
  yLabel?: string;
}

export interface BandOption {
  /** The columns with the low and the high edge of a shaded band, around the first `y`. */
  band?: readonly string[];
}

export const SERIES_OPTIONS = ["x", "y", "by", "xLabel", "yLabel"];

export interface Series extends Points {
  readonly name: string;
  /** Its value in the column `by`, where its name says more than that. */
  readonly group?: string;
  readonly range?: Range;
}

export interface SeriesSet {
  /** In the same order for any rows, so that each keeps its colour. One may be empty. */
  readonly series: readonly Series[];
  readonly xLabel: string;
  readonly yLabel: string;
  /** What the series leave out. */
  readonly notes: readonly string[];
  /** Whether x is the year of rows that have a month too, so that it repeats. */
  readonly hasMonths?: boolean;
}

interface Reader {
  /** The frame's columns that are drawn. */
  readonly columns: readonly string[];
  /** Gives the series in some of the frame's rows, such as those of one panel. */
  readonly seriesIn: (rows: Rows) => SeriesSet;
}

type Options = SeriesOptions & BandOption & { facet?: string };

/** What to do about a year that repeats for each month. */
export const MAKE_DATES = "toDatetime(frame) makes dates from the years and months";

/** Numbers and ISO dates, which have an order of their own. */
export const hasOrder = (value: Cell): boolean => typeof value === "number" || isIsoDate(value);

/** A frame sorted by something else would otherwise draw a scribble. */
export function inOrder<T>(items: readonly T[], xOf: (item: T) => Cell): readonly T[] {
  if (!items.every((item) => hasOrder(xOf(item)))) return items;
  return items.toSorted((a, b) => Number(xOf(a)! > xOf(b)!) - Number(xOf(a)! < xOf(b)!));
}

function hasMonthsBeside(frame: AnyFrame, { x, by, facet }: Options): boolean {
  const months = frame.columns.filter((name) => isMonthHeader(name) && ![by, facet].includes(name));
  return (
    usualColumns(frame, "year").includes(x!) &&
    months.some((name) => new Set(columnValues(frame, name)).size > 1)
  );
}

function edgesOf(frame: AnyFrame, band: readonly string[]): Numbers[] {
  checkArray("band", band, "columns' names");
  if (band.length !== 2) reject("band", 'two columns, such as ["low", "high"]', band);
  return band.map((name) => columnNumbers(frame, name));
}

function longSeries(frame: AnyFrame, options: Options): Reader {
  const { x, y, by, band, xLabel, yLabel } = options;
  if (x === undefined) reject("x", "a column's name", x);
  const { values: xs, areDates, notes } = axisValues(frame, x);
  const columns = numberColumns(frame, "y", y);
  const [low, high] = band === undefined ? [] : edgesOf(frame, band);
  const groups = groupsOf(frame, by).map(({ name, rows }) => {
    const placed = rows.filter((row) => xs[row] !== null);
    return { name, rows: inOrder(placed, (row) => xs[row]) };
  });
  const hasMonths = !areDates && hasMonthsBeside(frame, options);

  const seriesIn = (wanted: Rows): SeriesSet => ({
    series: partsOf(columns, within(groups, wanted), by).map(({ rows, column, ...names }) => ({
      ...names,
      x: pick(xs, rows),
      y: pick(column.values, rows),
      ...(band &&
        column === columns[0] && { range: { low: pick(low, rows), high: pick(high, rows) } }),
    })),
    xLabel: xLabel ?? x,
    yLabel: yLabel ?? axisLabelOf(columns),
    notes: [
      ...notes,
      ...leftOut(wanted.filter((row) => xs[row] === null).length, `${x} is missing`),
    ],
    hasMonths,
  });
  return { columns: [x, ...namesOf(columns), ...(band ?? [])], seriesIn };
}

function wideSeries(frame: AnyFrame, options: Options): Reader {
  const { by, facet, xLabel = "Year", yLabel = describedAs(frame) ?? "" } = options;
  if (yearColumns(frame).length === 0)
    throw new Error(
      `Give the options "x" and "y": the frame has no column for each year. Its columns are ${frame.columns.slice(0, 12).map(quote).join(", ")}.`,
    );
  if (options.band !== undefined) throw new Error('The option "band" needs "x" and "y" too.');
  const years = yearsOf(frame);
  const names = by === undefined ? rowNames(frame, facet) : columnValues(frame, by).map(nameOf);

  function seriesIn(rows: Rows): SeriesSet {
    const wanted = new Set(rows);
    const series = names.map((name, row) => {
      const own = wanted.has(row) ? years : [];
      return { name, x: own.map(({ year }) => year), y: own.map(({ values }) => values[row]) };
    });
    return { series, xLabel, yLabel, notes: [] };
  }
  return { columns: years.map(({ name }) => name), seriesIn };
}

export function seriesOf(frame: AnyFrame, options: Options): Reader {
  frameTable(frame); // Throws for anything but a frame.
  const isWide = options.x === undefined && options.y === undefined;
  return isWide ? wideSeries(frame, options) : longSeries(frame, options);
}

/** The first x that a series has twice, if any: a sign that the frame needs `by`. */
export function repeatedX({ x }: Pick<Points, "x">): Cell | undefined {
  const seen = new Set<Cell>();
  return x.find((value) => seen.size === seen.add(value).size);
}
