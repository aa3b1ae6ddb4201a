/** A CSV file that a spreadsheet has saved, and to which more can be added without changing a byte. */
import { isUtf8 } from "node:buffer";
import { parse } from "csv-parse/sync";
import { decode, encode } from "iconv-lite";
import { csvText } from "../../common/csv-text";
import { textOf, utf16Of } from "../text";

/** A byte order mark, in either of the views below, and the line that tells Excel the separator. */
const PREAMBLE = /^(\ufeff|\xef\xbb\xbf)?("?sep=."?[\r\n]+)?/;
/** A line, or several where a quoted cell has line breaks. */
const RECORD = /(?:"[^"]*"|[^\r\n])+/g;

export class Sheet {
  /** Each with its number in a spreadsheet, the header first. Cells are trimmed. */
  readonly rows: { number: number; cells: string[] }[];
  /** Latin-1 shows any 8-bit encoding as a character for each byte, so nothing is lost through it. */
  private readonly view: "utf16le" | "utf16be" | "latin1";
  private readonly preamble: string;
  private readonly body: string;
  private readonly separator: string;

  /** @throws If its quotes do not match. */
  constructor(private readonly bytes: Buffer) {
    this.view = utf16Of(bytes) ?? "latin1";
    const text = decode(bytes, this.view, { stripBOM: false });
    this.preamble = PREAMBLE.exec(text)![0];
    this.body = text.slice(this.preamble.length);
    const header = (this.body.match(RECORD)?.[0] ?? "").replace(/"[^"]*"/g, "");
    this.separator = ["\t", ";"].find((one) => header.includes(one)) ?? ",";
    const records = parse(this.body, {
      delimiter: this.separator,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
    });
    this.rows = records
      .map((cells, i) => ({ number: i + 1, cells: cells.map((cell) => this.textOf(cell)) }))
      .filter(({ cells }) => cells.some((cell) => cell !== ""));
  }

  /** Cell by cell, since Excel may save what it read as UTF-8 beside what was typed in Windows-1252. */
  private textOf(cell: string): string {
    const text = this.view === "latin1" ? textOf(Buffer.from(cell, "latin1")) : cell;
    return text.normalize().trim();
  }

  private lineOf(cells: readonly string[]): string {
    const line = csvText([cells], { separator: this.separator }).replace(/\n$/, "");
    if (this.view !== "latin1") return line;
    return encode(line, isUtf8(this.bytes) ? "utf8" : "windows1252").toString("latin1");
  }

  /** The file with more columns on its right, and more rows below. */
  extended(columns: readonly string[], rows: readonly (readonly string[])[]): Buffer {
    const { separator } = this;
    const lineEnd = /\r\n?|\n/.exec(this.body)?.[0] ?? "\n";
    let index = 0;
    const widened = this.body.replace(RECORD, (record) => {
      const added = columns.map((name) => separator + (index === 0 ? this.lineOf([name]) : ""));
      index++;
      return record + added.join("");
    });
    const ended = /[\r\n]$/.test(widened) ? widened : widened + lineEnd;
    const added = rows.map((cells) => this.lineOf(cells) + lineEnd);
    return encode(this.preamble + ended + added.join(""), this.view);
  }
}
