/** Whether the rows that were held back are the top of another table. */
import { isNumber, isYear } from "../cells/cell";
import { filledCount, firstFilled, isComment, isMostlyNumbers, namesYears } from "../cells/line";
import { namesPlace, wordCount } from "../cells/phrases";
import { whether } from "../guesses/rules";
import { findHead } from "../layout/find-head";
import type { Head, HeaderRow } from "../layout/head";
import { wordsOverNumbers } from "../layout/shape";
import { textIn, type Row } from "../rows/row-reader";
import type { Pattern } from "./pattern";
import type { RowStyle } from "./row-style";

interface Break {
  table: Pattern;
  style: RowStyle;
  held: readonly Row[];
  /** The held rows that are not blank, and whether those are all comments. */
  written: readonly Row[];
  isOnlyComments: boolean;
  /** The row with numbers that comes after them. */
  next?: Row;
}

const startsAsHeader = ({ layout, key }: Pattern, cells: readonly string[]): boolean =>
  cells[key] === layout.header.at(0)?.cells[key];

/** Whether a row of years after held rows may be another table's header, and not more values. */
export function mayNameYears(table: Pattern, { cells }: Row, held: readonly Row[]): boolean {
  if (!namesYears(cells, 2)) return false;
  if (startsAsHeader(table, cells)) return true;
  const holdsYears = table.shape.rows.some(
    (row) => row.at < held[0].at && row.cells.some((cell, i) => isYear(cell) && isYear(cells[i])),
  );
  return !holdsYears && held.some((row) => !table.isSparse(row));
}

type Other = { other: Head; names: HeaderRow; isApart: boolean; isSameWidth: boolean };

/** Are these `names` a header, and not a row with words in it, or a footer? */
const isHeader = whether<Break & Other>({
  "no: one name, or no numbers under the names": ({ other, names }) =>
    filledCount(names.cells) < 2 || other.shape.numberColumns.length === 0,
  "no: names under a faulty row": ({ other }) =>
    other.titles.some(({ cells }) => isMostlyNumbers(cells)),
  "no: a sentence over one row": ({ other, names }) =>
    other.shape.rows.length === 1 && wordCount(firstFilled(names.cells)) > 3,
  "yes: names in a comment, of another width": ({ names, isSameWidth }) =>
    isComment(names.row.cells) && !isSameWidth,
  "no: any other comment": ({ names }) => isComment(names.row.cells),
  "yes: a word over every number, right under the years": (facts) => {
    const { table, held, names, isApart, isSameWidth } = facts;
    const words = wordsOverNumbers(names.cells, table.shape);
    const namesAll = words > 1 && words === table.shape.numberColumns.length && isSameWidth;
    return !isApart && namesAll && table.hasNumberKey && held[0].at > table.layout.start;
  },
  "no: other words with no break before them": ({ isApart }) => !isApart,
  "no: sentences of another width": ({ style, other, isSameWidth }) =>
    !isSameWidth && !style.isTable(other.shape),
  "yes: another width, or a title": ({ other, isSameWidth }) =>
    !isSameWidth || other.titles.length > 0,
  "yes: names after one row about the place": ({ table }) =>
    table.shape.rows.length === 1 && table.layout.names.some(namesPlace),
  "yes: names that are unlike a row": ({ table, names: { cells } }) =>
    wordsOverNumbers(cells, table.shape) > 1 ||
    namesYears(cells, 2) ||
    startsAsHeader(table, cells),
});

export const startsTable = whether<Break>({
  "no: rows with only labels": ({ table, written }) => written.every((row) => table.isSparse(row)),
  "yes: the same header, under a new title or over the first year": ({ table, written, next }) => {
    const top = written.findIndex((row) => table.repeatsHeader(row));
    if (top < 0 || !next) return false;
    const isTitle = (row: Row): boolean =>
      textIn(row) !== "" && !table.repeatsBanner(row) && !isNumber(row.cells[table.key]);
    return written.slice(0, top).some(isTitle) || table.restarts(next);
  },
  "no: the same header otherwise": ({ table, written }) =>
    written.some((row) => table.repeatsHeader(row)),
  "yes: the first year again, after a comment": ({ table, isOnlyComments, next }) =>
    isOnlyComments && table.hasNumberKey && next !== undefined && table.restarts(next),
  "yes: another header": (facts) => {
    const { table, held, next } = facts;
    const other = findHead(table.layout.reader, next ? [...held, next] : held);
    if (!other?.header.length) return false;
    const [names] = other.header;
    const isApart = names.row !== held[0] && (!table.isDoubleSpaced || other.titles.length > 0);
    const isSameWidth = other.shape.width === table.shape.width;
    return isHeader({ ...facts, other, names, isApart, isSameWidth });
  },
});
