/** Works out, from a file's first rows, its separator and where its table starts. */
import { CsvError, parse } from "csv-parse/sync";
import { filledCount, findHeader } from "./find-header";

export const LINE_ENDS = ["\r\n", "\n", "\r"];
export const MAX_ROW_BYTES = 1_000_000;
const SAMPLE_ROWS = 200;

/** On a tie the earlier one wins: commas also turn up inside numbers and names. */
const SEPARATORS = ["\t", ";", ",", "|"];

export interface Layout {
  separator: string;
  /** The header's offset in bytes. */
  start: number;
  /** How many title and comment rows stand above the header. */
  titleRows: number;
  /** The commonest number of fields in the rows below the header. */
  usualWidth: number;
}

/** The first rows and their offsets. It stops at a fault, which the full read then reports. */
function sample(
  bytes: Buffer,
  from: number,
  separator: string,
): { rows: string[][]; starts: number[] } {
  const rows: string[][] = [];
  const starts = [from];
  try {
    parse(bytes.subarray(from), {
      delimiter: separator,
      record_delimiter: LINE_ENDS,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      max_record_size: MAX_ROW_BYTES,
      to: SAMPLE_ROWS,
      on_record: (cells: string[], info) => {
        rows.push(cells.map((cell) => cell.trim()));
        starts.push(from + info.bytes);
        return cells;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
  }
  return { rows, starts };
}

/** The layout if `separator` were the right one, and how well the rows then fit their header. */
function tryLayout(
  bytes: Buffer,
  from: number,
  separator: string,
  expected: readonly string[],
): Layout & { fit: number; names: number } {
  const { rows, starts } = sample(bytes, from, separator);
  const at = Math.max(0, findHeader(rows, expected));
  const header = rows[at] ?? [];
  const widths = rows
    .slice(at + 1)
    .filter((row) => filledCount(row) > 0)
    .map((row) => row.length);
  const count = (width: number): number => widths.filter((other) => other === width).length;
  const usualWidth = widths.reduce(
    (best, width) => (count(width) > count(best) ? width : best),
    header.length,
  );
  const splitRows = widths.filter((width) => width >= filledCount(header)).length;
  return {
    separator,
    start: starts[at],
    titleRows: rows.slice(0, at).filter((row) => filledCount(row) > 0).length,
    usualWidth,
    fit: header.length > 1 ? 1 + splitRows : 0,
    names: filledCount(header),
  };
}

export function findLayout(bytes: Buffer, expected: readonly string[]): Layout {
  // Excel's way to name the separator, on a line of its own.
  const declared = /^"?sep=([\t -~])"?[,;\t ]*(\r\n|\r|\n|$)/i.exec(
    bytes.toString("latin1", 0, 1000),
  );
  if (declared) return tryLayout(bytes, declared[0].length, declared[1], expected);

  const layouts = SEPARATORS.map((separator) => tryLayout(bytes, 0, separator, expected));
  const [best] = layouts.toSorted((a, b) => b.fit - a.fit || b.names - a.names);
  return best.fit > 0 ? best : layouts[SEPARATORS.indexOf(",")];
}
