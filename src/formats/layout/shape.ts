/** The look of a table's first rows of data, and of the other rows when held against them. */
import { isNumber, isWord } from "../cells/cell";
import { firstFilled, type Cells } from "../cells/line";
import { isUnit } from "../cells/phrases";
import { count } from "../guesses/rules";
import type { Row } from "../rows/row-reader";
import type { Span } from "../rows/spans";

export interface Shape {
  rows: readonly Row[];
  /** The usual number of fields. */
  width: number;
  numberColumns: readonly number[];
  /** For text that is lined up with spaces. */
  spans?: readonly Span[];
}

export const LOOK_AHEAD = 60;

/** The first row, and those after it up to one that is unlike it. */
export function rowsAlike(rows: readonly Row[], differ: (...pair: Cells[]) => boolean): Row[] {
  const ahead = rows.slice(0, LOOK_AHEAD);
  const length = ahead.findIndex(({ cells }, i) => i > 0 && differ(cells, ahead[0].cells));
  return length < 0 ? ahead : ahead.slice(0, length);
}

export function numberColumnsOf(rows: readonly Row[], width: number): number[] {
  const columns = Array.from({ length: width }, (_, i) => rows.map(({ cells }) => cells[i]));
  return columns.flatMap((cells, i) => (count(cells, isNumber) > count(cells, isWord) ? i : []));
}

export const wordsOverNumbers = (cells: Cells, shape: Shape): number =>
  count(shape.numberColumns, (i) => isWord(cells[i]));

/** With no label, a row of dashes says that the columns have no units. */
export const isDashes = (cells: Cells): boolean =>
  cells.includes("-") && cells.every((cell) => cell === "" || cell === "-");

export function isUnitsRow(cells: Cells, shape: Shape): boolean {
  const units = count(shape.numberColumns, (i) => isUnit(cells[i]));
  const words = shape.numberColumns.map((i) => cells[i]).filter(isWord);
  // A date's format, such as YYYY, tips the balance.
  const isMostlyUnits = 2 * units + Number(/^y+$/i.test(words[0] ?? "")) > words.length;
  return isMostlyUnits || isDashes(cells) || /^units?:?$/i.test(firstFilled(cells));
}
