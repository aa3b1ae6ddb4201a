/** Tells the header from the titles and comments that people put above it. */
import { filledCount, isComment, type Cells } from "../cells/cell";
import { columnKey } from "../cells/column-key";

const firstFilled = (cells: Cells): number => cells.findIndex((cell) => cell !== "");

/** Numbers mark a row as data. Years do not count, because wide tables have them as names. */
const figureCount = (cells: Cells): number =>
  cells.filter((cell) => /^-?\d[\d.,]*$/.test(cell) && !/^[12]\d{3}$/.test(cell)).length;

/** Whether a row is too narrow to be the header of the rows below it. */
function isTitle(cells: Cells, rest: readonly Cells[]): boolean {
  const below = rest.filter((row) => filledCount(row) > 0 && !isComment(row));
  if (below.length === 0) return false;
  const widths = below.map(filledCount).sort((a, b) => a - b);
  const filled = filledCount(cells);
  if (filled === 1) {
    const wide = below.filter((row) => filledCount(row) > 1);
    return wide.length > 0 && firstFilled(cells) <= Math.min(...wide.map(firstFilled));
  }
  const usual = widths[widths.length >> 1];
  const standsApart = filledCount(rest[0]) === 0;
  return usual > (standsApart ? filled : 2 * filled);
}

function findByNames(rows: readonly Cells[], expected: readonly string[]): number {
  const at = rows.findIndex(
    (row) => row.filter((cell) => expected.includes(columnKey(cell))).length > 1 && !isComment(row),
  );
  const skipsData = rows.slice(0, at).some((row) => !isComment(row) && figureCount(row) > 2);
  return skipsData ? -1 : at;
}

function findByShape(rows: readonly Cells[]): number {
  const first = rows.findIndex((row) => filledCount(row) > 0);
  const at = rows.findIndex(
    (row, i) => filledCount(row) > 0 && !isComment(row) && !isTitle(row, rows.slice(i + 1)),
  );
  if (at <= first) return first;

  // When in doubt take the earlier row: its mismatch gets an error, where a skip would lose data.
  const titles = rows.slice(0, at).filter((row) => filledCount(row) > 0 && !isComment(row));
  if (titles.length > rows.length - at + 1) return rows.indexOf(titles[0]);
  if (figureCount(rows[at]) > 0)
    return rows.findLastIndex((row, i) => i < at && filledCount(row) > 0);
  return at;
}

/**
 * The header's place among a file's first rows, or -1 if they are all empty.
 * `expected` holds the column keys that the caller is looking for, if it knows them.
 */
export function findHeader(rows: readonly Cells[], expected: readonly string[]): number {
  const named = findByNames(rows, expected);
  return named >= 0 ? named : findByShape(rows);
}
