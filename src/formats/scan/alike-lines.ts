/**
 * The quickest way through a large file. Most lines are like the one before: they have numbers where
 * it has numbers, and the same text elsewhere. Such a line is data if that one was, so its numbers go
 * straight into their columns. A property test holds this to what the slower ways read.
 */
import { Kind, POWERS_OF_TEN, type PlainLine } from "../rows/plain-line";
import type { RawColumn } from "./raw-column";

const [LF, CR, QUOTE, MINUS, POINT, ZERO] = [10, 13, 34, 45, 46, 48];

/** A double holds this many digits exactly. */
const MAX_DIGITS = 15;

/** Stores a number such as 12 or -1.5, if the column has had its kind. Returns where it ends, or -1. */
function takeNumber(bytes: Buffer, start: number, column: RawColumn, row: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let i = first;
  let digits = 0;
  let digit = bytes[i] - ZERO;
  for (; digit >>> 0 < 10; digit = bytes[++i] - ZERO) digits = digits * 10 + digit;
  const point = i;
  if (digit === POINT - ZERO) {
    for (digit = bytes[++i] - ZERO; digit >>> 0 < 10; digit = bytes[++i] - ZERO)
      digits = digits * 10 + digit;
    if (i === point + 1 || !(column.kinds & Kind.Point)) return -1;
    digits /= POWERS_OF_TEN[Math.min(i - point - 1, MAX_DIGITS)];
  } else {
    const isCode = i > first + 1 && bytes[first] === ZERO;
    if (i === first || isCode || !(column.kinds & Kind.Whole)) return -1;
  }
  column.values[row] = first > start ? -digits : digits;
  return i - first > MAX_DIGITS ? -1 : i;
}

/** Where the text at `start` ends if it is the same as a field of `line`, quotes and all, or -1. */
function passText(line: PlainLine, field: number, start: number): number {
  const { bytes } = line;
  const quotes = Number(bytes[line.ends[field]] === QUOTE);
  const end = line.ends[field] + quotes;
  let i = start;
  for (let at = line.starts[field] - quotes; at < end; at++)
    if (bytes[at] !== bytes[i++]) return -1;
  return i;
}

/** Stores the numbers of the line after `line`, if it is alike. Returns where it ends, or -1. */
function takeLine(line: PlainLine, columns: readonly RawColumn[], row: number): number {
  const { bytes, kinds, separator } = line;
  let i = line.end;
  for (let field = 0; field < columns.length; field++) {
    if (field > 0 && bytes[i++] !== separator) return -1;
    i =
      kinds[field] > Kind.Empty
        ? takeNumber(bytes, i, columns[field], row)
        : passText(line, field, i);
    if (i < 0) return -1;
  }
  if (bytes[i] === CR) i++;
  return bytes[i] === LF ? i + 1 : -1;
}

/**
 * Adds the alike lines after `line`, from the row `from` up to the columns' capacity, and moves
 * `line` on past them. Returns the new number of rows.
 */
export function addAlikeLines(
  line: PlainLine,
  columns: readonly RawColumn[],
  from: number,
): number {
  const capacity = columns[0].values.length;
  let row = from;
  for (; row < capacity && line.end < line.limit; row++) {
    const end = takeLine(line, columns, row);
    if (end < 0) break;
    line.at = line.end;
    line.end = end;
  }
  if (row === from) return row;
  columns.forEach((column, field) => line.kinds[field] <= Kind.Empty && column.repeat(from, row));
  return row;
}
