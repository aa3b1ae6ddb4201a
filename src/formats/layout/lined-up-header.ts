/** Finds names that no separator splits: those lined up with spaces, and those in comments. */
import { isNumber, isYear } from "../cells/cell";
import { filledCount, isBlank, isComment, isDivider } from "../cells/line";
import { count } from "../guesses/rules";
import type { Row, RowReader } from "../rows/row-reader";
import { spreadNames } from "../rows/spans";
import type { HeaderRow, HeadStyle } from "./head";
import { isUnitsRow, type Shape } from "./shape";

/** A comment's text, with its words where they were. */
export const uncomment = (line: string): string =>
  line.replace(/^\s*(#+|%+|\/\/)/, (mark) => " ".repeat(mark.length));

export const isPhrase = (line: string): boolean => !/\S(\s{2,}|[\t,;])/.test(line);

/** The header among the last lines `above` the data, read from the bottom up. */
export function findLinedUpHeader(
  reader: RowReader,
  above: readonly Row[],
  shape: Shape,
  namesIn: HeadStyle["namesIn"],
): HeaderRow[] {
  const lineOf = (row: Row): string => uncomment(reader.textOf(row));
  const lines = above.filter((row) => !isBlank([lineOf(row)]) && !isDivider([lineOf(row)]));
  const found: HeaderRow[] = [];
  for (const row of lines.slice(-3).reverse()) {
    const [line, lower] = [lineOf(row), found.at(0)];
    if (lower && (row.end !== lower.row.at || isComment(row.cells) !== isComment(lower.row.cells)))
      break;
    const names = lower?.cells ?? [];
    const isTwin = (name: string): boolean => names.indexOf(name) !== names.lastIndexOf(name);
    const isWhole = lower && filledCount(names) >= shape.width - 1 && !isUnitsRow(names, shape);
    const isSpacedOut = /\S\s{2,}\S/.test(line);
    if (isWhole && isSpacedOut && shape.spans && count(names, isTwin) > 2) {
      const groups = spreadNames(line, shape.spans);
      found.unshift({ row, cells: groups.map((group, i) => (isTwin(names[i]) ? group : "")) });
      break;
    }
    const cells = namesIn(reader, row, shape);
    if (!cells || (2 * count(cells, isNumber) > cells.length && !cells.some(isYear))) break;
    // Over a whole row of names, only a line that is spaced out like it can be part of the header.
    if (isWhole && (filledCount(cells) < 2 || !isSpacedOut)) break;
    if (lower && isPhrase(line) && !isPhrase(reader.textOf(lower.row).replace(/^[#%]+/, ""))) break;
    found.unshift({ row, cells });
  }
  const named = Array.from({ length: shape.width }, (_, i) => found.some(({ cells }) => cells[i]));
  return 2 * count(named, Boolean) > shape.width ? found : [];
}
