/** Decides what the rows are that stand between, or after, a table's rows of figures. */
import {
  count,
  digitsOf,
  filledCount,
  firstFilled,
  isBlank,
  isComment,
  isCredit,
  isFigure,
  isMostlyFigures,
  isRemark,
  isRule,
  isWord,
  isYear,
  wordCount,
  type Cells,
} from "../cells/cell";
import { isContent, namesYears } from "../layout/shape";
import type { Grid, Row } from "../rows/row-reader";
import { findHead, type Head } from "../layout/find-head";
import { isTotalsLabel } from "../columns/totals";
import { textIn } from "../notes/wording";

export type Skipped = "comment" | "header" | "footer";
/** Ruled lines count as blank. */
type Kind = "data" | "blank" | Skipped;

export interface Verdict {
  /** What each row is, as far as this table goes. */
  kinds: Kind[];
  /** True if another table starts at the first row that has no kind. */
  endsTable: boolean;
}

export class GapJudge {
  /** The first column that is in use. */
  readonly key: number;
  /** If that column holds figures, such as years, a word in it shows that a row is not data. */
  readonly hasFigureKey: boolean;
  private readonly headerTexts: Set<string>;
  /** The header, and the two lines above it that may be printed again with it. */
  private readonly bannerTexts: Set<string>;
  /** In a file with a blank line after every row, one more sets nothing apart. */
  private readonly isDoubleSpaced: boolean;

  constructor(
    private readonly grid: Grid,
    private readonly head: Head,
    private readonly fits: (cells: Cells) => boolean,
  ) {
    const { rows, figureColumns } = head.shape;
    const starts = rows.map(({ cells }) => cells.findIndex((text) => text !== ""));
    this.key = rows.length > 0 ? Math.min(...starts) : 0;
    this.hasFigureKey = figureColumns[0] === this.key;
    const header = figureColumns.length > 0 ? head.names.map(({ row }) => textIn(row)) : [];
    this.headerTexts = new Set(header);
    this.bannerTexts = new Set([...header, ...head.above.slice(-2).map(textIn)]);
    this.isDoubleSpaced =
      rows.length > 0 && rows.every((row, i) => row.at > (rows[i - 1]?.end ?? head.start));
  }

  repeatsHeader(row: Row): boolean {
    const first = firstFilled(row.cells);
    const mayRepeat = this.head.names.some((names) => first === firstFilled(names.row.cells));
    // "0, 1, 2" may be both a header and a row.
    return mayRepeat && this.headerTexts.has(textIn(row)) && row.cells.some(isWord);
  }

  /** Whether a row of years after a gap may be another table's header, and not more of this one's values. */
  mayNameYears(cells: Cells, gap: readonly Row[]): boolean {
    if (!namesYears(cells, 2)) return false;
    if (cells[this.key] === this.head.names.at(0)?.cells[this.key]) return true;
    const holdsYears = this.head.shape.rows.some(
      (row) => row.at < gap[0].at && row.cells.some((cell, i) => isYear(cell) && isYear(cells[i])),
    );
    return !holdsYears && gap.some((row) => !this.isSparseRow(row));
  }

  /** `next` is the row of figures after the gap, "end" at the end of the file, or "more" if the gap goes on. */
  judge(gap: readonly Row[], next: Row | "end" | "more"): Verdict {
    const lead = gap.findIndex((row) => !this.isSparseRow(row));
    if (lead < 0) return { kinds: gap.map(() => "data"), endsTable: false };
    const kinds = gap.map((row) => this.kindOf(row));

    // A title padded with separators looks like a row with no figures, until a header follows it.
    const isTitled = lead > 0 && filledCount(gap[lead - 1].cells) === 1 && isContent(gap[lead]);
    const from = isTitled ? lead - 1 : lead;
    if (this.startsTable(gap.slice(from), typeof next === "string" ? undefined : next))
      return { kinds: kinds.slice(0, from), endsTable: true };

    const repeats = kinds.includes("header");
    const footer = next === "end" ? this.findFooter(gap, kinds) : gap.length;
    const settled = kinds.map((kind, i): Kind => {
      if (kind === "blank") return kind;
      if (repeats && this.bannerTexts.has(textIn(gap[i]))) return "header";
      return i >= footer ? "footer" : kind;
    });
    return { kinds: settled, endsTable: false };
  }

  private wordsAmongFigures(cells: Cells): number {
    return count(this.head.shape.figureColumns, (i) => isWord(cells[i]));
  }

  /** A row of the table that has labels and no figures. */
  private isSparseRow(row: Row): boolean {
    const { cells } = row;
    if (!isContent(row) || !this.fits(cells) || this.repeatsHeader(row)) return false;
    const isSource = filledCount(cells) === 1 && isCredit(cells[this.key]);
    return !cells.some(isFigure) && this.wordsAmongFigures(cells) === 0 && !isSource;
  }

  private kindOf(row: Row): Kind {
    const { cells } = row;
    const mayBeLabelled = this.fits(cells) && !this.hasFigureKey && this.grid.kind !== "spaced";
    const isOnlyMarks = mayBeLabelled && cells.every((text) => text.length < 4);
    if (isBlank(cells) || (isRule(cells) && !isOnlyMarks)) return "blank";
    if (this.repeatsHeader(row)) return "header";
    if (isComment(cells)) {
      const isLabel =
        filledCount(cells) > 1 ? this.wordsAmongFigures(cells) === 0 : !/\s/.test(cells[0]);
      return mayBeLabelled && isLabel ? "data" : "comment";
    }
    const isWords = this.grid.kind === "spaced" && !this.fits(cells) && !cells.some(isFigure);
    return isWords && this.hasFigureKey ? "comment" : "data";
  }

  /** Whether a row goes back to the first row's year, or year and month, or label. */
  private restarts({ cells, at }: Row): boolean {
    if (at === this.head.shape.rows.at(0)?.at) return false;
    const first = this.head.shape.rows.at(0)?.cells ?? [];
    const hasMonths =
      this.hasFigureKey &&
      /^\d+$/.test(first[this.key + 1]) &&
      this.head.shape.rows.at(1)?.cells[this.key] === first[this.key];
    return (
      cells[this.key] === first[this.key] &&
      (!hasMonths || cells[this.key + 1] === first[this.key + 1])
    );
  }

  private startsTable(gap: readonly Row[], next: Row | undefined): boolean {
    const written = gap.filter((row) => this.kindOf(row) !== "blank");
    if (written.every((row) => this.isSparseRow(row))) return false;
    const top = written.findIndex((row) => this.repeatsHeader(row));
    if (top >= 0) {
      const isTitle = (row: Row): boolean =>
        textIn(row) !== "" && !this.bannerTexts.has(textIn(row)) && !isFigure(row.cells[this.key]);
      return next !== undefined && (written.slice(0, top).some(isTitle) || this.restarts(next));
    }
    const isOnlyComments = written.every((row) => this.kindOf(row) === "comment");
    if (isOnlyComments && this.hasFigureKey && next && this.restarts(next)) return true;
    const other = findHead(this.grid, next ? [...gap, next] : gap);
    return other !== undefined && this.isAnotherTable(other, gap[0]);
  }

  /** Whether what looks like a header is one, and not a row with words in it, or a footer. */
  private isAnotherTable({ names: [names], above, shape }: Head, start: Row): boolean {
    if (!names || shape.figureColumns.length === 0 || filledCount(names.cells) < 2) return false;
    if (above.some(({ cells }) => isMostlyFigures(cells))) return false;
    if (shape.rows.length === 1 && wordCount(firstFilled(names.cells)) > 3) return false;
    const isSameWidth = shape.width === this.head.shape.width;
    if (isComment(names.row.cells)) return !isSameWidth;
    const words = this.wordsAmongFigures(names.cells);
    if (names.row === start || (this.isDoubleSpaced && above.length === 0)) {
      const namesAll = words > 1 && words === this.head.shape.figureColumns.length;
      return isSameWidth && this.hasFigureKey && namesAll && start.at > this.head.start;
    }
    if (!isSameWidth)
      return this.grid.kind !== "spaced" || shape.rows.every(({ cells }) => isMostlyFigures(cells));
    const hasSameKey = names.cells[this.key] === this.head.names.at(0)?.cells[this.key];
    return words > 1 || hasSameKey || above.length > 0 || namesYears(names.cells, 2);
  }

  /** Where the footer starts, or the gap's length. A row that is cut short must not pass for one. */
  private findFooter(gap: readonly Row[], kinds: readonly Kind[]): number {
    const isRow = ({ cells }: Row): boolean =>
      isMostlyFigures(cells) &&
      (this.grid.kind !== "spaced" || (cells.length > 1 && isWord(cells[0]) !== this.hasFigureKey));
    const lastRow = gap.findLastIndex((row) => isContent(row) && isRow(row));
    const lastProse = gap.findLastIndex(
      (row) => isRemark(textIn(row)) || this.wordsAmongFigures(row.cells) > 0,
    );
    const at = gap.findIndex((row, i) => {
      if (i <= lastRow || isTotalsLabel(firstFilled(row.cells))) return false;
      if (kinds[i] === "comment") {
        const next = gap.find((_, j) => j > i && kinds[j] === "data");
        return !next || !(this.isSparseRow(next) || this.isBrokenRow(next, true));
      }
      const isApart =
        kinds[i - 1] === "comment" || (kinds[i - 1] === "blank" && !this.isDoubleSpaced);
      return kinds[i] === "data" && this.startsFooter(row, isApart, i < lastProse);
    });
    return at < 0 ? gap.length : at;
  }

  /** Whether a line of the wrong width is written as the rows are, and so is a faulty one. */
  private isBrokenRow(row: Row, isApart: boolean): boolean {
    const { cells } = row;
    const { grid, head } = this;
    if (grid.kind !== "spaced") {
      // In a sentence, each comma has a space after it.
      const isSentence = grid.textOf(row).startsWith(cells.filter(Boolean).join(", "));
      const figures = count(cells, isFigure);
      if (isApart) return !isSentence && figures >= Math.max(1, head.shape.figureColumns.length);
      return figures > 0 || !isSentence;
    }
    if (isApart && cells.length > 1) return false;
    const key = head.shape.rows.at(0)?.cells[0];
    // Some files end with the number that stands for a gap.
    if (/\d/.test(key ?? "")) return digitsOf(cells[0]) === digitsOf(key) && !/^99/.test(cells[0]);
    return !isApart && cells.length < 3 && !isRemark(textIn(row));
  }

  private startsFooter(row: Row, isApart: boolean, isAboveProse: boolean): boolean {
    const { cells } = row;
    const [text, fits, hasFigure] = [textIn(row), this.fits(cells), cells.some(isFigure)];
    if (!fits && !isCredit(text) && this.isBrokenRow(row, isApart)) return false;
    if (this.grid.kind === "spaced") {
      if (this.isSparseRow(row) && this.head.shape.figureColumns.length > 0) return false;
      return !hasFigure || isCredit(text) || (this.hasFigureKey && (!fits || isApart));
    }
    if (fits && (cells[this.key] === "" || cells.length === 1)) return false;
    if (isCredit(text) && (!fits || isApart || this.head.shape.figureColumns.length > 0))
      return true;
    if (fits && filledCount(cells) > 1 && this.isSparseRow(row)) return false;

    const words = wordCount(text);
    if (this.hasFigureKey) {
      const isNarrow = filledCount(cells) < this.head.shape.width;
      const key = cells[this.key] ?? cells[0];
      // "2030 target" is a row's label.
      if (!isWord(key) || (hasFigure && isYear(key.slice(0, 4)))) return false;
      return isApart
        ? !hasFigure || isNarrow || isRemark(text)
        : !hasFigure && isNarrow && (isRemark(text) || wordCount(firstFilled(cells)) > 1);
    }
    if (!fits) return isRemark(text) || words > (isApart ? 2 : 5);
    if (this.head.shape.figureColumns.length === 0 || !isApart) return false;
    return isRemark(text) || (filledCount(cells) === 1 && (words > 2 || isAboveProse));
  }
}
