/** How to find a table's head where cells are separated: in delimited text and in sheets. */
import { isNumber, isWord } from "../cells/cell";
import { filledCount, firstFilled, isComment, namesYears, type Cells } from "../cells/line";
import { isRemark, wordCount } from "../cells/phrases";
import { commonest, count, whether } from "../guesses/rules";
import type { Row, RowReader } from "../rows/row-reader";
import { lineUpNames } from "../rows/spans";
import type { HeadStyle } from "./head";
import { uncomment } from "./lined-up-header";
import { BY_LABEL, BY_NUMBERS, candidateOf } from "./numbers-as-names";
import { findHeader, groupsNames } from "./separated-header";
import { areSettingsOver } from "./settings";
import { LOOK_AHEAD, numberColumnsOf, rowsAlike, type Shape } from "./shape";
import { namesEach } from "./titles";

/** Whether a row is plainly a header, given the row after it. */
function isHeaderOver(cells: Cells, next: Cells = []): boolean {
  if (filledCount(cells) < 2) return false;
  if (cells.some(isNumber)) return namesYears(cells);
  const namesAll = count(cells, isWord) >= filledCount(next);
  return namesAll && next.some((cell, i) => isNumber(cell) && isWord(cells[i]));
}

/** Is the first of the rows `ahead` part of what stands above a table, though it has a number? */
const isPreamble = whether<{ previous: Cells; ahead: readonly Cells[] }>({
  "yes: a lone number above names": ({ ahead: [cells, ...below] }) => {
    const isNames = (next: Cells): boolean => filledCount(next) > 1 && !next.some(isNumber);
    return cells.length === 1 && below.slice(0, 3).some(isNames);
  },
  "yes: one row with no names, right above a wider header": ({ previous, ahead }) => {
    const [cells, names = [], first] = ahead;
    return filledCount(previous) < 2 && cells.length < names.length && isHeaderOver(names, first);
  },
  "yes: settings with numbers, above years or dates": ({ previous, ahead }) => {
    const at = ahead.findIndex(([key]) => /^\d/.test(key));
    const lines = [previous, ...ahead.slice(0, at)].filter((cells) => cells.length > 0);
    return at > 0 && areSettingsOver(lines, ahead.slice(at, at + 3));
  },
  "yes: settings, such as Latitude, 19.5, above a header": ({ previous, ahead }) => {
    const at = ahead.findIndex((cells, i) => i > 0 && isHeaderOver(cells, ahead[i + 1]));
    if (at < 0) return false;
    const [settings, width] = [ahead.slice(0, at), filledCount(ahead[at])];
    const isPair = (cells: Cells): boolean =>
      isWord(firstFilled(cells)) && filledCount(cells) <= Math.max(2, width / 2);
    if (filledCount(previous) >= width || !settings.every(isPair)) return false;
    // Under a header of their own, and with a number each, they may as well be a small table.
    const pairs = settings.filter((cells) => filledCount(cells) > 1);
    const isTable =
      filledCount(previous) > 1 &&
      pairs.length > 1 &&
      pairs.every((cells) => cells.some(isNumber) && !firstFilled(cells).endsWith(":"));
    return !isTable || (width > 4 && pairs.every((cells) => filledCount(cells) === 2));
  },
});

/** A line right above numbers that it does not fit is a title only if it reads like one. */
function mayBeTitle(reader: RowReader, row: Row, { rows }: Shape): boolean {
  const text = row.cells.join(" ");
  const mayBeDecimals =
    reader.separator === "," && rows.every((one) => /^-?\d+,\d+$/.test(reader.textOf(one)));
  if (mayBeDecimals || filledCount(row.cells) !== 1 || /[,;\t|]\S/.test(text)) return false;
  return row.end !== rows[0].at || isRemark(text) || wordCount(text) > 1;
}

const numbersAreNames = whether({ ...BY_NUMBERS, ...BY_LABEL });

export const SEPARATED: HeadStyle = {
  startsData(rows, i) {
    const ahead = rows.slice(i, i + LOOK_AHEAD).map(({ cells }) => cells);
    return !isPreamble({ previous: rows[i - 1]?.cells ?? [], ahead });
  },
  shapeOf(_reader, content) {
    const rows = rowsAlike(content, (cells, first) => {
      return !cells.some(isNumber) && cells.some((cell, i) => isWord(cell) && isNumber(first[i]));
    });
    const width = commonest(rows.map(({ cells }) => cells.length));
    return { rows, width, numberColumns: numberColumnsOf(rows, width) };
  },
  findHeader,
  namesIn(reader, row, { width }) {
    if (!isComment(row.cells)) return row.cells;
    if (row.cells.length !== width || width === 1)
      return lineUpNames(uncomment(reader.textOf(row)), { width });
    const cells = row.cells.with(0, uncomment(row.cells[0]).trim());
    return cells.some((cell) => isRemark(cell) || wordCount(cell) > 5) ? undefined : cells;
  },
  numbersAreNames: (cells, below) => numbersAreNames(candidateOf(cells, below)),
  yieldsTo: (reader, upper, lower, shape) =>
    namesYears(lower.cells) && !namesEach(reader, upper, lower, shape),
  groupsNames,
  firstUnderTitles: (reader, before, shape) =>
    before.length === 0 || mayBeTitle(reader, before.at(-1)!, shape) ? shape.rows[0] : undefined,
};
