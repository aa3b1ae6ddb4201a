/** Putting a line's words under the right columns, by where they stand, when counting will not do. */
import { isFlag, isMissingSign, isNumber, isWord } from "../cells/cell";
import type { Cells } from "../cells/line";
import { wordCount } from "../cells/phrases";
import { which } from "../guesses/rules";
import { SPACES, tokensOf, WIDE_SPACES } from "./lined-up";
import type { Row, RowReader, Token } from "./row-reader";

/** The characters that a column covers. */
export type Span = Omit<Token, "text">;

/** How many columns there are, and where they stand if the rows are lined up. */
type Columns = { width: number; spans?: readonly Span[] };

/** Each column's span, or nothing if the rows are not lined up. */
export function spansOf(reader: RowReader, fullRows: readonly Row[]): Span[] | undefined {
  const lines = fullRows.map((row) => reader.tokensIn?.(reader.textOf(row)) ?? []);
  if (lines.some((tokens) => tokens.length !== lines[0].length)) return undefined;
  const spans = lines[0]?.map((_, i) => ({
    start: Math.min(...lines.map((tokens) => tokens[i].start)),
    end: Math.max(...lines.map((tokens) => tokens[i].end)),
  }));
  return spans?.every((span, i) => i === 0 || span.start >= spans[i - 1].end) ? spans : undefined;
}

/** The cells, if each token lies over one column, and if `shares` or no two lie over the same. */
function place(tokens: Token[], spans: readonly Span[], shares = false): string[] | undefined {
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

/** A line of names, split at every space and at wide ones. `byPhrase` has the latter by their places. */
type NamesLine = Columns & { line: string; words: Token[]; phrases: Token[]; byPhrase?: Cells };

const textsOf = (tokens: readonly Token[]): Cells => tokens.map(({ text }) => text);

/** Which name belongs to which column? */
const namesByColumn = which<NamesLine, Cells>({
  "a phrase for each column": ({ phrases, width }) =>
    phrases.length === width ? textsOf(phrases) : undefined,
  "names in quotes for all but the row labels, as R writes them": ({ line, words, width }) =>
    words.length === width - 1 && /^("[^"]*" ?)+$/.test(line) ? ["", ...textsOf(words)] : undefined,
  "a word for each column, bunched at the left": ({ line, words, byPhrase, width }) => {
    const isBunched = byPhrase && byPhrase[0] !== "" && byPhrase[width - 1] === "";
    const hasLongName = /\p{Lu}\S* [\p{Ll}([]/u.test(line);
    return isBunched && words.length === width && !hasLongName ? textsOf(words) : undefined;
  },
  "phrases that stand over their columns": ({ byPhrase }) => byPhrase,
  "a word for each column": ({ words, width }) =>
    words.length === width ? textsOf(words) : undefined,
  "words that stand over their columns": ({ line, words, phrases, spans }) =>
    spans && !/^ ?\S+( \S+)*$/.test(line) ? place(words, spans, phrases.length > 1) : undefined,
});

/** A line of names as `width` cells, or nothing if it does not fit the columns. */
export function lineUpNames(line: string, { width, spans }: Columns): Cells | undefined {
  const listed = line.split(/[,;|]/).map((name) => name.trim());
  const isList = listed.length === width && listed.every((name) => name && wordCount(name) < 6);
  if (width > 1 && isList && !/:\s|[a-z]{5}\.$/.test(line)) return listed;
  if (isProse(line.trim())) return undefined;
  const [words, phrases] = [SPACES, WIDE_SPACES].map((separator) => tokensOf(line, separator));
  const byPhrase = spans && phrases.length > 1 ? place(phrases, spans) : undefined;
  return namesByColumn({ line, words, phrases, byPhrase, width, spans });
}

/** Each name of a line, over every column that is nearer to it than to the others. */
export function spreadNames(line: string, spans: readonly Span[]): string[] {
  const phrases = tokensOf(line, WIDE_SPACES);
  return spans.map((span) => {
    const distance = ({ start, end }: Span): number =>
      Math.abs(start + end - span.start - span.end);
    return phrases.toSorted((a, b) => distance(a) - distance(b)).at(0)?.text ?? "";
  });
}

/** Rejoins `930 e`, and parts `-12-345` and `12*****`, where a number has outgrown its column. */
function regroup(cells: Cells, width: number): string[] {
  if (cells.length < width) {
    const parts = (cell: string): string[] => cell.split(/(?<=[\d*])(?=-\d)|(?<=\d)(?=\*{3})/);
    return cells.flatMap((cell, i) => (i > 0 && !parts(cell).some(isWord) ? parts(cell) : [cell]));
  }
  const joined: string[] = [];
  cells.forEach((cell, i) => {
    if (isFlag(cell) && (isNumber(cells[i - 1]) || cells[i - 1] === ":"))
      joined[joined.length - 1] += ` ${cell}`;
    else joined.push(cell);
  });
  return joined;
}

export type Repair = { cells: string[]; repair?: "blanks" | "remark" };

/** A row with too few or too many words as a cell for each column, if that is beyond doubt. */
export function lineUpRow(reader: RowReader, row: Row, columns: Columns): Repair | undefined {
  const { width, spans } = columns;
  const regrouped = regroup(row.cells, width);
  if (regrouped.length === width) return { cells: regrouped };
  const line = reader.textOf(row);
  const phrases = tokensOf(line, WIDE_SPACES).map(({ text }) => text);
  if (phrases.length === width && !phrases.some((cell) => /\d -?[\d.]+$/.test(cell)))
    return { cells: phrases };

  if (row.cells.length > width) {
    const [cells, extra] = [row.cells.slice(0, width), row.cells.slice(width)];
    const isRemark = !cells.slice(1).some(isWord) && isWord(extra[0]) && !extra.some(isNumber);
    return isRemark ? { cells, repair: "remark" } : undefined;
  }
  const isRow =
    row.cells.length > 1 && row.cells.some((cell) => isNumber(cell) || isMissingSign(cell));
  const cells = spans && isRow ? place(reader.tokensIn?.(line) ?? [], spans) : undefined;
  return cells && { cells, repair: "blanks" };
}
