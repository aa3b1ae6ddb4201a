/** Decides what the rows are that stand between, or after, a table's rows of figures. */
import {
  count,
  filledCount,
  firstFilled,
  isBlank,
  isComment,
  isFigure,
  isMostlyFigures,
} from "./cells";
import { isRemark, isRule, isWord, wordCount, type Cells } from "./cells";
import { isContent, namesYears } from "./find-data";
import type { Grid, Row } from "./grid";
import { findHead, type Head } from "./head";
import { isTotalsLabel } from "./totals";
import { textIn } from "./wording";

export type Skipped = "comment" | "header" | "footer";

export interface Verdict {
  /** What each row is, as far as this table goes. Blank rows and ruled lines are just "blank". */
  kinds: ("data" | "blank" | Skipped)[];
  /** True if another table starts at the first row that has no kind. */
  endsTable: boolean;
}

export class GapJudge {
  /** The first column that is in use. */
  readonly key: number;
  readonly hasFigureKey: boolean;
  private readonly headerTexts: Set<string>;
  /** The header, and the two lines above it that may be printed again with it. */
  private readonly bannerTexts: Set<string>;

  constructor(
    private readonly grid: Grid,
    private readonly head: Head,
    private readonly fits: (cells: Cells) => boolean,
  ) {
    const { rows, figureColumns } = head.shape;
    this.key = Math.max(0, rows[0]?.cells.findIndex((cell) => cell !== "") ?? 0);
    this.hasFigureKey = figureColumns[0] === this.key;
    const header = figureColumns.length > 0 ? head.names.map(({ row }) => textIn(row)) : [];
    this.headerTexts = new Set(header);
    this.bannerTexts = new Set([...header, ...head.above.slice(-2).map(textIn)]);
  }

  repeatsHeader(row: Row): boolean {
    const first = firstFilled(row.cells);
    const mayRepeat = this.head.names.some((names) => first === firstFilled(names.row.cells));
    // "0, 1, 2" may be both a header and a row.
    return mayRepeat && this.headerTexts.has(textIn(row)) && row.cells.some(isWord);
  }

  /** `next` is the row of figures after the gap, "end" at the end of the file, or "more" if the gap goes on. */
  judge(gap: readonly Row[], next: Row | "end" | "more"): Verdict {
    const after = typeof next === "string" ? [] : [next];
    const lead = gap.findIndex((row) => !this.isSparseRow(row));
    if (lead < 0) return { kinds: gap.map(() => "data"), endsTable: false };
    const kinds = gap.map((row) => this.kindOf(row));

    // A title padded with separators looks like a row with no figures, until a header follows it.
    const isTitled = lead > 0 && filledCount(gap[lead - 1].cells) === 1 && isContent(gap[lead]);
    const from = isTitled ? lead - 1 : lead;
    if (this.startsTable(gap.slice(from), after))
      return { kinds: kinds.slice(0, from), endsTable: true };

    const repeats = kinds.includes("header");
    gap.forEach((row, i) => {
      if (repeats && kinds[i] !== "blank" && this.bannerTexts.has(textIn(row))) kinds[i] = "header";
    });
    const footer = next === "end" ? gap.findIndex((_, i) => this.startsFooter(gap, i, kinds)) : -1;
    const isFooter = (i: number): boolean => footer >= 0 && i >= footer && kinds[i] !== "blank";
    return { kinds: kinds.map((kind, i) => (isFooter(i) ? "footer" : kind)), endsTable: false };
  }

  private wordsAmongFigures(cells: Cells): number {
    return count(this.head.shape.figureColumns, (i) => isWord(cells[i]));
  }

  /** A row of the table that has a label and no figures. */
  private isSparseRow(row: Row): boolean {
    const { cells } = row;
    if (!isContent(row) || !this.fits(cells) || cells.some(isFigure) || this.repeatsHeader(row))
      return false;
    return this.wordsAmongFigures(cells) === 0 && !this.isRemarkRow(row);
  }

  private isRemarkRow(row: Row): boolean {
    const mayBeLabelled =
      this.fits(row.cells) && (filledCount(row.cells) > 1 || row.cells.length === 1);
    const hasColumns = this.head.shape.figureColumns.length > 0 || !this.fits(row.cells);
    return hasColumns && (this.hasFigureKey || !mayBeLabelled) && isRemark(textIn(row));
  }

  private kindOf(row: Row): Verdict["kinds"][number] {
    const { cells } = row;
    const isOnlyMarks =
      this.fits(cells) && !this.hasFigureKey && cells.every((cell) => cell.length < 4);
    if (isBlank(cells) || (isRule(cells) && !isOnlyMarks)) return "blank";
    if (this.repeatsHeader(row)) return "header";
    const mayBeLabel =
      this.fits(cells) &&
      !this.hasFigureKey &&
      (/^[#%][^\s#%]/.test(cells[0]) || cells.some(isFigure));
    if (isComment(cells) && !mayBeLabel) return "comment";
    const isWords = this.grid.kind === "spaced" && !this.fits(cells) && !cells.some(isFigure);
    return isWords && this.hasFigureKey ? "comment" : "data";
  }

  private startsTable(gap: readonly Row[], after: readonly Row[]): boolean {
    const written = gap.filter((row) => this.kindOf(row) !== "blank");
    if (written.length === 0) return false;
    const first = this.head.shape.rows.at(0)?.cells ?? [];
    const restarts =
      after.length > 0 &&
      after[0].cells[this.key] === first[this.key] &&
      (this.hasFigureKey
        ? after[0].cells[this.key + 1] === first[this.key + 1] || !/^\d+$/.test(first[this.key + 1])
        : true);
    const top = written.findIndex((row) => this.repeatsHeader(row));
    if (top >= 0) {
      const hasTitle = written
        .slice(0, top)
        .some(
          (row) =>
            !this.bannerTexts.has(textIn(row)) &&
            textIn(row) !== "" &&
            !row.cells.some((cell, i) => isFigure(cell) && i === this.key),
        );
      return after.length > 0 && (hasTitle || restarts);
    }
    if (restarts && this.hasFigureKey && written.every((row) => this.kindOf(row) === "comment"))
      return true;
    if (
      written.every((row) => this.isSparseRow(row)) ||
      !(
        after.length > 0 ||
        written.some(({ cells }) => isMostlyFigures(cells) || count(cells, isFigure) > 0)
      )
    )
      return false;

    const other = findHead(this.grid, [...gap, ...after]);
    const names = other?.names.at(0);
    if (!other || !names || other.shape.figureColumns.length === 0 || filledCount(names.cells) < 2)
      return false;
    if (other.above.some(({ cells }) => isMostlyFigures(cells))) return false;
    if (other.shape.rows.length === 1 && wordCount(firstFilled(names.cells)) > 3) return false;
    const isApart = names.row !== gap[0];
    const words = this.wordsAmongFigures(names.cells);
    if (isComment(names.row.cells)) return other.shape.width !== this.head.shape.width;
    if (other.shape.width !== this.head.shape.width)
      return (
        isApart &&
        (this.grid.kind !== "spaced" ||
          other.shape.rows.every(({ cells }) => isMostlyFigures(cells)))
      );
    if (!isApart)
      return this.hasFigureKey && words > 1 && words === this.head.shape.figureColumns.length;
    const hasSameKey = names.cells[this.key] === this.head.names.at(0)?.cells[this.key];
    return words > 1 || hasSameKey || other.above.length > 0 || namesYears(names.cells, 2);
  }

  /** A row that is cut short, or has a label alone, must not pass for a footer. */
  private startsFooter(gap: readonly Row[], at: number, kinds: Verdict["kinds"]): boolean {
    const row = gap[at];
    if (kinds[at] === "blank" || kinds[at] === "header" || isTotalsLabel(firstFilled(row.cells)))
      return false;
    const isApart = at > 0 && kinds[at - 1] === "blank";
    const isSpaced = this.grid.kind === "spaced";
    if (!isApart && kinds[at] === "data" && this.isSparseRow(row)) return false;
    const rest = gap.slice(at).filter(isContent);
    const isCutShort = ({ cells }: Row): boolean =>
      isSpaced
        ? cells.length > 1 && isMostlyFigures(cells) && isWord(cells[0]) !== this.hasFigureKey
        : isMostlyFigures(cells);
    if (rest.some(isCutShort)) return false;
    if (kinds[at] === "comment" || this.isRemarkRow(row)) return true;

    const label = firstFilled(row.cells);
    const isProse = (one: Row): boolean =>
      this.isRemarkRow(one) || (!this.fits(one.cells) && wordCount(textIn(one)) > 2);
    if (isSpaced)
      return this.hasFigureKey
        ? !this.fits(row.cells) || isApart || !row.cells.some(isFigure)
        : !row.cells.some(isFigure);
    if (this.hasFigureKey)
      return (
        isWord(label) &&
        (isApart || wordCount(label) > 1) &&
        (!row.cells.some(isFigure) || (isApart && filledCount(row.cells) < this.head.shape.width))
      );
    if (row.cells.some(isFigure)) return isApart && isRemark(label);
    const isNarrow = filledCount(row.cells) === 1 && this.head.shape.width > 1;
    if (isApart)
      return (
        (isNarrow && (wordCount(label) > 2 || rest.some((one) => isProse(one) || this.wordsAmongFigures(one.cells) > 0))) ||
        isProse(row) ||
        (isRemark(`${label} `) && this.head.shape.figureColumns.length > 0)
      );
    return !this.fits(row.cells) && wordCount(label) > 5;
  }
}
