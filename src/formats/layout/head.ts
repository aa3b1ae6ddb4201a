import type { Cells } from "../cells/line";
import type { Offset, Row, RowReader } from "../rows/row-reader";
import type { Shape } from "./shape";

/** A row of the header, with a cell for each column. */
export interface HeaderRow {
  row: Row;
  cells: Cells;
}

/** What stands at the top of a table: titles, then the header, then the first rows of data. */
export interface Head {
  /** The titles and comments, without blank rows. */
  titles: readonly Row[];
  /** Empty if the table has none. */
  header: readonly HeaderRow[];
  /** Where the rows of data start. */
  start: Offset;
  shape: Shape;
}

/** What has to be judged in one way for separated cells, and in another for lined-up ones. */
export interface HeadStyle {
  /** Whether `rows[i]`, which has a number in it, can be a table's first row. */
  startsData(rows: readonly Row[], i: number): boolean;
  /** The shape of the table whose first row of data is `rows[0]`. */
  shapeOf(reader: RowReader, rows: readonly Row[]): Shape;
  /** The header, among all the rows above the data. */
  findHeader(reader: RowReader, above: readonly Row[], shape: Shape): HeaderRow[];
  /** A row's names, one for each column, or nothing if they do not fit. */
  namesIn: (reader: RowReader, row: Row, shape: Shape) => Cells | undefined;
  /** Whether a row with numbers in it is a header all the same, given the rows below it. */
  numbersAreNames(cells: Cells, below: Shape): boolean;
  /** Whether what looks like names is only a title, given a row below it that could be names too. */
  yieldsTo(reader: RowReader, upper: HeaderRow, lower: Row, shape: Shape): boolean;
  /** Whether a row sorts the names below it into groups, which they need to be told apart. */
  groupsNames(upper: Cells, names: Cells, shape: Shape): boolean;
  /** The first row of a table with no header, or nothing if the rows `before` cannot be titles. */
  firstUnderTitles(reader: RowReader, before: readonly Row[], shape: Shape): Row | undefined;
}
