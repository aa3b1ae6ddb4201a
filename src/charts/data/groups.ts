/** Splitting a frame's rows by the values in a column. */
import { columnValues, type AnyFrame, type Cell } from "../../frames/frame";

/** Positions in a frame. */
export type Rows = readonly number[];

export interface Group {
  readonly name: string;
  readonly rows: Rows;
}

/** A group for each value in the column, in order of appearance, or of size for numbers. With no column, all the rows. */
export function groupsOf(frame: AnyFrame, column: string | undefined): Group[] {
  if (column === undefined)
    return [{ name: "", rows: Array.from({ length: frame.shape[0] }, (_, row) => row) }];
  const groups = new Map<Cell, number[]>();
  columnValues(frame, column).forEach((value, row) => {
    if (!groups.has(value)) groups.set(value, []);
    groups.get(value)!.push(row);
  });
  const entries = [...groups];
  if (entries.every(([value]) => typeof value === "number"))
    entries.sort(([a], [b]) => Number(a) - Number(b));
  return entries.map(([value, rows]) => ({ name: String(value ?? "(missing)"), rows }));
}

/** The groups, in the same order, with only these rows left in them. */
export function within<G extends Group>(groups: readonly G[], rows: Rows): G[] {
  const wanted = new Set(rows);
  return groups.map((group) => ({ ...group, rows: group.rows.filter((row) => wanted.has(row)) }));
}

export const pick = <T>(values: readonly T[], rows: Rows): T[] => rows.map((row) => values[row]);
