/** Finds names that no separator splits: those lined up with spaces, and those in comments. */
import {
  count,
  filledCount,
  isBlank,
  isComment,
  isFigure,
  isRemark,
  isRule,
  isYear,
  wordCount,
  type Cells,
} from "../cells/cell";
import { isContent, isSameOrder, type Shape } from "./shape";
import { isUnitsRow, type NameRow } from "./separated-header";
import type { Grid, Row } from "../rows/row-reader";
import { lineUpNames, spreadNames } from "../rows/spans";

/** A comment's text, with its words where they were. */
const uncomment = (line: string): string =>
  line.replace(/^\s*(#+|%+|\/\/)/, (mark) => " ".repeat(mark.length));

export const isPhrase = (line: string): boolean => !/\S(\s{2,}|[\t,;])/.test(line);

/** The row's names, one for each column, or nothing if they do not fit. */
export function namesIn(grid: Grid, row: Row, shape: Shape): Cells | undefined {
  if (!isComment(row.cells) && grid.kind !== "spaced") return row.cells;
  const line = uncomment(grid.textOf(row));
  const cells = [uncomment(row.cells[0] ?? "").trim(), ...row.cells.slice(1)];
  const isSplit = grid.kind !== "spaced" && cells.length === shape.width && shape.width > 1;
  if (isSplit)
    return cells.some((cell) => isRemark(cell) || wordCount(cell) > 5) ? undefined : cells;
  return lineUpNames(line, shape.width, shape.spans);
}

/** The header among the last lines above the figures, where they are comments or are lined up. */
function findLinedUpNames(grid: Grid, above: readonly Row[], shape: Shape): NameRow[] {
  const isEmpty = (row: Row): boolean =>
    isBlank([uncomment(grid.textOf(row))]) || isRule([uncomment(grid.textOf(row))]);
  const lines = above.filter((row) => !isEmpty(row));
  const found: NameRow[] = [];
  for (const row of lines.slice(-3).reverse()) {
    const lower = found.at(0);
    if (lower && (row.end !== lower.row.at || isComment(row.cells) !== isComment(lower.row.cells)))
      break;
    const isWhole =
      lower && filledCount(lower.cells) >= shape.width - 1 && !isUnitsRow(lower.cells, shape);
    const line = uncomment(grid.textOf(row));
    if (
      isWhole &&
      shape.spans &&
      /\S\s{2,}\S/.test(line) &&
      count(lower.cells, (name) => lower.cells.indexOf(name) !== lower.cells.lastIndexOf(name)) > 2
    ) {
      const isTwin = (name: string): boolean => count(lower.cells, (other) => other === name) > 1;
      found.unshift({
        row,
        cells: spreadNames(line, shape.spans).map((name, i) =>
          isTwin(lower.cells[i]) ? name : "",
        ),
      });
      break;
    }
    const cells = namesIn(grid, row, shape);
    if (!cells || (2 * count(cells, isFigure) > cells.length && !cells.some(isYear))) break;
    // Over a whole row of names, only a line that is spaced out like it can be part of the header.
    if (isWhole && (filledCount(cells) < 2 || !/\S\s{2,}\S/.test(line))) break;
    if (lower && isPhrase(line) && !isPhrase(grid.textOf(lower.row).replace(/^[#%]+/, ""))) break;
    found.unshift({ row, cells });
  }
  const named = count(
    Array.from({ length: shape.width }, (_, i) => found.some(({ cells }) => cells[i])),
    Boolean,
  );
  return 2 * named > shape.width ? found : [];
}

/** The header above figures that are lined up with spaces. Comments may stand between the two. */
export function findSpacedNames(grid: Grid, above: readonly Row[], shape: Shape): NameRow[] {
  const content = above.filter(isContent);
  // A first row that has a word too many is no title, if there are names above it.
  const end = content.findLastIndex(({ cells }) => !isSameOrder(cells, shape.rows[0].cells)) + 1;
  for (const rows of [above, content, content.slice(0, end)]) {
    const names = findLinedUpNames(grid, rows, shape);
    if (names.length > 0) return names;
  }
  return [];
}

/** The names in the last comment above the figures, if they fit. */
export function findCommentedNames(grid: Grid, above: readonly Row[], shape: Shape): NameRow[] {
  const comments = above.slice(above.findLastIndex(isContent) + 1);
  const found = findLinedUpNames(grid, comments, shape);
  // "% change" and "# of days" are names.
  const isName =
    found.length === 1 &&
    count(comments, ({ cells }) => isComment(cells)) === 1 &&
    /^(%|# of) /.test(found[0].row.cells[0]);
  return isName && found[0].row.cells.length === shape.width
    ? [{ row: found[0].row, cells: found[0].row.cells }]
    : found;
}
