/** Tells a title that happens to fit the columns from their names. */
import { isWord } from "../cells/cell";
import { hasTwins } from "../cells/column-key";
import { filledCount, firstFilled } from "../cells/line";
import { isRemark, wordCount } from "../cells/phrases";
import { whether } from "../guesses/rules";
import type { Row, RowReader } from "../rows/row-reader";
import type { HeaderRow } from "./head";
import { isKeyName } from "./numbers-as-names";
import { isUnitsRow, type Shape } from "./shape";

/** Is `row` a title, given the row `below` it that could be the header? */
export const isTitle = whether<{ reader: RowReader; row: Row; below: Row; shape: Shape }>({
  "yes: a wordy row with fewer cells than the next": ({ row, below }) => {
    const isWordy = row.cells.some((cell) => isRemark(cell) || wordCount(cell) > 4);
    return isWordy && filledCount(row.cells) < filledCount(below.cells) && !hasTwins(below.cells);
  },
  "no: a row over units": ({ below, shape }) => isUnitsRow(below.cells, shape),
  "yes: a row that starts with a remark": ({ row }) => isRemark(firstFilled(row.cells)),
  "yes: a long phrase over two names": ({ row, below, shape }) => {
    const isOverNames = shape.numberColumns[0] === 0 && below.cells.every(isWord);
    return isOverNames && shape.width === 2 && row.cells.some((cell) => wordCount(cell) > 3);
  },
  "yes: a space after each comma, unlike the table": ({ reader, row, below, shape }) => {
    const isSpacedOut = (one: Row): boolean => reader.textOf(one).includes(`${reader.separator} `);
    const isSentence = row.cells.length > 1 && row.cells.join(", ") === reader.textOf(row);
    return isSentence && !isSpacedOut(below) && !isSpacedOut(shape.rows[0]);
  },
});

/** Whether a row gives each field of the row below a name of its own, so that one can only be data. */
export function namesEach(reader: RowReader, upper: HeaderRow, below: Row, shape: Shape): boolean {
  const isCorner = (i: number): boolean => i === 0 && !isKeyName(below.cells[0]);
  return (
    below.cells.every((cell, i) => cell === "" || Boolean(upper.cells[i]) || isCorner(i)) &&
    !hasTwins(upper.cells) &&
    !isTitle({ reader, row: upper.row, below, shape })
  );
}
