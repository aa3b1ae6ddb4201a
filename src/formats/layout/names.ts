/** One name for each column, from a header of any number of rows. */
import { columnKey, findTwins, hasTwins } from "../cells/column-key";
import { filledCount, isComment, type Cells } from "../cells/line";
import type { Note } from "../notes/note";
import { failAt, type RowReader } from "../rows/row-reader";
import { groupsOf } from "./groups";
import type { Head, HeaderRow } from "./head";
import { isUnitsRow } from "./shape";

export interface Names {
  /** A name for each field, or "" where the header has none. */
  names: string[];
  notes: Note[];
}

/** Joins two parts of a name. "de-" and "seasonalised" are one word. */
function join(upper: string, lower: string): string {
  if (columnKey(upper) === columnKey(lower)) return lower;
  return /[a-z]-$/.test(upper) ? upper + lower : `${upper} ${lower}`.trim();
}

function stack(upper: Cells, lower: Cells, unmerged?: Cells): string[] {
  // Some files give each name twice, in capitals and then in small letters.
  const same = lower.filter((name, i) => name !== "" && columnKey(upper[i]) === columnKey(name));
  if (2 * same.length > filledCount(lower)) return lower.map((name, i) => name || upper[i]);
  const groups = groupsOf({ upper, lower, unmerged }) ?? upper;
  return lower.map((name, i) => join(groups[i] ?? "", name));
}

export function joinNames(reader: RowReader, { header, shape }: Head, width: number): Names {
  if (header.length === 0) return { names: Array<string>(width).fill(""), notes: [] };
  for (const { row } of header) if (row.fault) failAt(reader, row.at, row.fault, row.fault.cause);
  const cellsOf = ({ cells }: HeaderRow): string[] =>
    Array.from({ length: width }, (_, i) => (cells[i] ?? "").trim());
  const last = header[header.length - 1];
  const units = header.length > 1 && isUnitsRow(last.cells, shape) ? cellsOf(last) : undefined;
  const rows = units ? header.slice(0, -1) : header;
  let names = cellsOf(rows[0]);
  for (const [i, lower] of rows.slice(1).entries()) {
    const unmerged = i === 0 ? reader.unmerged?.(rows[0].row) : undefined;
    const isLast = i === rows.length - 2;
    names = stack(names, (!isLast && reader.unmerged?.(lower.row)) || cellsOf(lower), unmerged);
  }
  const notes: Note[] = [];
  if (rows.length > 1 && !isComment(last.row.cells))
    notes.push({ kind: "joinedNames", lines: rows.map(({ row }) => reader.lineAt(row.at)) });
  if (!units) return { names, notes };

  const given = shape.numberColumns
    .filter((i) => units[i] && names[i])
    .map((i) => `${names[i]} (${units[i].replace(/^[[(](.*)[)\]]$/, "$1")})`);
  notes.push({ kind: "units", line: reader.lineAt(last.row.at), units: given });
  const twins = findTwins(names);
  const told = names.map((name, i) => (twins[i] || name === "" ? join(name, units[i]) : name));
  return { names: told, notes };
}

export function refuseTwins(reader: RowReader, { header }: Head, names: Cells): void {
  if (!hasTwins(names)) return;
  const keys = names.map(columnKey);
  const index = keys.findIndex((key, i) => key !== "" && keys.indexOf(key) < i);
  const cause = `the column is repeated: it is also column ${keys.indexOf(keys[index]) + 1}`;
  failAt(reader, header[0].row.at, { index, name: names[index] }, cause);
}

/** A second "Year" becomes "Year 2". */
export function numberTwins({ names, notes }: Names): Names {
  if (!hasTwins(names)) return { names, notes };
  const taken = new Set(names.map(columnKey));
  const times = new Map<string, number>();
  const distinct = names.map((name) => {
    let time = (times.get(columnKey(name)) ?? 0) + 1;
    while (time > 1 && taken.has(columnKey(`${name} ${time}`))) time++;
    times.set(columnKey(name), time);
    return name === "" || time === 1 ? name : `${name} ${time}`;
  });
  const renamed = distinct.filter((name, i) => name !== names[i]);
  return { names: distinct, notes: [...notes, { kind: "repeatedNames", names: renamed }] };
}
