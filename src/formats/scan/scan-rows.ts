/** Reads a table's rows into columns, up to its footer or the next table. */
import { quote } from "../../common/check";
import { formatNumber } from "../../common/format-number";
import {
  count,
  filledCount,
  hasCommentMark,
  isBlank,
  isComment,
  isFigure,
  isWord,
  type Cells,
} from "../cells/cell";
import { Column, type ColumnRules } from "./raw-column";
import { GapJudge, type Skipped } from "./held-rows";
import { failAt, type Grid, type Offset, type Row } from "../rows/row-reader";
import type { Head } from "../layout/find-head";
import { lineUpRow } from "../rows/spans";
import { Kind, type PlainLine } from "../rows/plain-line";

/** A JavaScript array of text cannot grow much past this. */
const MAX_ROWS = 70_000_000;
/** The most rows without figures that are held back, and so the longest footer. */
const MAX_GAP = 2000;

/** How many fields a table's rows have. */
export function widthOf({ names, shape }: Head): number {
  const header = Math.max(0, ...names.map(({ cells }) => cells.length));
  // Rows may all end in extra separators.
  return Math.max(header, shape.width);
}

export class Body {
  readonly columns: Column[];
  rowCount = 0;
  lastAt: Offset = 0;
  /** Where the next table starts, if there is one. */
  next: Offset | undefined;
  /** How many rows were skipped or repaired in each way, and the first of them. */
  readonly tallies = new Map<Skipped | "gaps" | "remark", { count: number; first: Row }>();
  /** The text of the comments and footers, which may say what stands for a gap. */
  readonly remarks: Row[] = [];

  private readonly judge: GapJudge;
  private readonly fewest: number;
  /** Fields past the last name, which must be empty. */
  private readonly namedWidth: number;
  private readonly headerKey: Buffer;
  private capacity: number;
  private gap: Row[] = [];

  constructor(
    private readonly grid: Grid,
    private readonly head: Head,
    private readonly names: Cells,
    rules: readonly ColumnRules[],
  ) {
    const header = Math.max(0, ...head.names.map(({ cells }) => cells.length));
    const isNamed = grid.kind === "delimited" && header > 0;
    this.namedWidth = isNamed ? names.findLastIndex((name) => name !== "") + 1 : names.length;
    // One row alone may not end in extra separators, or lack them: its values could be shifted.
    this.fewest = names.length > header ? names.length : this.namedWidth;
    this.judge = new GapJudge(grid, head, (cells) => this.fits(cells));
    this.headerKey = Buffer.from(head.names.at(0)?.row.cells[this.judge.key] ?? "");

    const { rows } = head.shape;
    const rowSize = rows.reduce((sum, { at, end }) => sum + end - at, 0) / rows.length || Infinity;
    const leastSize = grid.kind === "sheet" ? 1 : names.length;
    this.capacity = Math.ceil((1.2 * (grid.end - head.start)) / Math.max(rowSize, leastSize)) + 1;
    this.columns = rules.map((rule) => new Column(this.capacity, rule));

    grid.read(
      head.start,
      (row) => this.visit(row),
      (line) => this.takePlain(line),
    );
    if (this.next === undefined) this.closeGap("end");
  }

  private fits(cells: Cells): boolean {
    return cells.length >= this.fewest && cells.length <= this.names.length;
  }

  /** Whether a row is data beyond doubt. The others wait until it is known what follows them. */
  private isData(row: Row): boolean {
    const { cells } = row;
    const { judge } = this;
    if (!this.fits(cells) || row.fault || judge.repeatsHeader(row)) return false;
    // As `toCSV` writes a row of gaps, to tell it from an empty line.
    if (isBlank(cells))
      return this.grid.textOf(row) === `""${cells.join(this.grid.separator)}`.trimEnd();
    if (this.head.shape.figureColumns.length === 0)
      return filledCount(cells) > 1 || cells.length === 1;
    if (judge.hasFigureKey && isWord(cells[judge.key])) return false;
    if (this.gap.length > 0 && judge.mayNameYears(cells, this.gap)) return false;
    if (this.grid.kind !== "spaced") return cells.some(isFigure);
    const { figureColumns } = this.head.shape;
    return (
      !isComment(cells) &&
      cells.some(isFigure) &&
      2 * count(figureColumns, (i) => isWord(cells[i])) <= figureColumns.length
    );
  }

  private visit(given: Row): boolean {
    const { grid, names, head } = this;
    const isOffWidth =
      grid.kind === "spaced" &&
      given.cells.length !== names.length &&
      !this.judge.repeatsHeader(given);
    // After a break, a row of another width is more likely another table's.
    const isAfterWords =
      isOffWidth &&
      this.gap.some(
        (one) =>
          !isBlank(one.cells) &&
          !this.judge.repeatsHeader(one) &&
          one.cells.length === given.cells.length,
      );
    const repaired =
      isOffWidth && !isAfterWords
        ? lineUpRow(
            grid,
            { ...given, cells: given.written ?? given.cells },
            names.length,
            head.shape.spans,
          )
        : undefined;
    const row = repaired ? { ...given, cells: repaired.cells, written: undefined } : given;
    if (!this.isData(row)) {
      if (this.gap.push(given) === MAX_GAP) this.closeGap("more");
      return this.next === undefined;
    }
    this.closeGap(row);
    if (this.next !== undefined) return false;
    if (repaired?.repair) this.tally(repaired.repair, given);
    this.add(row);
    return true;
  }

  private closeGap(next: Row | "end" | "more"): void {
    const { gap } = this;
    if (gap.length === 0) return;
    const { kinds, endsTable } = this.judge.judge(gap, next);
    // The end of a gap that goes on may yet turn out to be a footer.
    const settled = next === "more" && !endsTable ? MAX_GAP / 2 : kinds.length;
    kinds.slice(0, settled).forEach((kind, i) => {
      if (kind === "data") this.add(gap[i]);
      else if (kind !== "blank") this.tally(kind, gap[i]);
    });
    if (endsTable) this.next = gap[settled].at;
    this.gap = gap.slice(settled);
  }

  private tally(kind: Skipped | "gaps" | "remark", row: Row): void {
    const tally = this.tallies.get(kind) ?? { count: 0, first: row };
    this.tallies.set(kind, tally);
    if (++tally.count < MAX_GAP && (kind === "footer" || kind === "comment"))
      this.remarks.push(row);
  }

  private add(row: Row): void {
    const { at, written: cells = row.cells } = row;
    const fail = (index: number, cause: string): never =>
      failAt(this.grid, at, { index, name: this.names[index] }, cause);
    if (row.fault) fail(row.fault.index, row.fault.cause);
    if (!this.fits(cells))
      fail(Math.min(cells.length, this.names.length), this.describeWidth(cells));
    for (let i = this.namedWidth; i < cells.length; i++) {
      if (cells[i].trim())
        fail(
          i,
          `${quote(cells[i])} is in a column that has no name in the header. If the header is another line, or there is none, pass { header }`,
        );
    }
    const index = this.newRow(at);
    this.columns.forEach((column, i) => column.add(index, cells[i] ?? "", at));
  }

  private describeWidth(cells: Cells): string {
    const { separator, kind } = this.grid;
    if (cells.length < this.fewest)
      return `the row ${quote(cells.join(separator))} is too short: ${cells.length} of ${this.fewest} fields`;
    const what = kind === "spaced" ? "a space" : quote(separator);
    return `the row is too long: ${cells.length} fields, not ${this.names.length}. A value with ${what} in it needs quotes. If the file was split wrongly, pass { separator } or { header }`;
  }

  private newRow(at: Offset): number {
    if (this.rowCount === MAX_ROWS)
      failAt(
        this.grid,
        at,
        undefined,
        `the table has more rows than the limit of ${formatNumber(MAX_ROWS)}`,
      );
    if (this.rowCount === this.capacity) {
      this.capacity *= 2;
      for (const column of this.columns) column.grow(this.capacity);
    }
    this.lastAt = at;
    return this.rowCount++;
  }

  /** Takes only lines that `isData` and `add` would. */
  private takePlain(line: PlainLine): boolean {
    const { columns, judge } = this;
    const { kinds } = line;
    if (line.count !== columns.length || this.gap.length > 0) return false;
    let figures = 0;
    let filled = 0;
    for (let i = 0; i < columns.length; i++) {
      if (kinds[i] === Kind.Empty) continue;
      if (i >= this.namedWidth) return false;
      filled++;
      if (kinds[i] !== Kind.Text) figures++;
    }
    const { length: figureColumns } = this.head.shape.figureColumns;
    if (figureColumns === 0 ? filled < 2 || this.grid.kind === "spaced" : figures === 0)
      return false;
    if (kinds[judge.key] <= Kind.Empty && (judge.hasFigureKey || this.mayBeHeader(line)))
      return false;
    if (this.grid.kind === "spaced" && !this.hasFiguresInPlace(line)) return false;

    const index = this.newRow(line.at);
    for (let i = 0; i < columns.length; i++) columns[i].addPlain(index, line, i);
    return true;
  }

  private mayBeHeader({ bytes, starts, ends }: PlainLine): boolean {
    const start = starts[this.judge.key];
    if (ends[this.judge.key] - start !== this.headerKey.length) return false;
    for (let i = 0; i < this.headerKey.length; i++)
      if (bytes[start + i] !== this.headerKey[i]) return false;
    return true;
  }

  private hasFiguresInPlace(line: PlainLine): boolean {
    const { figureColumns } = this.head.shape;
    const isRemark = line.kinds[0] === Kind.Text && hasCommentMark(line.text(0));
    return (
      !isRemark &&
      2 * count(figureColumns, (i) => line.kinds[i] === Kind.Text) <= figureColumns.length
    );
  }
}
