/** One name for each column, from a header of any number of rows. */
import { count, filledCount, isComment, type Cells } from "../cells/cell";
import { columnKey } from "../cells/column-key";
import { hasTwins, isUnitsRow, type NameRow } from "./separated-header";
import { failAt, type Grid } from "../rows/row-reader";
import type { Head } from "./find-head";
import { linesOf, listed } from "../notes/wording";

/** Which of the names are shared with another column. */
function findTwins(names: Cells): boolean[] {
  const times = new Map<string, number>();
  for (const key of names.map(columnKey)) times.set(key, (times.get(key) ?? 0) + 1);
  return names.map((name) => name !== "" && times.get(columnKey(name))! > 1);
}

/** Joins two parts of a name. "de-" and "seasonalised" are one word. */
function join(upper: string, lower: string): string {
  if (columnKey(upper) === columnKey(lower)) return lower;
  return /[a-z]-$/.test(upper) ? upper + lower : `${upper} ${lower}`.trim();
}

function stack(upper: Cells, lower: Cells): string[] {
  // Some files give each name twice, in capitals and then in small letters.
  const same = count(
    [...lower.keys()],
    (i) => lower[i] !== "" && columnKey(upper[i]) === columnKey(lower[i]),
  );
  if (2 * same > filledCount(lower)) return lower.map((name, i) => name || upper[i]);
  // A group's name stands over its first column only.
  const twins = findTwins(lower);
  let group = "";
  return lower.map((name, i) => {
    group = upper[i] || (twins[i] ? group : "");
    return join(group, name);
  });
}

function joinRows(grid: Grid, head: Head, width: number, notes: string[]): string[] {
  const cellsOf = ({ cells }: NameRow): string[] =>
    Array.from({ length: width }, (_, i) => (cells[i] ?? "").trim());
  const last = head.names[head.names.length - 1];
  const units =
    head.names.length > 1 && isUnitsRow(last.cells, head.shape) ? cellsOf(last) : undefined;
  const rows = units ? head.names.slice(0, -1) : head.names;
  const names = rows.map(cellsOf).reduce(stack);
  if (rows.length > 1 && !isComment(last.row.cells))
    notes.push(
      `The names were joined from ${linesOf(
        grid,
        rows.map(({ row }) => row),
      )}.`,
    );
  if (!units) return names;

  const given = head.shape.figureColumns
    .filter((i) => units[i] && names[i])
    .map((i) => `${names[i]} (${units[i].replace(/^[[(](.*)[)\]]$/, "$1")})`);
  notes.push(
    `Line ${grid.lineAt(last.row.at)} was read as units, not data${given.length > 0 ? `: ${listed(given, 8)}` : ""}.`,
  );
  const twins = findTwins(names);
  return names.map((name, i) => (twins[i] || name === "" ? join(name, units[i]) : name));
}

/** A name for each field, or "" where the header has none. */
export function columnNames(
  grid: Grid,
  head: Head,
  width: number,
  notes: string[],
  isRenamed: boolean,
): string[] {
  if (head.names.length === 0) return Array<string>(width).fill("");
  for (const { row } of head.names) if (row.fault) failAt(grid, row.at, row.fault, row.fault.cause);
  const names = joinRows(grid, head, width, notes);
  if (isRenamed || !hasTwins(names)) return names;

  // In a plain header, a repeated name is more likely a slip than the publisher's style.
  const [{ row, cells }] = head.names;
  const isPlain = grid.kind === "delimited" && head.names.length === 1 && cells === row.cells;
  const taken = new Set(names.map(columnKey));
  const seen = new Map<string, { index: number; times: number }>();
  const renamed: string[] = [];
  const distinct = names.map((name, index) => {
    const twin = seen.get(columnKey(name));
    if (name === "" || !twin) {
      seen.set(columnKey(name), { index, times: 1 });
      return name;
    }
    const cause = `the column is repeated: it is also column ${twin.index + 1}. Rename it, or pass { names: [...] }`;
    if (isPlain) failAt(grid, row.at, { index, name }, cause);
    let numbered: string;
    do numbered = `${name} ${++twin.times}`;
    while (taken.has(columnKey(numbered)));
    renamed.push(numbered);
    return numbered;
  });
  notes.push(`Repeated names were numbered: ${listed(renamed)}.`);
  return distinct;
}
