/** Text whose columns are lined up with spaces. */
import { isMissingSign, isNumber, isWord } from "../cells/cell";
import { hasCommentMark } from "../cells/line";
import { isRemark } from "../cells/phrases";
import { PlainLine } from "./plain-line";
import type { Offset, TakePlain, Token, Visit } from "./row-reader";
import { TextRows } from "./text";

/** Any run of spaces ends a cell. */
export const SPACES = " ";
/** It takes two, so that a name may have spaces in it. */
export const WIDE_SPACES = "  ";

const CELL: Record<string, RegExp> = {
  // A missing value's -999.9 may fill its column, and touch the number before it.
  [SPACES]: /"[^"]*"(?![^ \t])|[^ \t]+?(?=[ \t]|$|(?<=\d)-99+\.9)/g,
  [WIDE_SPACES]: /[^ \t]+( [^ \t]+)*/g,
};

const unquote = (cell: string): string => (/^"[^"]*"$/.test(cell) ? cell.slice(1, -1) : cell);

export function tokensOf(line: string, separator: string): Token[] {
  return Array.from(line.matchAll(CELL[separator]), ({ 0: text, index }) => ({
    text: unquote(text),
    start: index,
    end: index + text.length,
  }));
}

export class LinedUpRows extends TextRows {
  readonly style = "linedUp";

  read(from: Offset, visit: Visit, takePlain?: TakePlain): void {
    const isFast = takePlain && this.isLarge && this.separator === SPACES;
    const line = isFast ? new PlainLine(this.bytes, SPACES) : undefined;
    for (let at = from, end; at < this.end; at = end) {
      if (line?.scan(at) && takePlain!(line)) {
        end = line.end;
        continue;
      }
      end = this.endOfLine(at);
      const text = this.bytes.toString("utf8", at, end).trimEnd();
      const cells = hasCommentMark(text.trim()) ? [text.trim()] : this.split(text);
      if (!visit(this.checked({ cells, at, end }))) return;
    }
  }

  tokensIn(line: string): Token[] {
    return tokensOf(line, this.separator);
  }

  protected split(line: string): string[] {
    return (line.trim().match(CELL[this.separator]) ?? []).map(unquote);
  }
}

/** For labels with spaces and no quotes: beside numbers, words that follow each other are one cell. */
export class LabelledRows extends LinedUpRows {
  constructor(name: string, bytes: Buffer) {
    // The fast path splits at every space.
    super(name, bytes, SPACES, 0, false);
  }

  protected override split(line: string): string[] {
    const cells = super.split(line);
    if (cells.every(isWord) || isRemark(line.trim())) return cells;
    const joined: string[] = [];
    cells.forEach((cell, i) => {
      if (isWord(cell) && isWord(cells[i - 1])) joined[joined.length - 1] += ` ${cell}`;
      else joined.push(cell);
    });
    return joined;
  }
}

/** For numbers that fill their columns and touch, as in `23.4-0.4`. `edges` are where columns end. */
export class TouchingRows extends LinedUpRows {
  constructor(
    name: string,
    bytes: Buffer,
    private readonly edges: readonly number[],
  ) {
    super(name, bytes, SPACES);
  }

  override tokensIn(line: string): Token[] {
    return super.tokensIn(line).flatMap((token) => {
      if (!isWord(token.text)) return token;
      const inside = this.edges.filter((edge) => edge > token.start && edge < token.end);
      const parts = [...inside, token.end].map((end, i) => {
        const start = inside[i - 1] ?? token.start;
        return { text: line.slice(start, end), start, end };
      });
      const areValues = parts.every(({ text }) => isNumber(text) || isMissingSign(text));
      return areValues ? parts : token;
    });
  }

  protected override split(line: string): string[] {
    return this.tokensIn(line).map(({ text }) => text);
  }
}
