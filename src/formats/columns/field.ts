/** The raw columns that are in use, under their final names. */
import { columnKey } from "../cells/column-key";
import type { Cells } from "../cells/line";
import type { Note } from "../notes/note";
import { counted } from "../notes/wording";
import type { RawColumn } from "../scan/raw-column";
import type { RawTable } from "../scan/scan-columns";

export interface Field {
  raw: RawTable;
  name: string;
  index: number;
  column: RawColumn;
  /** The texts that the user says are missing values. */
  missing: Cells;
}

/** How often each of a column's words is there. */
export function wordCounts({ raw: { rowCount }, column: { words, wordIds } }: Field): Int32Array {
  const counts = new Int32Array(words.length + 1);
  if (wordIds) for (let row = 0; row < rowCount; row++) counts[wordIds[row]]++;
  return counts.subarray(1);
}

/** The columns that have a name or a value, by their places. */
export function nameColumns(raw: RawTable, notes: Note[], given?: Cells): [number, string][] {
  const { names, reader } = raw.layout;
  const hasValues = raw.columns.map(({ hasNumbers, words }) => hasNumbers || words.length > 0);
  const used = [...names.keys()].filter((i) => names[i] !== "" || hasValues[i]);
  if (given) {
    const places = given.length === names.length ? [...names.keys()] : used;
    if (given.length !== places.length)
      throw new Error(
        `${reader.name}: names has ${counted(given.length, "name")}, but the table has ${counted(used.length, "column")}.`,
      );
    return places.map((index, i) => [index, given[i]]);
  }
  const taken = new Set(names.map(columnKey));
  const made: string[] = [];
  const named = used.map((index, i): [number, string] => {
    if (names[index] !== "") return [index, names[index]];
    // pandas and R write row labels in a first column that has no name.
    let name = i === 0 && used.length > 1 && names[used[1]] !== "" ? "unnamed" : `column ${i + 1}`;
    while (taken.has(columnKey(name))) name += "'";
    made.push(name);
    return [index, name];
  });
  if (made.length > 0 && made.length < used.length) notes.push({ kind: "unnamed", names: made });
  return named;
}
