/** Tells data from comments and footers, where cells are separated. */
import { isNumber, isWord, isYear } from "../cells/cell";
import { filledCount, firstFilled, isComment, isDivider } from "../cells/line";
import { isCredit, isRemark, wordCount } from "../cells/phrases";
import { count, whether, which } from "../guesses/rules";
import { wordsOverNumbers } from "../layout/shape";
import { KINDS, type Held, type Last, type RowKind, type RowStyle } from "./row-style";

const mayHaveLabel = ({ table, fits }: Held): boolean => fits && !table.hasNumberKey;

const kindOf = which<Held, RowKind>({
  "dashes for a label and for missing values": (held) => {
    const isOnlySigns = isDivider(held.cells) && held.cells.every((cell) => cell.length < 4);
    return mayHaveLabel(held) && isOnlySigns ? "data" : undefined;
  },
  "a label that starts as a comment does": (held) => {
    const { table, row, cells } = held;
    if (!mayHaveLabel(held) || !isComment(cells) || table.repeatsHeader(row)) return undefined;
    const isLabel =
      filledCount(cells) > 1 ? wordsOverNumbers(cells, table.shape) === 0 : !/\s/.test(cells[0]);
    return isLabel ? "data" : undefined;
  },
  ...KINDS,
});

function isBroken({ table, row, cells, isApart }: Last): boolean {
  // In a sentence, each comma has a space after it.
  const isSentence = table.layout.reader.textOf(row).startsWith(cells.filter(Boolean).join(", "));
  const numbers = count(cells, isNumber);
  if (isApart) return !isSentence && numbers >= Math.max(1, table.shape.numberColumns.length);
  return numbers > 0 || !isSentence;
}

/** Does a line start the footer, under rows that start with a number, such as a year? */
const endsNumberedRows = whether<Last>({
  "no: a row that starts with a number or a year's target": ({ table, cells }) => {
    const key = cells[table.key] ?? cells[0];
    return !isWord(key) || (cells.some(isNumber) && isYear(key.slice(0, 4)));
  },
  "yes: words set apart from the years": ({ table, cells, text, isApart }) => {
    const isNarrow = filledCount(cells) < table.shape.width;
    return isApart && (!cells.some(isNumber) || isNarrow || isRemark(text));
  },
  "yes: a phrase right under the years": ({ table, cells, text }) => {
    const isPhrase = isRemark(text) || wordCount(firstFilled(cells)) > 1;
    return isPhrase && !cells.some(isNumber) && filledCount(cells) < table.shape.width;
  },
});

/** The same, under rows that start with a label. */
const endsLabelledRows = whether<Last>({
  "yes: a sentence that does not fit the columns": ({ text, fits, isApart }) =>
    !fits && (isRemark(text) || wordCount(text) > (isApart ? 2 : 5)),
  "no: what may be a row with only a label": ({ table, fits, isApart }) =>
    !fits || !isApart || !table.hasNumbers,
  "yes: a remark set apart": ({ text }) => isRemark(text),
  "yes: a phrase or a heading set apart": ({ cells, text, isAboveProse }) =>
    filledCount(cells) === 1 && (wordCount(text) > 2 || isAboveProse),
});

/** Does a line start the footer? A row that is cut short must not pass for one. */
const startsFooter = whether<Last>({
  "no: a faulty last row": (last) => !last.fits && !isCredit(last.text) && isBroken(last),
  "yes: a credit alone under a later column": ({ table, cells, text, isApart }) => {
    const isAlone = cells[table.key] === "" && filledCount(cells) === 1 && cells.some(isWord);
    const isOutOfPlace = isRemark(text) && wordsOverNumbers(cells, table.shape) > 0;
    return isAlone && (isCredit(text) || isOutOfPlace || (isApart && wordCount(text) > 2));
  },
  "no: a row with no label, or the only column's cell": ({ table, cells, fits }) =>
    fits && (cells[table.key] === "" || cells.length === 1),
  "yes: a credit, such as Source: NOAA": ({ table, text, fits, isApart }) =>
    isCredit(text) && (!fits || isApart || table.hasNumbers),
  "no: labels with no numbers": ({ table, row }) =>
    filledCount(row.cells) > 1 && table.isSparse(row),
  "yes: words that cannot be a row": (last) =>
    last.table.hasNumberKey ? endsNumberedRows(last) : endsLabelledRows(last),
});

export const SEPARATED: RowStyle = {
  isData: (_table, cells) => cells.some(isNumber),
  isPlainData: (table, _line, filled, numbers) => (table.hasNumbers ? numbers > 0 : filled > 1),
  kindOf,
  isRow: () => true,
  isBroken,
  startsFooter,
  isTable: () => true,
};
