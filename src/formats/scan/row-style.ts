/** What the two styles of rows have to answer, and the rules that they share. */
import { isBlank, isComment, isDivider, type Cells } from "../cells/line";
import type { Rules } from "../guesses/rules";
import type { Shape } from "../layout/shape";
import type { PlainLine } from "../rows/plain-line";
import type { Row } from "../rows/row-reader";
import type { Repair } from "../rows/spans";
import type { Pattern } from "./pattern";

export type RowKind = "data" | "blank" | "comment" | "header" | "footer";

/** A row that is not plainly data, in its table. */
export interface Held {
  table: Pattern;
  row: Row;
  cells: Cells;
  text: string;
  /** Whether it has a cell for each column. */
  fits: boolean;
}

/** A held row with no row of data after it. */
export interface Last extends Held {
  /** Whether a blank line or a comment stands before it, and whether sentences follow it. */
  isApart: boolean;
  isAboveProse: boolean;
}

export interface RowStyle {
  /** Whether a row that fits is data beyond doubt, in a table of numbers. */
  isData(table: Pattern, cells: Cells): boolean;
  /** The same for a plain line, of which so many cells are filled, and so many are numbers. */
  isPlainData(table: Pattern, line: PlainLine, filled: number, numbers: number): boolean;
  /** A row of the wrong width as one that fits, if that is beyond doubt. */
  repair?(table: Pattern, row: Row, held: readonly Row[]): Repair | undefined;
  /** What a held row is, taken alone. Data, if no rule applies. */
  kindOf(held: Held): RowKind | undefined;
  /** Whether a held row that is mostly numbers is surely one of the table's. */
  isRow(table: Pattern, cells: Cells): boolean;
  /** Whether a line of the wrong width is written as the rows are, and so is a faulty one. */
  isBroken(last: Last): boolean;
  startsFooter(last: Last): boolean;
  /** Whether rows of another width, under names, are a table and not sentences. */
  isTable(shape: Shape): boolean;
}

export const KINDS: Rules<Held, RowKind> = {
  "a blank line, or a divider": ({ cells }) =>
    isBlank(cells) || isDivider(cells) ? "blank" : undefined,
  "the header again": ({ table, row }) => (table.repeatsHeader(row) ? "header" : undefined),
  "a comment": ({ cells }) => (isComment(cells) ? "comment" : undefined),
};
