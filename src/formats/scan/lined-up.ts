/** Tells data from comments and footers, in text that is lined up with spaces. */
import { digitsOf, isNumber, isWord } from "../cells/cell";
import { hasCommentMark, isBlank, isComment, isMostlyNumbers } from "../cells/line";
import { isCredit, isRemark } from "../cells/phrases";
import { count, whether, which } from "../guesses/rules";
import { wordsOverNumbers } from "../layout/shape";
import { Kind } from "../rows/plain-line";
import type { Row } from "../rows/row-reader";
import { lineUpRow } from "../rows/spans";
import { KINDS, type Held, type Last, type RowKind, type RowStyle } from "./row-style";

const kindOf = which<Held, RowKind>({
  ...KINDS,
  "words among rows that start with a number": ({ table, cells, fits }) =>
    table.hasNumberKey && !fits && !cells.some(isNumber) ? "comment" : undefined,
});

function isBroken({ table, cells, text, isApart }: Last): boolean {
  if (isApart && cells.length > 1) return false;
  const key = table.shape.rows.at(0)?.cells[0] ?? "";
  // Some files end with the number that stands for a missing value.
  if (/\d/.test(key)) return digitsOf(cells[0]) === digitsOf(key) && !/^99/.test(cells[0]);
  return !isApart && cells.length < 3 && !isRemark(text);
}

/** Does a line start the footer? A row that is cut short must not pass for one. */
const startsFooter = whether<Last>({
  "no: a lined-up row cut short": (last) => !last.fits && !isCredit(last.text) && isBroken(last),
  "no: a lined-up row of missing values": ({ table, row }) =>
    table.hasNumbers && table.isSparse(row),
  "yes: a credit, or no numbers": ({ cells, text }) => isCredit(text) || !cells.some(isNumber),
  "yes: a sentence with numbers, under the years": ({ table, fits, isApart }) =>
    table.hasNumberKey && (!fits || isApart),
});

export const LINED_UP: RowStyle = {
  isData: ({ shape }, cells) =>
    !isComment(cells) &&
    cells.some(isNumber) &&
    2 * wordsOverNumbers(cells, shape) <= shape.numberColumns.length,
  isPlainData({ hasNumbers, shape: { numberColumns } }, line, _filled, numbers) {
    if (!hasNumbers || numbers === 0) return false;
    if (line.kinds[0] === Kind.Text && hasCommentMark(line.text(0))) return false;
    return 2 * count(numberColumns, (i) => line.kinds[i] === Kind.Text) <= numberColumns.length;
  },
  repair(table, row, held) {
    const { reader, names, shape } = table.layout;
    const { length } = row.cells;
    if (length === names.length || table.repeatsHeader(row)) return undefined;
    // After a line of its own width, it is more likely another table's row.
    const mayNameIt = (one: Row): boolean =>
      one.cells.length === length && !isBlank(one.cells) && !table.repeatsHeader(one);
    if (held.some(mayNameIt)) return undefined;
    const written = { ...row, cells: row.written ?? row.cells };
    return lineUpRow(reader, written, { width: names.length, spans: shape.spans });
  },
  kindOf,
  isRow: (table, cells) => cells.length > 1 && isWord(cells[0]) !== table.hasNumberKey,
  isBroken,
  startsFooter,
  isTable: ({ rows }) => rows.every(({ cells }) => isMostlyNumbers(cells)),
};
