/** Walks a table's rows, up to its footer or the next table, and hands those of data to a sink. */
import { quote } from "../../common/check";
import { isWord } from "../cells/cell";
import { filledCount, isBlank, type Cells } from "../cells/line";
import type { Layout } from "../layout/sniff-layout";
import type { Note, Oddity } from "../notes/note";
import { Kind, type PlainLine } from "../rows/plain-line";
import { failAt, textIn, type Offset, type Row } from "../rows/row-reader";
import { judgeHeld, type Sequel } from "./held-rows";
import { LINED_UP } from "./lined-up";
import { mayNameYears } from "./next-table";
import { Pattern } from "./pattern";
import type { RowStyle } from "./row-style";
import { SEPARATED } from "./separated";

/** The most rows that are held back, and so the longest footer. */
const MAX_HELD = 2000;

export interface RowSink {
  add(cells: Cells, at: Offset): void;
  /** If there is this, a large file's plain lines come straight from their bytes. */
  addPlain?(line: PlainLine): void;
  /** Rows that are data whatever they look like. */
  insists?(cells: Cells): boolean;
}

export interface Scan {
  /** Where the next table starts, if there is one. */
  next?: Offset;
  /** The comments and footers, which may say what stands for a missing value. */
  remarks: Row[];
  notes: Note[];
}

class Scanner {
  next?: Offset;
  readonly remarks: Row[] = [];
  readonly oddRows = new Map<Oddity, { count: number; first: Row }>();
  private held: Row[] = [];
  private readonly headerKey: Buffer;

  constructor(
    private readonly table: Pattern,
    private readonly style: RowStyle,
    private readonly sink: RowSink,
  ) {
    this.headerKey = Buffer.from(table.layout.header.at(0)?.row.cells[table.key] ?? "");
  }

  visit(given: Row): boolean {
    const repaired = this.style.repair?.(this.table, given, this.held);
    const row = repaired ? { ...given, cells: repaired.cells, written: undefined } : given;
    if (!this.sink.insists?.(row.cells) && !this.isData(row)) {
      if (this.held.push(given) === MAX_HELD) this.settle("more");
      return this.next === undefined;
    }
    this.settle(row);
    if (this.next !== undefined) return false;
    if (repaired?.repair) this.tally(repaired.repair, given);
    this.add(row);
    return true;
  }

  /** Takes only lines that `isData` and `add` would. */
  takePlain(line: PlainLine): boolean {
    const { table } = this;
    const { kinds, count } = line;
    if (count !== table.layout.names.length || this.held.length > 0) return false;
    let filled = 0;
    let numbers = 0;
    for (let i = 0; i < count; i++) {
      if (kinds[i] === Kind.Empty) continue;
      filled++;
      if (kinds[i] !== Kind.Text) numbers++;
    }
    for (const i of table.unnamed) if (kinds[i] !== Kind.Empty) return false;
    const isKeyText = kinds[table.key] <= Kind.Empty;
    if (isKeyText && (table.hasNumberKey || line.holds(table.key, this.headerKey))) return false;
    if (!this.style.isPlainData(table, line, filled, numbers)) return false;
    this.sink.addPlain!(line);
    return true;
  }

  /** Decides what the held rows were. */
  settle(sequel: Sequel): void {
    const { held } = this;
    if (held.length === 0) return;
    const kinds = judgeHeld(this.table, this.style, held, sequel);
    if (kinds.length < held.length) this.next = held[kinds.length].at;
    // If more are to come, the last ones may yet turn out to be a footer.
    else if (sequel === "more") kinds.length = MAX_HELD / 2;
    kinds.forEach((kind, i) => {
      if (kind === "data") this.add(held[i]);
      else if (kind !== "blank") this.tally(kind, held[i]);
    });
    this.held = held.slice(kinds.length);
  }

  /** Whether a row is data beyond doubt. */
  private isData(row: Row): boolean {
    const { table, held } = this;
    const { cells } = row;
    const { reader, isStrict, isAllData } = table.layout;
    if (isAllData) return true;
    if (!table.fits(cells) || row.fault || table.repeatsHeader(row)) return false;
    // As `toCSV` writes a row of missing values, to tell it from an empty line.
    if (isBlank(cells))
      return !isStrict && reader.textOf(row) === `""${cells.join(reader.separator)}`.trimEnd();
    if (!table.hasNumbers) return filledCount(cells) > 1 || cells.length === 1;
    if (table.hasNumberKey && isWord(cells[table.key])) return false;
    if (held.length > 0 && mayNameYears(table, row, held)) return false;
    return this.style.isData(table, cells);
  }

  private tally(oddity: Oddity, row: Row): void {
    const tally = this.oddRows.get(oddity) ?? { count: 0, first: row };
    this.oddRows.set(oddity, tally);
    if (++tally.count < MAX_HELD && (oddity === "footer" || oddity === "comment"))
      this.remarks.push(row);
  }

  private add(row: Row): void {
    const cells = row.written ?? row.cells;
    const fault = row.fault ?? faultIn(this.table, cells);
    if (fault) failInColumn(this.table.layout, row.at, fault.index, fault.cause);
    this.sink.add(cells, row.at);
  }
}

/** Why a row's cells do not fit the header, if they do not. */
function faultIn({ layout, fewestFields, unnamed }: Pattern, cells: Cells): Row["fault"] {
  const [{ length }, { separator }, width] = [cells, layout.reader, layout.names.length];
  if (length < fewestFields) {
    const cause = `the row ${quote(cells.join(separator))} is too short: ${length} of ${fewestFields} fields`;
    return { index: length, cause };
  }
  // Those who read with a strict layout have no options to pass.
  const advise = (advice: string): string => (layout.isStrict ? "" : `. ${advice}`);
  if (length > width) {
    const what = separator.startsWith(" ") ? "a space" : quote(separator);
    const advice = advise("If the file was split wrongly, pass { separator } or { header }");
    const cause = `the row is too long: ${length} fields, not ${width}. A value with ${what} in it needs quotes`;
    return { index: width, cause: cause + advice };
  }
  for (const index of unnamed) {
    if (!cells[index]?.trim()) continue;
    const advice = advise(
      "If the header is another line, or there is none, pass { header }. If it lacks a name, pass { names }",
    );
    const cause = `${quote(cells[index])} is in a column that has no name in the header`;
    return { index, cause: cause + advice };
  }
  return undefined;
}

export function failInColumn(layout: Layout, at: Offset, index: number, cause: string): never {
  failAt(layout.reader, at, { index, name: layout.names[index] }, cause);
}

export function scanRows(layout: Layout, sink: RowSink): Scan {
  const { reader } = layout;
  const style = { separated: SEPARATED, linedUp: LINED_UP }[reader.style];
  const scanner = new Scanner(new Pattern(layout), style, sink);
  const takePlain = sink.addPlain && ((line: PlainLine): boolean => scanner.takePlain(line));
  reader.read(layout.start, (row) => scanner.visit(row), takePlain);
  if (scanner.next === undefined) scanner.settle("end");
  if (scanner.next !== undefined && layout.isStrict)
    failAt(reader, scanner.next, undefined, "another table starts here");
  const notes = [...scanner.oddRows].map(([oddity, { count, first }]): Note => {
    return { kind: "oddRows", oddity, count, line: reader.lineAt(first.at), text: textIn(first) };
  });
  return { next: scanner.next, remarks: scanner.remarks, notes };
}
