/** Works out, from a file's first rows, its separator and where its table starts. */
import { CsvError } from "csv-parse";
import { filledCount } from "../cells/cell";
import { lineEndsOf } from "../rows/delimited";
import { findHeader } from "./plain-header";
import { MAX_ROW_BYTES } from "../rows/row-reader";
import { parseRecords } from "../rows/parse-records";

const SAMPLE_ROWS = 200;

/** On a tie the earlier one wins: commas also turn up inside numbers and names. */
export const SEPARATORS = ["\t", ";", ",", "|"];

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
    const options = {
      delimiter: separator,
      record_delimiter: lineEndsOf(bytes),
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      max_record_size: MAX_ROW_BYTES,
    };
    parseRecords(bytes.subarray(from), options, (cells, end) => {
      starts.push(from + end);
      return rows.push(cells.map((cell) => cell.trim())) < SAMPLE_ROWS;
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
): Layout & { isExact: boolean; fit: number; names: number } {
  const { rows, starts } = sample(bytes, from, separator);
  const at = Math.max(0, findHeader(rows, expected));
  const header = rows[at] ?? [];
  const widths = rows
    .slice(at + 1)
    .filter((row) => filledCount(row) > 0)
    .map((row) => row.length);
  const counts = new Map<number, number>();
  for (const width of widths) counts.set(width, (counts.get(width) ?? 0) + 1);
  const count = (width: number): number => counts.get(width) ?? 0;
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
    isExact:
      at === 0 && header.length > 1 && widths.length > 0 && count(header.length) === widths.length,
    fit: header.length > 1 ? 1 + splitRows : 0,
    names: filledCount(header),
  };
}

/** Excel's way to name the separator, on a line of its own, and that line's length. */
export function declaredSeparator(
  bytes: Buffer,
): { separator: string; length: number } | undefined {
  const line = /^"?sep=([\t -!#-~])"?[,;\t ]*(\r\n|\r|\n|$)/i.exec(
    bytes.toString("latin1", 0, 1000),
  );
  return line ? { separator: line[1], length: line[0].length } : undefined;
}

export function findLayout(bytes: Buffer, expected: readonly string[]): Layout {
  const declared = declaredSeparator(bytes);
  if (declared) return tryLayout(bytes, declared.length, declared.separator, expected);

  const present = SEPARATORS.filter((separator) => separator === "," || bytes.includes(separator));
  const layouts = present.map((separator) => tryLayout(bytes, 0, separator, expected));
  const [best] = layouts.toSorted(
    (a, b) => Number(b.isExact) - Number(a.isExact) || b.fit - a.fit || b.names - a.names,
  );
  return best.fit > 0 ? best : layouts[present.indexOf(",")];
}
