/** The most that is read. Each is checked before the memory for it is taken. */
import { formatNumber } from "../../common/format-number";

export const LIMITS = {
  /** A JavaScript array of text cannot grow much past this. */
  lines: 70_000_000,
  rowBytes: 1_000_000,
  columns: 100_000,
  /** Rows times columns, in a sheet or JSON, which may leave most cells out. */
  sparseCells: 50_000_000,
  /** In a workbook or JSON, where each becomes an object. SheetJS takes about 270 bytes for one. */
  storedCells: 5_000_000,
  jsonDepth: 32,
  /** For JSON and .xls, which are turned into objects all at once. */
  wholeBytes: 64 * 2 ** 20,
  filesInZip: 10_000,
};

/** "more rows than the limit of 1,000". */
export const pastLimit = (what: string, limit: number): string =>
  `more ${what} than the limit of ${formatNumber(limit)}`;

export function checkWholeSize(name: string, bytes: Buffer, format: string): void {
  if (bytes.length <= LIMITS.wholeBytes) return;
  const limit = `${LIMITS.wholeBytes / 2 ** 20} MB`;
  throw new Error(`${name}: this is larger than the limit of ${limit} for ${format}. Use CSV.`);
}

export const ROW_TOO_LONG = `the row or field is longer than the limit of ${formatNumber(LIMITS.rowBytes)} bytes`;

const [LF, CR] = [10, 13];

/** The number of the line that the byte at `at` is in. It counts no further than just past the limit. */
export function lineAt(bytes: Buffer, at: number): number {
  let line = 1;
  for (let i = 0; i < at && line <= LIMITS.lines; i++)
    if (bytes[i] === LF || (bytes[i] === CR && bytes[i + 1] !== LF)) line++;
  return line;
}

/** Where the first line starts that is too long, or -1. It leaps by the limit, so it takes no time. */
function findLongLine(bytes: Buffer): number {
  for (let at = 0; at + LIMITS.rowBytes < bytes.length;) {
    const stretch = bytes.subarray(at, at + LIMITS.rowBytes + 1);
    const lastEnd = stretch.findLastIndex((byte) => byte === LF || byte === CR);
    if (lastEnd < 0) return at;
    at += lastEnd + 1;
  }
  return -1;
}

/** Measures the lines of a text before any is parsed. */
export function checkLines(name: string, bytes: Buffer): void {
  const long = findLongLine(bytes);
  if (long >= 0) throw new Error(`${name}, line ${lineAt(bytes, long)}: ${ROW_TOO_LONG}.`);
  if (bytes.length > LIMITS.lines && lineAt(bytes, bytes.length - 1) > LIMITS.lines)
    throw new Error(`${name}: it has ${pastLimit("rows", LIMITS.lines)}.`);
}

/** Measures JSON before it is parsed, which takes memory for every value at once. */
export function checkJson(name: string, bytes: Buffer): void {
  const [QUOTE, COMMA, BACKSLASH] = Buffer.from('",\\');
  const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from("[]{}");
  let values = 0;
  let depth = 0;
  for (let i = 0; i < bytes.length && depth <= LIMITS.jsonDepth; i++) {
    const byte = bytes[i];
    if (byte === QUOTE) {
      for (i++; i < bytes.length && bytes[i] !== QUOTE; i++) if (bytes[i] === BACKSLASH) i++;
    } else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) depth++;
    else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) {
      depth--;
      values++;
    } else if (byte === COMMA) values++;
  }
  if (depth > LIMITS.jsonDepth)
    throw new Error(`${name}: this JSON has ${pastLimit("levels of nesting", LIMITS.jsonDepth)}.`);
  if (values > LIMITS.storedCells)
    throw new Error(`${name}: this JSON has ${pastLimit("values", LIMITS.storedCells)}. Use CSV.`);
}
