/** Text with a separator between its fields, read by csv-parse. */
import { CsvError, type Options } from "csv-parse";
import { ROW_TOO_LONG } from "../bytes/limits";
import { parseRecords } from "./parse-records";
import { PlainLine } from "./plain-line";
import { failAt, type Offset, type Row, type TakePlain, type Visit } from "./row-reader";
import { TextRows } from "./text";

function describeFault(error: CsvError): string {
  if (error.code === "CSV_QUOTE_NOT_CLOSED") return "a quote is opened and never closed";
  if (error.code === "CSV_MAX_RECORD_SIZE") return `${ROW_TOO_LONG}, or a quote is never closed`;
  return 'a quote is not closed, or stands inside a field (there it is written "", with the whole field in quotes)';
}

/** How csv-parse is to read a file. Where `trim` is off, the caller trims. */
export function parserOptions(bytes: Buffer, separator: string): Options {
  const hasQuotes = bytes.includes('"');
  return {
    delimiter: separator,
    // Any line end may follow any other. Naming just the one where that will do is faster.
    record_delimiter: bytes.includes("\r") ? ["\r\n", "\n", "\r"] : ["\n"],
    relax_column_count: true,
    // Trimming in the parser is slow, and only needed there to spare the spaces inside quotes.
    trim: hasQuotes,
    quote: hasQuotes ? '"' : null,
  };
}

export class DelimitedRows extends TextRows {
  readonly style = "separated";
  private readonly options = parserOptions(this.bytes, this.separator);

  read(from: Offset, visit: Visit, takePlain?: TakePlain): void {
    const isFast = takePlain && this.isLarge && PlainLine.canSplit(this.separator);
    const line = isFast ? new PlainLine(this.bytes, this.separator) : undefined;
    let stretch = line ? 1 : Infinity;
    for (let at = from; at < this.end; at = this.parse(at, stretch, visit)) {
      if (!line) continue;
      let plainLines = 0;
      for (; line.scan(at); at = line.end, plainLines++) {
        if (!takePlain!(line) && !visit({ cells: line.cells(), at, end: line.end })) return;
      }
      // Starting csv-parse takes as long as a few lines do, so it stays on where plain ones are few.
      stretch = plainLines < 8 ? Math.min(2 * stretch, 4096) : 1;
    }
  }

  /** Hands up to `limit` rows to `visit`, and returns where to go on. */
  private parse(from: Offset, limit: number, visit: Visit): Offset {
    let at = from;
    let rows = 0;
    let goesOn = true;
    try {
      parseRecords(this.bytes.subarray(from), this.options, (fields, length) => {
        const cells = this.options.trim ? fields : fields.map((field) => field.trim());
        goesOn = visit(this.checked({ cells, at, end: from + length }));
        at = from + length;
        return goesOn && ++rows < limit;
      });
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      const row = this.checked(this.faultyRow(at, error));
      return visit(row) ? row.end : this.end;
    }
    return goesOn && rows === limit ? at : this.end;
  }

  /** A line with a stray quote, split as if it had none. */
  private faultyRow(at: Offset, error: CsvError): Row {
    const fault = { index: error.index as number, cause: describeFault(error) };
    if (error.code === "CSV_QUOTE_NOT_CLOSED" || error.code === "CSV_MAX_RECORD_SIZE")
      failAt(this, at, fault, fault.cause);
    const end = this.endOfLine(at);
    const cells = this.bytes.toString("utf8", at, end).split(this.separator);
    return { cells: cells.map((cell) => cell.replaceAll('"', "").trim()), at, end, fault };
  }
}
