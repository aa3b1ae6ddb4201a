/** Putting a line's words under the right columns, by where they stand, when counting will not do. */
import { count, isFigure, isFlag, isMark, isWord, wordCount, type Cells } from "../cells/cell";
import type { Grid, Row } from "./row-reader";
import { SPACES, tokensOf, WIDE_SPACES, type Token } from "./lined-up";

/** The characters that a column covers. */
export type Span = Omit<Token, "text">;

/** Each column's span, or nothing if the rows are not lined up. */
export function spansOf(grid: Grid, fullRows: readonly Row[]): Span[] | undefined {
  const lines = fullRows.map((row) => tokensOf(grid.textOf(row), grid.separator));
  if (lines.some((tokens) => tokens.length !== lines[0].length)) return undefined;
  const spans = lines[0]?.map((_, i) => ({
    start: Math.min(...lines.map((tokens) => tokens[i].start)),
    end: Math.max(...lines.map((tokens) => tokens[i].end)),
  }));
  return spans?.every((span, i) => i === 0 || span.start > spans[i - 1].end) ? spans : undefined;
}

/** The cells, if each token lies over one column, and if `shares` or no two lie over the same. */
function place(
  tokens: readonly Token[],
  spans: readonly Span[],
  shares = false,
): string[] | undefined {
  const cells = spans.map(() => "");
  let at = 0;
  for (const { text, start, end } of tokens) {
    while (at < spans.length && spans[at].end <= start) at++;
    if (at === spans.length || (spans[at + 1]?.start ?? Infinity) < end) return undefined;
    const isOver = end > spans[at].start;
    if (!shares && (!isOver || cells[at] !== "")) return undefined;
    cells[at] = `${cells[at]} ${text}`.trim();
  }
  return cells;
}

const LINKING_WORD = /\s(the|of|and|in|at|for|from|are|is|with|by|to)\s/;

/** Whether a line reads as a title or a sentence, even if it has as many words as there are columns. */
function isProse(line: string): boolean {
  const phrases = line.split(/\s{2,}|\t/);
  if (phrases.length > 1)
    return (
      /:\s/.test(line) ||
      phrases.some((phrase) => wordCount(phrase) > 3 && LINKING_WORD.test(phrase))
    );
  const isSentenceCase = /^(?!Year|Date|Time|Age|Depth)[A-Z][a-z]+( [a-z]+)+$/.test(line);
  return isSentenceCase || LINKING_WORD.test(line) || /:(\s|$)|[a-z]{5}\.$/.test(line);
}

/** A line of names as `width` cells, or nothing if it does not fit the columns. */
export function lineUpNames(
  line: string,
  width: number,
  spans?: readonly Span[],
): string[] | undefined {
  const listed = line.split(/[,;|]/).map((name) => name.trim());
  const isList = listed.length === width && listed.every((name) => name && wordCount(name) < 6);
  if (width > 1 && isList && !/:\s|[a-z]{5}\.$/.test(line)) return listed;
  if (isProse(line.trim())) return undefined;
  const [words, phrases] = [SPACES, WIDE_SPACES].map((separator) => tokensOf(line, separator));
  if (phrases.length === width) return phrases.map(({ text }) => text);
  const byPhrase = spans && phrases.length > 1 ? place(phrases, spans) : undefined;
  if (byPhrase) return byPhrase;
  if (words.length === width) return words.map(({ text }) => text);
  if (!spans || /^ ?\S+( \S+)*$/.test(line)) return undefined;
  return place(words, spans, phrases.length > 1);
}

/** Each name of a line, over every column that is nearer to it than to the others. */
export function spreadNames(line: string, spans: readonly Span[]): string[] {
  const phrases = tokensOf(line, WIDE_SPACES);
  return spans.map((span) => {
    const distances = phrases.map(({ start, end }) =>
      Math.abs(start + end - span.start - span.end),
    );
    return (
      phrases[distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity))]?.text ?? ""
    );
  });
}

/** Rejoins `930 e`, and parts `-12-345` and `12*****`, where a figure has outgrown its column. */
function regroup(cells: Cells, width: number): string[] {
  if (cells.length < width) {
    const parts = (cell: string): string[] => cell.split(/(?<=[\d*])(?=-\d)|(?<=\d)(?=\*{3})/);
    return cells.flatMap((cell, i) => (i > 0 && !parts(cell).some(isWord) ? parts(cell) : [cell]));
  }
  const joined: string[] = [];
  cells.forEach((cell, i) => {
    if (isFlag(cell) && (isFigure(cells[i - 1]) || cells[i - 1] === ":"))
      joined[joined.length - 1] += ` ${cell}`;
    else joined.push(cell);
  });
  return joined;
}

/** A row with too few or too many words as `width` cells, and what was done, if that is beyond doubt. */
export function lineUpRow(
  grid: Grid,
  row: Row,
  width: number,
  spans?: readonly Span[],
): { cells: string[]; repair?: "gaps" | "remark" } | undefined {
  const regrouped = regroup(row.cells, width);
  if (regrouped.length === width) return { cells: regrouped };
  const line = grid.textOf(row);
  const phrases = tokensOf(line, WIDE_SPACES).map(({ text }) => text);
  if (phrases.length === width && !phrases.some((cell) => /\d -?[\d.]+$/.test(cell)))
    return { cells: phrases };

  if (row.cells.length > width) {
    const [cells, extra] = [row.cells.slice(0, width), row.cells.slice(width)];
    const isRemark = !cells.slice(1).some(isWord) && isWord(extra[0]) && !extra.some(isFigure);
    return isRemark ? { cells, repair: "remark" } : undefined;
  }
  const isRow =
    row.cells.length > 1 && count(row.cells, (cell) => isFigure(cell) || isMark(cell)) > 0;
  const cells = spans && isRow ? place(tokensOf(line, grid.separator), spans) : undefined;
  return cells && { cells, repair: "gaps" };
}
