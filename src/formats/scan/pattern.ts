/** What a table's first rows show, for later rows to be held against. */
import { isNumber, isWord } from "../cells/cell";
import { filledCount, firstFilled, type Cells } from "../cells/line";
import { isCredit } from "../cells/phrases";
import { wordsOverNumbers, type Shape } from "../layout/shape";
import type { Layout } from "../layout/sniff-layout";
import { isContent, textIn, type Row } from "../rows/row-reader";

export class Pattern {
  readonly shape: Shape;
  readonly hasNumbers: boolean;
  /** The first column that is in use. */
  readonly key: number;
  /** If that column holds numbers, such as years, a word in it shows that a row is not data. */
  readonly hasNumberKey: boolean;
  /** In a file with a blank line after every row, one more sets nothing apart. */
  readonly isDoubleSpaced: boolean;
  /** The fields that have no name, and must be empty. */
  readonly unnamed: number[];
  readonly fewestFields: number;
  private readonly headerTexts: Cells;
  private readonly headerStarts: Cells;

  constructor(readonly layout: Layout) {
    const { reader, header, names, start, shape } = layout;
    const { rows, numberColumns } = (this.shape = shape);
    const starts = rows.map(({ cells }) => cells.findIndex((text) => text !== ""));
    this.hasNumbers = numberColumns.length > 0;
    this.key = rows.length > 0 ? Math.min(...starts) : 0;
    this.hasNumberKey = numberColumns[0] === this.key;
    this.isDoubleSpaced =
      rows.length > 0 && rows.every((row, i) => row.at > (rows[i - 1]?.end ?? start));

    const headerWidth = Math.max(0, ...header.map(({ cells }) => cells.length));
    const isNamed = reader.style === "separated" && !reader.storesValues && headerWidth > 0;
    const named = isNamed ? names.findLastIndex((name) => name !== "") + 1 : names.length;
    const mustBeEmpty = (i: number): boolean =>
      layout.isStrict ? !names[i] || i >= named : i >= named && !layout.allowsUnnamed;
    this.unnamed = [...names.keys()].filter(mustBeEmpty);
    // One row alone may not end in extra separators, or lack them: its values could be shifted.
    this.fewestFields = names.length > headerWidth ? names.length : named;
    this.headerTexts = this.hasNumbers ? header.map(({ row }) => textIn(row)) : [];
    this.headerStarts = header.map(({ row }) => firstFilled(row.cells));
  }

  fits(cells: Cells): boolean {
    return cells.length >= this.fewestFields && cells.length <= this.layout.names.length;
  }

  repeatsHeader(row: Row): boolean {
    if (!this.headerStarts.includes(firstFilled(row.cells))) return false;
    // "0, 1, 2" may be both a header and a row.
    return this.headerTexts.includes(textIn(row)) && row.cells.some(isWord);
  }

  /** The header, or one of the two lines above it that may be printed again with it. */
  repeatsBanner(row: Row): boolean {
    return [...this.headerTexts, ...this.layout.titles.slice(-2).map(textIn)].includes(textIn(row));
  }

  /** A row of the table that has labels and no numbers. */
  isSparse(row: Row): boolean {
    const { cells } = row;
    if (!isContent(row) || !this.fits(cells) || this.repeatsHeader(row)) return false;
    const isSource = filledCount(cells) === 1 && isCredit(firstFilled(cells)) && cells.some(isWord);
    return !cells.some(isNumber) && wordsOverNumbers(cells, this.shape) === 0 && !isSource;
  }

  /** Whether a row goes back to the first row's year, or year and month, or label. */
  restarts({ cells, at }: Row): boolean {
    const { key, shape } = this;
    const [first = [], second = []] = shape.rows.slice(0, 2).map((row) => row.cells);
    if (at === shape.rows.at(0)?.at || cells[key] !== first[key]) return false;
    const hasMonths =
      this.hasNumberKey && /^\d+$/.test(first[key + 1]) && second[key] === first[key];
    return !hasMonths || cells[key + 1] === first[key + 1];
  }
}
