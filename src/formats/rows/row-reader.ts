/** Rows of cells, wherever they come from: delimited text, lined-up text or a sheet. */
import { isComment, isFigure } from "../cells/cell";
import type { PlainLine } from "./plain-line";

export const MAX_ROW_BYTES = 1_000_000;
const [LF, CR] = [10, 13];

/** A row's place in its file. It becomes a line number only when a message needs one. */
export type Offset = number;

export interface Row {
  cells: string[];
  at: Offset;
  /** Where the next row starts. */
  end: Offset;
  /** The file's own cells, where `cells` shows a plain gap for a word that the user says is one. */
  written?: string[];
  /** What is wrong with its quotes. That does not matter in a title or a footer. */
  fault?: { index: number; cause: string };
}

/** Return false to stop. */
export type Visit = (row: Row) => boolean;

/** Takes a line straight from its bytes, or returns false to be given it as a `Row`. */
export type TakePlain = (line: PlainLine) => boolean;

export interface Grid {
  /** The file, and the sheet if there is one, for messages. */
  readonly name: string;
  readonly kind: "delimited" | "spaced" | "sheet";
  readonly separator: string;
  readonly start: Offset;
  readonly end: Offset;
  /** Visits the rows from `from` on, blank ones too. */
  read(from: Offset, visit: Visit, takePlain?: TakePlain): void;
  /** The row as it is written. */
  textOf(row: Row): string;
  lineAt(at: Offset): number;
}

/** The grid with these words shown as gaps from `start` on, so that none passes for a name or a remark. */
export function withGaps(grid: Grid, words: readonly string[], start: Offset): Grid {
  const shown = (row: Row): Row =>
    row.at >= start && row.cells.some((cell) => words.includes(cell))
      ? {
          ...row,
          written: row.cells,
          cells: row.cells.map((one) => (words.includes(one) ? "NA" : one)),
        }
      : row;
  return {
    ...grid,
    read: (from, visit, takePlain) => grid.read(from, (row) => visit(shown(row)), takePlain),
    textOf: (row) => grid.textOf(row),
    lineAt: (at) => grid.lineAt(at),
  };
}

/** Throws an error that names the file, the line, the column if there is one, and the cause. */
export function failAt(
  grid: Pick<Grid, "name" | "lineAt">,
  at: Offset,
  column: { index: number; name?: string } | undefined,
  cause: string,
): never {
  const place = column
    ? `, column ${column.index + 1}${column.name ? ` (${column.name})` : ""}`
    : "";
  throw new Error(`${grid.name}, line ${grid.lineAt(at)}${place}: ${cause}.`);
}

/** The line, from 1, that an offset in bytes is on. */
export function lineOf(bytes: Buffer, at: Offset): number {
  let line = 1;
  for (let i = 0; i < at; i++) {
    if (bytes[i] === LF || (bytes[i] === CR && bytes[i + 1] !== LF)) line++;
  }
  return line;
}

/** The offset just after the line that `at` is on. */
export function endOfLine(bytes: Buffer, at: Offset): Offset {
  let i = at;
  while (i < bytes.length && bytes[i] !== LF && bytes[i] !== CR) i++;
  return Math.min(bytes.length, i + (bytes[i] === CR && bytes[i + 1] === LF ? 2 : 1));
}

const SAMPLE = { rows: 2000, rowsWithFigures: 100, cells: 200_000 };

/** Enough rows to show a table's shape. It stops at a fault, which the full read then reports. */
export function sampleRows(grid: Grid, from: Offset): Row[] {
  const rows: Row[] = [];
  let [withFigures, cells] = [0, 0];
  try {
    grid.read(from, (row) => {
      rows.push({ ...row, cells: row.cells.map((cell) => cell.trim()) });
      if (!isComment(row.cells) && row.cells.some(isFigure)) withFigures++;
      cells += row.cells.length;
      const isLarge = cells > SAMPLE.cells && withFigures > 2;
      return rows.length < SAMPLE.rows && withFigures < SAMPLE.rowsWithFigures && !isLarge;
    });
  } catch (error) {
    if (rows.length === 0) throw error;
  }
  return rows;
}
