/** Sorting: stable, with missing values last in either direction. */
import { endianness } from "node:os";
import { quote } from "../../common/check";
import { isMissing, positionsOf, type Cell, type Column } from "./column";
import { invert, keysOf } from "./keys";

/** Below 0 if `a` comes first. JavaScript would order text beside a number without a word. */
export function compareCells(a: Cell, b: Cell): number {
  if ((typeof a === "string") !== (typeof b === "string")) {
    throw new Error(
      `Cannot tell which of ${quote(a)} and ${quote(b)} is greater, as only one is text. Convert with asType.`,
    );
  }
  return a! < b! ? -1 : Number(a! > b!);
}

/** Numbers that are in the same order as the column's values, with NaN for a missing value. */
export function sortKeys(column: Column): Float64Array {
  const { values } = column;
  if (values instanceof Float64Array) return values;
  const { codes, firstRows } = keysOf([column]);
  const sorted = [...firstRows.keys()]
    .filter((code) => !isMissing(values[firstRows[code]]))
    .sort((a, b) => compareCells(values[firstRows[a]], values[firstRows[b]]));
  const ranks = invert(sorted, firstRows.length);
  const keys = new Float64Array(codes.length);
  for (let row = 0; row < keys.length; row++)
    keys[row] = ranks[codes[row]] < 0 ? NaN : ranks[codes[row]];
  return keys;
}

const [LOW, HIGH] = endianness() === "LE" ? [0, 1] : [1, 0];
const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;
/** For fewer rows than this, setting up a radix sort costs more than it saves. */
const RADIX_FROM = 200;

/**
 * Each number times `sign` as two 32-bit words, changed so that the bits sort as the numbers do,
 * with NaN last.
 */
function orderedWords(keys: Float64Array, sign: number): Int32Array {
  const numbers = new Float64Array(keys.length);
  const words = new Int32Array(numbers.buffer);
  for (let row = 0; row < keys.length; row++) {
    // Adding 0 turns -0 into 0.
    const key = sign * keys[row] + 0;
    numbers[row] = key;
    const flip = words[2 * row + HIGH] >> 31;
    const missing = Number.isNaN(key) ? -1 : 0;
    words[2 * row + HIGH] = (words[2 * row + HIGH] ^ (flip | (1 << 31))) | missing;
    words[2 * row + LOW] = (words[2 * row + LOW] ^ flip) | missing;
  }
  return words;
}

/** Fills `sorted` with the rows in order of one digit of one of their two words. */
function sortByDigit(
  rows: Int32Array,
  sorted: Int32Array,
  words: Int32Array,
  half: number,
  shift: number,
): void {
  const starts = new Int32Array(DIGIT_MASK + 2);
  for (let at = half; at < words.length; at += 2)
    starts[((words[at] >>> shift) & DIGIT_MASK) + 1]++;
  for (let digit = 0; digit < DIGIT_MASK; digit++) starts[digit + 1] += starts[digit];
  for (let i = 0; i < rows.length; i++)
    sorted[starts[(words[2 * rows[i] + half] >>> shift) & DIGIT_MASK]++] = rows[i];
}

/** A radix sort, which takes time in proportion to the rows. It takes over `rows`. */
function radixSort(rows: Int32Array, words: Int32Array): Int32Array {
  let spare: Int32Array = new Int32Array(rows.length);
  for (const half of [LOW, HIGH]) {
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      sortByDigit(rows, spare, words, half, shift);
      [rows, spare] = [spare, rows];
    }
  }
  return rows;
}

/** The positions of the rows, sorted by the first column, then by the next, and so on. */
export function sortOrder(
  columns: readonly Column[],
  ascending: boolean | readonly boolean[] = true,
): Int32Array {
  return columns.reduceRight((rows, column, i) => {
    const sign = (typeof ascending === "boolean" ? ascending : ascending[i]) ? 1 : -1;
    const keys = sortKeys(column);
    if (rows.length >= RADIX_FROM) return radixSort(rows, orderedWords(keys, sign));
    const isMissingAt = (row: number): number => Number(Number.isNaN(keys[row]));
    return rows.sort((a, b) => isMissingAt(a) - isMissingAt(b) || sign * (keys[a] - keys[b]) || 0);
  }, positionsOf(columns[0].values.length));
}

/** How many of the first `length` sorted numbers are at most `value`, by halving. It is 0 for NaN. */
export function countUpTo(sorted: ArrayLike<number>, length: number, value: number): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The least and the greatest number. With none, they are Infinity and -Infinity. */
export function extentOf(numbers: Float64Array): [least: number, most: number] {
  let least = Infinity;
  let most = -Infinity;
  for (let row = 0; row < numbers.length; row++) {
    if (numbers[row] < least) least = numbers[row];
    if (numbers[row] > most) most = numbers[row];
  }
  return [least, most];
}
