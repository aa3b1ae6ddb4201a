/** A one-row header that has no name for a column of values. */
import { isNumber, isWord } from "../cells/cell";
import type { Cells } from "../cells/line";
import { namesLabels, namesTime } from "../cells/phrases";
import { which } from "../guesses/rules";
import type { Row, RowReader } from "../rows/row-reader";
import { isKeyName } from "./numbers-as-names";

interface ShortHeader {
  reader: RowReader;
  header: Row;
  /** The first rows of data. Each has one field more than the header. */
  rows: readonly Row[];
}

/** Whether two columns side by side could be one number, cut at its comma. */
function mayBeCut(rows: readonly Cells[]): boolean {
  const hasPoints = rows.some((cells) => cells.some((cell) => /^-?\d*\.\d+$/.test(cell)));
  const number = hasPoints ? /^-?\d{1,3},\d{3}(\.\d+)?$/ : /^-?\d+,\d+$/;
  return rows[0].some((_, i) => rows.every((cells) => number.test(`${cells[i]},${cells[i + 1]}`)));
}

/** Which column lacks its name? If that is "unclear", the rows get an error. */
export const columnWithoutName = which<ShortHeader, "first" | "last" | "unclear">({
  "row labels in quotes, as R writes them": ({ reader, header, rows }) => {
    const isQuoted = (row: Row): boolean => reader.textOf(row).startsWith('"');
    const isCounted = rows.every(({ cells }, i) => cells[0] === String(i + 1));
    const mayNameLabels = isKeyName(header.cells[0]) || namesTime(header.cells[0]);
    return [header, ...rows].every(isQuoted) && (isCounted || !mayNameLabels) ? "first" : undefined;
  },
  "a number that may be cut at its comma": ({ reader, rows }) =>
    reader.separator === "," && mayBeCut(rows.map(({ cells }) => cells)) ? "unclear" : undefined,
  "text that may be cut at its comma": ({ reader, header, rows }) => {
    const isSpaced = (row: Row): boolean => reader.textOf(row).includes(`${reader.separator} `);
    return rows.every((row) => isSpaced(row) !== isSpaced(header)) ? "unclear" : undefined;
  },
  "row numbers under a name that is not theirs": ({ header: { cells: names }, rows }) => {
    const first = Number(rows[0].cells[0]);
    const counts = first <= 1 && rows.every(({ cells }, i) => cells[0] === String(first + i));
    const isTheirs = namesLabels(names[0]) || namesTime(names[0]);
    return counts && rows.length > 1 && !isTheirs ? "first" : undefined;
  },
  "a first name that suits the first column, or a remark in the last": ({ header, rows }) => {
    const [name] = header.cells;
    const isRemark = rows.every(({ cells }) => !isNumber(cells.at(-1)));
    const suits = isKeyName(name) || namesLabels(name) || namesTime(name);
    return suits || isRemark || !isWord(rows[0].cells[0]) ? "last" : undefined;
  },
});
