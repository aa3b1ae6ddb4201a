/** The strict reader behind `readCsvLines` and `mergeCsv`: one header, and every row below it. */
import { CsvError, type Options } from "csv-parse";
import { quote } from "../common/check";
import { readInput } from "../common/files";
import { columnKey } from "./cells/column-key";
import { csvAsUtf8 } from "./bytes/decode";
import { describeFault, parserOptions } from "./rows/delimited";
import { failAt, lineOf, type Offset } from "./rows/row-reader";
import { findLayout, type Layout } from "./layout/strict-layout";
import { parseRecords } from "./rows/parse-records";

const [LF, CR] = [10, 13];

export type { Offset };

export interface Column {
  name: string;
  /** The position among a row's fields, from 0. */
  index: number;
}

export class CsvFile {
  /** The table's columns, without those that are empty from top to bottom. */
  readonly columns: Column[] = [];
  readonly layout: Layout;
  private readonly bytes: Buffer;
  private readonly options: Options;
  private header: string[] = [];

  /** Reads the header. `expected` holds column keys that help to find it under a title. */
  constructor(
    readonly path: string,
    expected: readonly string[] = [],
  ) {
    this.bytes = csvAsUtf8(readInput(path), path);
    this.layout = findLayout(this.bytes, expected);
    this.options = { ...parserOptions(this.bytes, this.layout.separator), skip_empty_lines: true };
    const top: string[][] = [];
    this.parse((fields) => top.push(fields.map((field) => field.trim())), 2);
    if (top.length === 0) throw new Error(`${path}: the file is empty. It needs a header row.`);
    this.nameColumns(top[0], top[1] ?? []);
  }

  /** Calls `visit` for each row that is not empty. Every column has a field in it. */
  forEachRow(visit: (fields: string[], at: Offset) => void): void {
    this.forEachUntrimmedRow((fields, at) =>
      visit(this.options.trim ? fields : fields.map((field) => field.trim()), at),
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
    const column = index === undefined ? undefined : { index, name: this.header[index] };
    failAt({ name: this.path, lineAt: (offset) => this.lineAt(offset) }, at, column, cause);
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
    const { start } = this.layout;
    let at = start;
    let rows = 0;
    try {
      parseRecords(this.bytes.subarray(start), this.options, (fields, end) => {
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
    // Runs on over the blank lines that the parser skipped before the row.
    let start = at;
    while (this.bytes[start] === LF || this.bytes[start] === CR) start++;
    return lineOf(this.bytes, start);
  }
}
