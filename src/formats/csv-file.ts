/** The one reader behind `readCsvLines`, `readFrame` and `mergeCsv`. */
import { CsvError } from "csv-parse";
import { quote } from "../common/check";
import { formatNumber } from "../common/format-number";
import { readInput } from "../common/files";
import { columnKey } from "./column-key";
import { csvAsUtf8 } from "./decode";
import { findLayout, lineEndsOf, MAX_ROW_BYTES, type Layout } from "./layout";
import { parseRecords } from "./parse-records";

const [LF, CR] = [10, 13];

/** A row's place in its file, in bytes. It becomes a line number only when a message needs one. */
export type Offset = number;

export interface Column {
  name: string;
  /** The position among a row's fields, from 0. */
  index: number;
}

function describeFault(error: CsvError): string {
  if (error.code === "CSV_QUOTE_NOT_CLOSED") return "a quote is opened and never closed";
  if (error.code === "CSV_MAX_RECORD_SIZE") {
    return `the row or field is longer than the limit of ${formatNumber(MAX_ROW_BYTES)} bytes, or a quote is never closed`;
  }
  return 'a quote is not closed, or stands inside a field (there it is written "", with the whole field in quotes)';
}

/** A line past the limit would cover a whole stretch of half that length. */
function mayHaveLongLine(bytes: Buffer): boolean {
  const stretch = MAX_ROW_BYTES / 2;
  for (let at = 0; at + stretch <= bytes.length; at += stretch) {
    if (!bytes.subarray(at, at + stretch).includes(LF)) return true;
  }
  return false;
}

export class CsvFile {
  /** The table's columns, without those that are empty from top to bottom. */
  readonly columns: Column[] = [];
  readonly layout: Layout;
  private readonly bytes: Buffer;
  private readonly hasQuotes: boolean;
  private header: string[] = [];

  /** Reads the header. `expected` holds column keys that help to find it under a title. */
  constructor(
    readonly path: string,
    expected: readonly string[] = [],
  ) {
    this.bytes = csvAsUtf8(readInput(path), path);
    this.hasQuotes = this.bytes.includes('"');
    this.layout = findLayout(this.bytes, expected);
    const top: string[][] = [];
    this.parse((fields) => top.push(fields.map((field) => field.trim())), 2);
    if (top.length === 0) throw new Error(`${path}: the file is empty. It needs a header row.`);
    this.nameColumns(top[0], top[1] ?? []);
  }

  /** Calls `visit` for each row that is not empty. Every column has a field in it. */
  forEachRow(visit: (fields: string[], at: Offset) => void): void {
    this.forEachUntrimmedRow((fields, at) =>
      visit(this.hasQuotes ? fields : fields.map((field) => field.trim()), at),
    );
  }

  /** As `forEachRow`, but quicker, for a caller that copes with spaces around the fields. */
  forEachUntrimmedRow(visit: (fields: string[], at: Offset) => void): void {
    const unnamed = Array.from(
      { length: Math.max(this.header.length, this.layout.usualWidth) },
      (_, i) => i,
    ).filter((index) => !this.columns.some((column) => column.index === index));
    // Rows may all end in extra separators. One row alone may not: its values would be shifted.
    const padded = this.layout.usualWidth > this.header.length;
    const fewest = padded
      ? this.layout.usualWidth
      : this.columns[this.columns.length - 1].index + 1;
    const most = padded ? this.layout.usualWidth : this.header.length;

    let isHeader = true;
    this.parse((fields, at) => {
      if (isHeader) {
        isHeader = false;
        return;
      }
      if (fields.length < fewest || fields.length > most) this.failWidth(at, fields, fewest, most);
      for (const index of unnamed) {
        if (fields[index]?.trim())
          this.fail(
            at,
            index,
            `${quote(fields[index])} is in a column that has no name in the header`,
          );
      }
      visit(fields, at);
    });
  }

  /** Throws an error that names the file, the line, the column if there is one, and the cause. */
  fail(at: Offset, index: number | undefined, cause: string): never {
    const name = index !== undefined && this.header[index] ? ` (${this.header[index]})` : "";
    const column = index === undefined ? "" : `, column ${index + 1}${name}`;
    throw new Error(`${this.path}, line ${this.lineAt(at)}${column}: ${cause}.`);
  }

  private failWidth(at: Offset, fields: string[], fewest: number, most: number): never {
    if (fields.length < fewest) {
      this.fail(
        at,
        fields.length,
        `the row ${quote(fields.join(this.layout.separator))} is too short: ${fields.length} of ${fewest} fields`,
      );
    }
    const hint = `A value with ${quote(this.layout.separator)} in it needs quotes`;
    this.fail(at, most, `the row is too long: ${fields.length} fields, not ${most}. ${hint}`);
  }

  private nameColumns(header: string[], firstRow: string[]): void {
    this.header = header;
    const seen = new Map<string, number>();
    header.forEach((cell, index) => {
      // pandas and R write row labels in a first column that has no name.
      const name = cell || (index === 0 && firstRow[0] ? "unnamed" : "");
      if (name === "") return;
      const twin = seen.get(columnKey(name));
      if (twin !== undefined)
        this.fail(
          this.layout.start,
          index,
          `the column is repeated: it is also column ${twin + 1}`,
        );
      seen.set(columnKey(name), index);
      this.columns.push({ name, index });
    });
  }

  /** Runs csv-parse from the header on, handing over rows one by one so that none is kept. */
  private parse(visit: (fields: string[], at: Offset) => void, rowLimit = Infinity): void {
    const { separator, start } = this.layout;
    const options = {
      delimiter: separator,
      record_delimiter: lineEndsOf(this.bytes),
      relax_column_count: true,
      skip_empty_lines: true,
      // Trimming in the parser is slow, and only needed there to spare the spaces inside quotes.
      trim: this.hasQuotes,
      quote: this.hasQuotes ? '"' : null,
      // The parser would check this at every byte.
      max_record_size: this.hasQuotes || mayHaveLongLine(this.bytes) ? MAX_ROW_BYTES : 0,
    };
    let at = start;
    let rows = 0;
    try {
      parseRecords(this.bytes.subarray(start), options, (fields, end) => {
        if (fields.some((field) => field.trim() !== "")) {
          visit(fields, at);
          rows++;
        }
        at = start + end;
        return rows < rowLimit;
      });
    } catch (error) {
      if (error instanceof CsvError) this.fail(at, error.index as number, describeFault(error));
      throw error;
    }
  }

  private lineAt(at: Offset): number {
    const { bytes } = this;
    let line = 1;
    // Runs on over the blank lines that the parser skipped before the row.
    for (let i = 0; i < at || bytes[i] === LF || bytes[i] === CR; i++) {
      if (bytes[i] === LF || (bytes[i] === CR && bytes[i + 1] !== LF)) line++;
    }
    return line;
  }
}
