/** How to find a table's head in text that is lined up with spaces. */
import { isNumber, isWord, isYear } from "../cells/cell";
import { isComment, isMostlyNumbers, namesYears, type Cells } from "../cells/line";
import { commonest, whether } from "../guesses/rules";
import { isContent, type Row, type RowReader } from "../rows/row-reader";
import { lineUpNames, spansOf, type Span } from "../rows/spans";
import type { HeadStyle } from "./head";
import { findLinedUpHeader, isPhrase, uncomment } from "./lined-up-header";
import { BY_NUMBERS, candidateOf } from "./numbers-as-names";
import { numberColumnsOf, rowsAlike, type Shape } from "./shape";
import { namesEach } from "./titles";

const patternOf = (cells: Cells): string => cells.map((cell) => Number(isWord(cell))).join("");

/** Whether two lines have words and numbers in the same order, however many words stand together. */
const isSameOrder = (one: Cells, other: Cells): boolean =>
  patternOf(one).replace(/1+/g, "1") === patternOf(other).replace(/1+/g, "1");

/** Is a line with a number in it data? Split at its spaces, any sentence may have one. */
const isData = whether<{ above?: Cells; cells: Cells; below: readonly Cells[] }>({
  "no: a number alone on its line": ({ cells }) => cells.length < 2,
  "no: a range of years, or the table's size, above it": ({ cells, below }) => {
    const isPair = cells.length === 2 && cells.every((cell) => /^\d+$/.test(cell));
    return isPair && below.length > 0 && below.every((next) => next.length > 4);
  },
  "no: a label and numbers, above a line with none": ({ above, cells, below: [next] }) => {
    if (!isMostlyNumbers(cells) || !isWord(cells[0]) || !next || next.some(isNumber)) return false;
    return above?.length !== cells.length || next.length !== cells.length || above.some(isNumber);
  },
  "yes: a line that is mostly numbers": ({ cells }) => isMostlyNumbers(cells),
  "yes: words and numbers as in the next lines": ({ cells, below }) =>
    below.length > 0 && below.every((next) => patternOf(next) === patternOf(cells)),
  "yes: the only row under its names": ({ above, cells, below }) =>
    below.length === 0 && above?.length === cells.length,
});

function shapeOf(reader: RowReader, content: readonly Row[]): Shape {
  const rows = rowsAlike(content, (cells, first) => {
    return !cells.some(isNumber) || isWord(cells[0]) !== isWord(first[0]);
  });
  const rowsOf = (width: number): Row[] => rows.filter(({ cells }) => cells.length === width);
  const spansAt = (width: number): Span[] | undefined => spansOf(reader, rowsOf(width));

  // Missing values may be left blank, in most rows even.
  const usual = commonest(rows.map(({ cells }) => cells.length));
  const wordless = rows.filter(({ cells }) => !cells.slice(1).some(isWord));
  const widest = Math.max(usual, ...wordless.map(({ cells }) => cells.length));
  const edges = new Set(spansAt(widest)?.map(({ end }) => end));
  const keepsEdges = spansAt(usual)?.every(({ end }) => edges.has(end));
  const isNoSlip = rows[0]?.cells.length === widest || rowsOf(widest).length > 1;
  const width = keepsEdges && isNoSlip ? widest : usual;

  // Where each record takes two lines, the second is not a row with a blank in it.
  const alternates = ({ cells }: Row, i: number): boolean =>
    (cells.length === width) === (i % 2 === 0) && cells[0] === rows[i - (i % 2)].cells[0];
  const spans = rows.length > 3 && rows.every(alternates) ? undefined : spansAt(width);
  return { rows, width, spans, numberColumns: numberColumnsOf(rowsOf(width), width) };
}

const namesIn = (reader: RowReader, row: Row, shape: Shape): Cells | undefined =>
  lineUpNames(uncomment(reader.textOf(row)), shape);

const numbersAreNames = whether(BY_NUMBERS);

export const LINED_UP: HeadStyle = {
  startsData(rows, i) {
    const below = rows.slice(i + 1, i + 3).map(({ cells }) => cells);
    return isData({ above: rows[i - 1]?.cells, cells: rows[i].cells, below });
  },
  shapeOf,
  findHeader(reader, above, shape) {
    // Comments may stand under the header, and so may a first row that has a word too many.
    const content = above.filter(isContent);
    const end = content.findLastIndex(({ cells }) => !isSameOrder(cells, shape.rows[0].cells)) + 1;
    for (const rows of [above, content, content.slice(0, end)]) {
      const header = findLinedUpHeader(reader, rows, shape, namesIn);
      if (header.length > 0) return header;
    }
    return [];
  },
  namesIn,
  numbersAreNames: (cells, below) => numbersAreNames(candidateOf(cells, below)),
  yieldsTo(reader, upper, lower, shape) {
    if (!namesYears(lower.cells) && !lower.cells.some(isWord)) return false;
    // Split at its spaces, a title may have a word for each column.
    const line = reader.textOf(upper.row).trim();
    const isTitleLike = isComment(upper.row.cells) || (isPhrase(line) && /^\p{Lu}/u.test(line));
    // One year alone, or years before the industrial age, are more likely values.
    const years = lower.cells.filter(isYear);
    const mayBeValues = years.length === 1 || years.some((year) => Number(year) < 1750);
    return (isTitleLike && !mayBeValues) || !namesEach(reader, upper, lower, shape);
  },
  // Groups cannot be counted off against the names. `findHeader` places them by where they stand.
  groupsNames: () => false,
  firstUnderTitles(_reader, before, { rows: [first] }) {
    // A first row with a word too many is no title: it gets the error that a later one would.
    const isRow = ({ cells }: Row): boolean =>
      isSameOrder(cells, first.cells) && cells.some((cell) => isNumber(cell) && !isYear(cell));
    return before[before.findLastIndex((row) => !isRow(row)) + 1] ?? first;
  },
};
