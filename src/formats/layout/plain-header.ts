/** Tells the header from the titles above it by width alone, where no numbers show the way. */
import { columnKey } from "../cells/column-key";
import { filledCount, isComment, type Cells } from "../cells/line";
import type { Row } from "../rows/row-reader";

const indentOf = (cells: Cells): number => cells.findIndex((cell) => cell !== "");

/** Numbers mark a row as data. Years do not count, because wide tables have them as names. */
const numberCount = (cells: Cells): number =>
  cells.filter((cell) => /^-?\d[\d.,]*$/.test(cell) && !/^[12]\d{3}$/.test(cell)).length;

/** Whether a row is too narrow to be the header of the rows below it. */
function isTooNarrow(cells: Cells, rest: readonly Cells[]): boolean {
  const below = rest.filter((row) => filledCount(row) > 0 && !isComment(row));
  if (below.length === 0) return false;
  const widths = below.map(filledCount).sort((a, b) => a - b);
  const filled = filledCount(cells);
  if (filled === 1) {
    const wide = below.filter((row) => filledCount(row) > 1);
    return wide.length > 0 && indentOf(cells) <= Math.min(...wide.map(indentOf));
  }
  const usual = widths[widths.length >> 1];
  const standsApart = filledCount(rest[0]) === 0;
  return usual > (standsApart ? filled : 2 * filled);
}

function findByNames(rows: readonly Cells[], expected: readonly string[]): number {
  const at = rows.findIndex(
    (row) => row.filter((cell) => expected.includes(columnKey(cell))).length > 1 && !isComment(row),
  );
  const skipsData = rows.slice(0, at).some((row) => !isComment(row) && numberCount(row) > 2);
  return skipsData ? -1 : at;
}

function findByShape(rows: readonly Cells[]): number {
  const first = rows.findIndex((row) => filledCount(row) > 0);
  const at = rows.findIndex(
    (row, i) => filledCount(row) > 0 && !isComment(row) && !isTooNarrow(row, rows.slice(i + 1)),
  );
  if (at <= first) return first;

  // When in doubt take the earlier row: its mismatch gets an error, where a skip would lose data.
  const titles = rows.slice(0, at).filter((row) => filledCount(row) > 0 && !isComment(row));
  if (titles.length > rows.length - at + 1) return rows.indexOf(titles[0]);
  if (numberCount(rows[at]) > 0)
    return rows.findLastIndex((row, i) => i < at && filledCount(row) > 0);
  return at;
}

/** The header, unless all rows are empty. `expected` holds column keys that the caller looks for. */
export function findPlainHeader(rows: readonly Row[], expected: Cells = []): Row | undefined {
  const lines = rows.map(({ cells }) => cells);
  const named = findByNames(lines, expected);
  return rows[named >= 0 ? named : findByShape(lines)];
}
