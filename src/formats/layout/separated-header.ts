/** Finds the header among the rows above the data, where cells are separated. */
import { digitsOf, isNumber, isWord, isYear } from "../cells/cell";
import { hasTwins } from "../cells/column-key";
import { filledCount, type Cells } from "../cells/line";
import { isUnit, namesLabels, namesTime, wordCount } from "../cells/phrases";
import { count, whether } from "../guesses/rules";
import { isContent, type Row, type RowReader } from "../rows/row-reader";
import type { HeaderRow } from "./head";
import { isSettingAbove } from "./settings";
import { isDashes, isUnitsRow, wordsOverNumbers, type Shape } from "./shape";
import { isTitle } from "./titles";

const MAX_HEADER_ROWS = 4;

const lastFilled = (cells: Cells): number => cells.findLastIndex((cell) => cell !== "");

/** Whether a row has a field for each column, and names most of them. */
function fits(cells: Cells, shape: Shape): boolean {
  const lastUsed = Math.max(...shape.rows.map((row) => lastFilled(row.cells)));
  if (cells.length <= Math.min(lastUsed, shape.width - 1)) return false;
  if (lastFilled(cells) >= shape.width) return false;
  const used = Math.max(...shape.rows.map((row) => filledCount(row.cells)));
  const named = count(shape.numberColumns, (i) => cells[i] !== "");
  if (filledCount(cells) === 1 && used > 1) return cells[0] === "" && used === 2 && named > 0;
  return 2 * named >= shape.numberColumns.length && 2 * filledCount(cells) >= used;
}

/** The first column that is in use. */
const keyOf = (shape: Shape): number => shape.rows[0].cells.findIndex((cell) => cell !== "");

/** Does a row under the names go on with them? It may be a first row of data with a word in it. */
const continuesHeader = whether<{ cells: Cells; shape: Shape }>({
  "yes: dashes for units": ({ cells, shape }) =>
    isDashes(cells) && (shape.rows[0].cells[0].length > 1 || shape.numberColumns[0] === 0),
  "no: a number, or no word, over the numbers": ({ cells, shape }) => {
    const over = shape.numberColumns.map((i) => cells[i]);
    return over.some(isNumber) || !over.some(isWord);
  },
  "yes: several units": ({ cells, shape }) =>
    wordsOverNumbers(cells, shape) > 1 && isUnitsRow(cells, shape),
  "no: a label such as the rows have": ({ cells, shape }) => {
    const [label, first] = [cells[keyOf(shape)], shape.rows[0].cells[keyOf(shape)]];
    const isName = /^units?\b/i.test(label) || isUnit(label) || namesLabels(label);
    return /^\p{L}/u.test(first) && isWord(label) && !isName;
  },
  "no: a word that is written as its column's cells are": ({ cells, shape: { rows } }) =>
    cells.some(
      (cell, i) => isWord(cell) && rows.some((row) => digitsOf(row.cells[i]) === digitsOf(cell)),
    ),
  "yes: words with no label": ({ cells, shape }) => cells[keyOf(shape)] === "",
  "yes: a name such as date, over dates": ({ cells, shape }) =>
    namesTime(cells[keyOf(shape)]) && /^\d+\D\d/.test(shape.rows[0].cells[keyOf(shape)]),
  "yes: one unit": ({ cells, shape }) => isUnitsRow(cells, shape),
  "yes: several words, where the rows start with a number": ({ cells, shape }) =>
    shape.numberColumns[0] === keyOf(shape) && wordsOverNumbers(cells, shape) > 1,
});

export function groupsNames(upper: Cells, names: Cells, shape: Shape): boolean {
  if (filledCount(upper.slice(1)) === 0 || upper.length < shape.width) return false;
  if (upper.some((cell) => wordCount(cell) > 8)) return false;
  const fillsHole = shape.numberColumns.some((i) => i > 0 && names[i] === "" && upper[i] !== "");
  const labels = upper.slice(1).filter(Boolean);
  const areYears = labels.length > 1 && labels.every(isYear) && !names.some(isNumber);
  return hasTwins(names) || fillsHole || (areYears && filledCount(names) > filledCount(upper));
}

/**
 * The header's first row, or -1. The lowest row that could be names may be a lower row of the header,
 * or data with a word among its numbers, so the search goes on upwards until it meets a title.
 */
function findTop(reader: RowReader, rows: readonly Row[], shape: Shape): number {
  const isNames = ({ cells }: Row): boolean =>
    fits(cells, shape) && shape.numberColumns.some((i) => isWord(cells[i]) || isYear(cells[i]));
  const isSingleSpaced = shape.rows.length > 1 && shape.rows[0].end === shape.rows[1].at;
  let top = rows.findLastIndex(isNames);
  for (let i = top - 1; i >= 0; i--) {
    const [row, below, { cells }] = [rows[i], rows[i + 1], rows[i]];
    if (isSingleSpaced && row.end !== below.at && !isUnitsRow(below.cells, shape)) break;
    if (isSettingAbove({ cells, names: rows[top].cells })) break;
    const isCandidate = isNames(row) && 2 * filledCount(cells) > filledCount(rows[top].cells);
    if (isCandidate && !isTitle({ reader, row, below, shape })) top = i;
    // What might be a row of data is passed over. A remark in a column of numbers cannot be one.
    else if (cells.length !== shape.width) break;
    else if (isCandidate || wordsOverNumbers(cells, shape) === 0) continue;
    else if (!continuesHeader({ cells, shape }) && !isUnitsRow(rows[top].cells, shape)) break;
  }
  return top;
}

export function findHeader(reader: RowReader, above: readonly Row[], shape: Shape): HeaderRow[] {
  const rows = above.filter(isContent);
  const top = findTop(reader, rows, shape);
  if (top < 0) return [];
  const names = rows[top].cells;
  const lacksNames = hasTwins(names) || shape.numberColumns.some((i) => i > 0 && !names[i]);
  const isLower = (i: number): boolean =>
    continuesHeader({ cells: rows[i].cells, shape }) ||
    (lacksNames && i + 1 < rows.length && isUnitsRow(rows[i + 1].cells, shape)) ||
    (i === top + 1 && lacksNames && wordsOverNumbers(rows[i].cells, shape) > 1);
  let end = top + 1;
  while (end < rows.length && end - top < MAX_HEADER_ROWS && isLower(end)) end++;
  const isGrouped =
    rows[top - 1]?.end === rows[top].at &&
    groupsNames(rows[top - 1].cells, names, shape) &&
    (end === top + 1 || isUnitsRow(rows[top + 1].cells, shape));
  return rows.slice(isGrouped ? top - 1 : top, end).map((row) => ({ row, cells: row.cells }));
}
