/** Finds the rows that name a table's columns. */
import {
  count,
  digitsOf,
  filledCount,
  firstFilled,
  isFigure,
  isRemark,
  isUnit,
  isWord,
  isYear,
  namesLabels,
  wordCount,
  type Cells,
} from "../cells/cell";

import { columnKey } from "../cells/column-key";
import { isContent, type Shape } from "./shape";
import type { Grid, Row } from "../rows/row-reader";

const MAX_NAME_ROWS = 4;

/** A row of the header, with a cell for each column. */
export interface NameRow {
  row: Row;
  cells: Cells;
}

export function hasTwins(names: Cells): boolean {
  const keys = names.filter((name) => name !== "").map(columnKey);
  return new Set(keys).size < keys.length;
}

const wordsOverFigures = (cells: Cells, shape: Shape): number =>
  count(shape.figureColumns, (i) => isWord(cells[i]));

/** With no label, a row of dashes says that the columns have no units. */
const isDashes = (cells: Cells): boolean =>
  cells.includes("-") && cells.every((cell) => cell === "" || cell === "-");

export function isUnitsRow(cells: Cells, shape: Shape): boolean {
  const units = count(shape.figureColumns, (i) => isUnit(cells[i]));
  const words = shape.figureColumns.map((i) => cells[i]).filter(isWord);
  // A date's format, such as YYYY, tips the balance.
  const isMostlyUnits = 2 * units + Number(/^y+$/i.test(words[0] ?? "")) > words.length;
  return isMostlyUnits || isDashes(cells) || /^units?:?$/i.test(firstFilled(cells));
}

const isKeyName = (cell: string): boolean =>
  /^(country|entity|region|name|area|site|station|scenario|model|sector|item)/i.test(cell);

/** Whether a row with figures in it is a header all the same, as in a table with a column a year. */
export function figuresAreNames(grid: Grid, cells: Cells, below: Shape): boolean {
  const figures = cells.filter(isFigure);
  const under = below.rows.map((row) => row.cells);
  if (under.length === 0) return cells.some(isWord) || figures.every((cell) => /^\d+$/.test(cell));
  if (wordsOverFigures(cells, below) > 0) return true;
  if (cells[0] === "" && under.every((row) => row[0] !== "")) return true;
  const holdsYears = (i: number): boolean =>
    under.every((row) => isYear(row[i])) &&
    under.some((row) => Math.abs(Number(row[i]) - Number(cells[i])) <= 100);
  // Values such as 2000 look like years too, so over those it is for the label to tell.
  const isOverYears = cells.some((cell, i) => isYear(cell) && holdsYears(i));
  if (figures.every(isYear) !== isOverYears) return !isOverYears;
  if (grid.kind === "spaced") return false;
  // As pandas and Danfo number columns.
  if (figures[0] === "0" && figures.every((cell, i) => cell === String(i))) return true;

  const label = cells.findIndex(isWord);
  if (label < 0) return false;
  const form = (cell = ""): string =>
    cell
      .replace(/\d/g, "9")
      .replace(/\p{Lu}+/gu, "A")
      .replace(/\p{Ll}+/gu, "a");
  // "Site A" is of a kind with "Site B".
  const stem = (cell = ""): string => cell.replace(/ \S+$/, " ");
  if (under.some((row) => stem(row[label]) === stem(cells[label]))) return false;
  const rises =
    !isOverYears &&
    figures.length > 2 &&
    figures.every((cell, i) => i === 0 || Number(cell) > Number(figures[i - 1]));
  const isLikeBelow = under.some((row) => form(row[label])[0] === form(cells[label])[0]);
  return !/\d/.test(cells[label]) && (isKeyName(cells[label]) || rises || !isLikeBelow);
}

/** Whether a row that is split by a separator has a field for each column, and names most of them. */
function fits(cells: Cells, shape: Shape): boolean {
  const lastUsed = Math.max(
    ...shape.rows.map((row) => row.cells.findLastIndex((cell) => cell !== "")),
  );
  if (
    cells.length <= Math.min(lastUsed, shape.width - 1) ||
    cells.findLastIndex((cell) => cell !== "") >= shape.width
  )
    return false;
  const used = Math.max(...shape.rows.map((row) => filledCount(row.cells)));
  const named = count(shape.figureColumns, (i) => cells[i] !== "");
  if (filledCount(cells) === 1 && used > 1) return cells[0] === "" && used === 2 && named > 0;
  return 2 * named >= shape.figureColumns.length && 2 * filledCount(cells) >= used;
}

/** Whether a row under the names goes on with them, and is not a first row of data with a word in it. */
function continuesNames(cells: Cells, shape: Shape): boolean {
  if (isDashes(cells) && shape.rows[0].cells[0].length > 1) return true;
  const words = wordsOverFigures(cells, shape);
  if (words === 0 || shape.figureColumns.some((i) => isFigure(cells[i]))) return false;
  const isLikeData = (cell: string, i: number): boolean =>
    isWord(cell) && shape.rows.some((row) => digitsOf(row.cells[i]) === digitsOf(cell));
  const key = shape.rows[0].cells.findIndex((cell) => cell !== "");
  const isLabelled =
    /^\p{L}/u.test(shape.rows[0].cells[key]) &&
    isWord(cells[key]) &&
    !/^units?\b/i.test(cells[key]) &&
    !isUnit(cells[key]) &&
    !namesLabels(cells[key]);
  if (isLabelled || cells.some(isLikeData)) return words > 1 && isUnitsRow(cells, shape);
  return (
    cells[key] === "" || isUnitsRow(cells, shape) || (shape.figureColumns[0] === key && words > 1)
  );
}

/** A title may have as many commas as the table. There they have a space after them. */
function isTitle(grid: Grid, row: Row, below: Row, shape: Shape): boolean {
  if (isRemark(firstFilled(row.cells)) && !isUnitsRow(below.cells, shape)) return true;
  const isWordy = (cell: string): boolean => isRemark(cell) || wordCount(cell) > 4;
  if (
    filledCount(row.cells) < filledCount(below.cells) &&
    row.cells.some(isWordy) &&
    !hasTwins(below.cells)
  )
    return true;
  const isWholeHeader =
    shape.figureColumns[0] === 0 && below.cells.every(isWord) && !isUnitsRow(below.cells, shape);
  if (isWholeHeader && shape.width === 2 && row.cells.some((cell) => wordCount(cell) > 3))
    return true;
  const isSpacedOut = (one: Row): boolean => grid.textOf(one).includes(`${grid.separator} `);
  const isSentence =
    row.cells.length > 1 && row.cells.join(", ") === grid.textOf(row) && !isSpacedOut(below);
  return (
    grid.kind === "delimited" &&
    isSentence &&
    !isSpacedOut(shape.rows[0]) &&
    !isUnitsRow(below.cells, shape)
  );
}

/** Whether a row gives each field of the row below a name of its own, so that one can only be data. */
export function namesEach(grid: Grid, { row, cells }: NameRow, below: Row, shape: Shape): boolean {
  const isCorner = (i: number): boolean => i === 0 && !isKeyName(below.cells[0]);
  return (
    below.cells.every((cell, i) => cell === "" || Boolean(cells[i]) || isCorner(i)) &&
    !hasTwins(cells) &&
    !isTitle(grid, row, below, shape)
  );
}

/** Whether a row above the names sorts them into groups, which they need to be told apart. */
export function groupsNames(upper: Cells, names: Cells, shape: Shape): boolean {
  if (
    filledCount(upper.slice(1)) === 0 ||
    upper.length < shape.width ||
    upper.some((cell) => wordCount(cell) > 8)
  )
    return false;
  const fillsHole = shape.figureColumns.some((i) => i > 0 && names[i] === "" && upper[i] !== "");
  return hasTwins(names) || fillsHole;
}

/**
 * The header's first row, or -1. The lowest row that could be names may be a lower row of the header,
 * or data with a word among its figures, so the search goes on upwards until it meets a title.
 */
function findTopName(grid: Grid, rows: readonly Row[], shape: Shape): number {
  const isNames = ({ cells }: Row): boolean =>
    fits(cells, shape) && shape.figureColumns.some((i) => isWord(cells[i]) || isYear(cells[i]));
  const isSingleSpaced = shape.rows.length > 1 && shape.rows[0].end === shape.rows[1].at;
  let top = rows.findLastIndex(isNames);
  for (let i = top - 1; i >= 0; i--) {
    const [row, below, names] = [rows[i], rows[i + 1], rows[top].cells];
    if (isSingleSpaced && row.end !== below.at && !isUnitsRow(below.cells, shape)) break;
    const isCandidate = isNames(row) && 2 * filledCount(row.cells) > filledCount(names);
    if (isCandidate && !isTitle(grid, row, below, shape)) top = i;
    // What might be a row of data is passed over. A note in a column of figures cannot be one.
    else if (row.cells.length !== shape.width) break;
    else if (
      !isCandidate &&
      wordsOverFigures(row.cells, shape) > 0 &&
      !continuesNames(row.cells, shape)
    )
      break;
  }
  return top;
}

/** The header among the rows above the figures, for text with a separator and for sheets. */
export function findSplitNames(grid: Grid, above: readonly Row[], shape: Shape): NameRow[] {
  const rows = above.filter(isContent);
  const top = findTopName(grid, rows, shape);
  if (top < 0) return [];
  const names = rows[top].cells;
  const lacksNames = hasTwins(names) || shape.figureColumns.some((i) => i > 0 && !names[i]);
  const isLower = (i: number): boolean =>
    continuesNames(rows[i].cells, shape) ||
    (i === top + 1 && lacksNames && wordsOverFigures(rows[i].cells, shape) > 1);
  let end = top + 1;
  while (end < rows.length && end - top < MAX_NAME_ROWS && isLower(end)) end++;
  const isGrouped =
    rows[top - 1]?.end === rows[top].at && groupsNames(rows[top - 1].cells, names, shape);
  return rows
    .slice(
      isGrouped && (end === top + 1 || isUnitsRow(rows[top + 1].cells, shape)) ? top - 1 : top,
      end,
    )
    .map((row) => ({ row, cells: row.cells }));
}
