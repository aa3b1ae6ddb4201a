/** Text whose columns are lined up with spaces. */
import { isWord } from "../cells/cell";
import { hasCommentMark } from "../cells/line";
import { isRemark } from "../cells/phrases";
import { MAX_ROW_BYTES, PlainLine } from "./plain-line";
import { failAt, type Offset, type TakePlain, type Visit } from "./row-reader";
import { endOfLine, TextRows, TOO_LONG } from "./text";

/** Any run of spaces ends a cell. */
export const SPACES = " ";
/** It takes two, so that a name may have spaces in it. */
export const WIDE_SPACES = "  ";

/** A cell, and the characters of its line that it covers. */
export interface Token {
  text: string;
  start: number;
  end: number;
}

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
      end = endOfLine(this.bytes, at);
      if (end - at > MAX_ROW_BYTES) failAt(this, at, undefined, TOO_LONG);
      const text = this.bytes.toString("utf8", at, end).trim();
      const cells = hasCommentMark(text) ? [text] : this.split(text);
      if (!visit({ cells, at, end })) return;
    }
  }

  protected split(line: string): string[] {
    return (line.match(CELL[this.separator]) ?? []).map(unquote);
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
    if (cells.every(isWord) || isRemark(line)) return cells;
    const joined: string[] = [];
    cells.forEach((cell, i) => {
      if (isWord(cell) && isWord(cells[i - 1])) joined[joined.length - 1] += ` ${cell}`;
      else joined.push(cell);
    });
    return joined;
  }
}
