/** Sorting: stable, with gaps last in either direction. */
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

/** Numbers that are in the same order as the column's values, with NaN for a gap. */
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

/** One half of each number's 64 bits, changed so that the bits sort as the numbers do, with NaN last. */
function orderedWords(keys: Float64Array, half: number): Int32Array {
  const bits = new Int32Array(keys.buffer);
  const words = new Int32Array(keys.length);
  const sign = half === HIGH ? 1 << 31 : 0;
  for (let row = 0; row < keys.length; row++) {
    const word = bits[2 * row + half];
    words[row] = keys[row] >= 0 ? word | sign : keys[row] < 0 ? ~word : -1;
  }
  return words;
}

function countDigits(words: Int32Array, shift: number): Int32Array {
  const counts = new Int32Array(DIGIT_MASK + 2);
  for (let row = 0; row < words.length; row++) counts[((words[row] >>> shift) & DIGIT_MASK) + 1]++;
  return counts;
}

function sortByDigit(
  rows: Int32Array,
  words: Int32Array,
  shift: number,
  starts: Int32Array,
): Int32Array {
  const sorted = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++)
    sorted[starts[(words[rows[i]] >>> shift) & DIGIT_MASK]++] = rows[i];
  return sorted;
}

/** A radix sort, which takes time in proportion to the rows. */
function radixSort(rows: Int32Array, keys: Float64Array): Int32Array {
  for (const half of [LOW, HIGH]) {
    const words = orderedWords(keys, half);
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      const starts = countDigits(words, shift);
      if (starts.includes(rows.length)) continue;
      for (let digit = 0; digit < DIGIT_MASK; digit++) starts[digit + 1] += starts[digit];
      rows = sortByDigit(rows, words, shift, starts);
    }
  }
  return rows;
}

/** A copy with each number times `sign`. Adding 0 turns -0 into 0. */
function signed(numbers: Float64Array, sign: number): Float64Array {
  const keys = new Float64Array(numbers.length);
  for (let row = 0; row < keys.length; row++) keys[row] = sign * numbers[row] + 0;
  return keys;
}

/** The positions of the rows, sorted by the first column, then by the next, and so on. */
export function sortOrder(
  columns: readonly Column[],
  ascending: boolean | readonly boolean[] = true,
): Int32Array {
  return columns.reduceRight((rows, column, i) => {
    const sign = (typeof ascending === "boolean" ? ascending : ascending[i]) ? 1 : -1;
    const keys = signed(sortKeys(column), sign);
    if (rows.length >= RADIX_FROM) return radixSort(rows, keys);
    const isGap = (row: number): number => Number(Number.isNaN(keys[row]));
    return rows.sort((a, b) => isGap(a) - isGap(b) || keys[a] - keys[b] || 0);
  }, positionsOf(columns[0].values.length));
}
