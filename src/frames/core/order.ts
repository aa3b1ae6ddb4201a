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

/** Each number's 64 bits as two words, changed so that they sort as the numbers do, with NaN last. */
function orderedBits(keys: Float64Array): Uint32Array {
  const words = new Uint32Array(keys.buffer);
  for (let row = 0; row < keys.length; row++) {
    const [low, high] = [2 * row + LOW, 2 * row + HIGH];
    if (Number.isNaN(keys[row])) words[low] = words[high] = 0xffffffff;
    else if (keys[row] >= 0) words[high] |= 0x80000000;
    else [words[low], words[high]] = [~words[low], ~words[high]];
  }
  return words;
}

/** A radix sort, which takes time in proportion to the rows. It uses up both arguments. */
function radixSort(rows: Int32Array, keys: Float64Array): Int32Array {
  const { length } = rows;
  const bits = orderedBits(keys);
  const starts = new Int32Array(DIGIT_MASK + 2);
  let spareRows: Int32Array = new Int32Array(length);
  let [words, spareWords] = [new Int32Array(length), new Int32Array(length)];
  for (const half of [LOW, HIGH]) {
    for (let i = 0; i < length; i++) words[i] = bits[2 * rows[i] + half];
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      starts.fill(0);
      for (let i = 0; i < length; i++) starts[((words[i] >>> shift) & DIGIT_MASK) + 1]++;
      if (starts.includes(length)) continue;
      for (let digit = 0; digit < DIGIT_MASK; digit++) starts[digit + 1] += starts[digit];
      for (let i = 0; i < length; i++) {
        const place = starts[(words[i] >>> shift) & DIGIT_MASK]++;
        spareRows[place] = rows[i];
        spareWords[place] = words[i];
      }
      [rows, spareRows, words, spareWords] = [spareRows, rows, spareWords, words];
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
    const keys = sortKeys(column).slice();
    // Adding 0 turns -0 into 0.
    for (let row = 0; row < keys.length; row++) keys[row] = sign * keys[row] + 0;
    if (rows.length >= RADIX_FROM) return radixSort(rows, keys);
    const isGap = (row: number): number => Number(Number.isNaN(keys[row]));
    return rows.sort((a, b) => isGap(a) - isGap(b) || keys[a] - keys[b] || 0);
  }, positionsOf(columns[0].values.length));
}
