/** Telling which rows have equal keys. Keys go in a Map as they are, and never pass through text. */
import { isMissing, stack, take, takePositions, type Cell, type Column } from "./column";
import { keyOf } from "./labels";

export interface Keys {
  /**
   * For each row, the number of its key, in the order that keys are first seen. A missing value is
   * a key too.
   */
  readonly codes: Int32Array;
  /** For each key, the first row that has it. */
  readonly firstRows: Int32Array;
}

/** Whole numbers in a short range, such as years, are looked up in an array, which beats a Map. */
function keysInRange(values: Float64Array): Keys | undefined {
  let [least, most] = [Infinity, -Infinity];
  for (let row = 0; row < values.length; row++) {
    if (!Number.isInteger(values[row])) return undefined;
    least = Math.min(least, values[row]);
    most = Math.max(most, values[row]);
  }
  if (values.length === 0 || most - least > 8 * values.length) return undefined;
  const known = new Int32Array(most - least + 1).fill(-1);
  const codes = new Int32Array(values.length);
  const firstRows = new Int32Array(Math.min(known.length, values.length));
  let count = 0;
  for (let row = 0; row < values.length; row++) {
    const slot = values[row] - least;
    if (known[slot] < 0) firstRows[(known[slot] = count++)] = row;
    codes[row] = known[slot];
  }
  return { codes, firstRows: firstRows.subarray(0, count) };
}

function keysOfValues(values: Column["values"]): Keys {
  const inRange = values instanceof Float64Array && keysInRange(values);
  if (inRange) return inRange;
  const known = new Map<Cell, number>();
  const codes = new Int32Array(values.length);
  const firstRows: number[] = [];
  for (let row = 0; row < values.length; row++) {
    if (row > 0 && values[row] === values[row - 1]) {
      codes[row] = codes[row - 1];
      continue;
    }
    const key = keyOf(values[row]);
    let code = known.get(key);
    if (code === undefined) known.set(key, (code = firstRows.push(row) - 1));
    codes[row] = code;
  }
  return { codes, firstRows: new Int32Array(firstRows) };
}

/** The keys that one or more columns make together. */
export function keysOf(columns: readonly Column[]): Keys {
  return columns
    .map(({ values }) => keysOfValues(values))
    .reduce((left, right) => {
      const pairs = new Float64Array(left.codes.length);
      for (let row = 0; row < pairs.length; row++)
        pairs[row] = left.codes[row] * right.firstRows.length + right.codes[row];
      return keysOfValues(pairs);
    });
}

/** For each row of two tables, the number of its key among the `count` that they have between them. */
export interface SharedKeys {
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly count: number;
}

/** The keys of two sets of columns, numbered alike. Only their distinct keys need to be compared. */
export function keysOfBoth(left: readonly Column[], right: readonly Column[]): SharedKeys {
  const [ours, theirs] = [keysOf(left), keysOf(right)];
  const both = keysOf(
    left.map((column, i) =>
      stack(column.name, [take(column, ours.firstRows), take(right[i], theirs.firstRows)]),
    ),
  );
  return {
    left: takePositions(both.codes, ours.codes),
    right: takePositions(both.codes.subarray(ours.firstRows.length), theirs.codes),
    count: both.firstRows.length,
  };
}

export const hasMissing = (columns: readonly Column[], row: number): boolean =>
  columns.some(({ values }) => isMissing(values[row]));

/** Rows gathered by their code: those of code c are `rows[starts[c]]` up to `rows[starts[c + 1]]`. */
export interface Buckets {
  readonly rows: Int32Array;
  readonly starts: Int32Array;
}

/** Rows keep their order within a bucket. One whose code is -1 is in none. */
export function bucketsOf(codes: Int32Array, count: number): Buckets {
  const starts = new Int32Array(count + 1);
  for (let row = 0; row < codes.length; row++) if (codes[row] >= 0) starts[codes[row] + 1]++;
  for (let code = 0; code < count; code++) starts[code + 1] += starts[code];
  const next = starts.slice();
  const rows = new Int32Array(starts[count]);
  for (let row = 0; row < codes.length; row++) if (codes[row] >= 0) rows[next[codes[row]]++] = row;
  return { rows, starts };
}

/** For each of `length` rows, where it is in `positions`, or -1. */
export function invert(positions: ArrayLike<number>, length = positions.length): Int32Array {
  const places = new Int32Array(length).fill(-1);
  for (let i = 0; i < positions.length; i++) places[positions[i]] = i;
  return places;
}
