/** Rows of cells, wherever they come from: delimited text, lined-up text, a sheet or JSON. */
import { isNumber } from "../cells/cell";
import { isBlank, isComment, isDivider } from "../cells/line";
import type { PlainLine } from "./plain-line";

/** A row's place in its file. It becomes a line number only when a message needs one. */
export type Offset = number;

export interface Row {
  cells: string[];
  at: Offset;
  /** Where the next row starts. */
  end: Offset;
  /** The file's own cells, where `cells` shows NA for a word that the user says is missing. */
  written?: string[];
  /** What is wrong with its quotes. That does not matter in a title or a footer. */
  fault?: { index: number; cause: string };
}

/** A cell, and the characters of its line that it covers. */
export interface Token {
  text: string;
  start: number;
  end: number;
}

/** Return false to stop. */
export type Visit = (row: Row) => boolean;

/** Takes a line straight from its bytes, or returns false to be given it as a `Row`. */
export type TakePlain = (line: PlainLine) => boolean;

export interface RowReader {
  /** The file, and the sheet if there is one, for messages. */
  readonly name: string;
  /** Whether the file says where each cell ends, or only lines them up. Each has rules of its own. */
  readonly style: "separated" | "linedUp";
  /** A sheet and JSON store values, where text has only their spellings. */
  readonly storesValues?: boolean;
  readonly separator: string;
  readonly start: Offset;
  readonly end: Offset;
  /** JSON's keys. Other formats leave their names to be found. */
  readonly statedNames?: readonly string[];
  /** The columns' names, for messages, if they hold for the whole file. */
  names?: readonly string[];
  /** Visits the rows from `from` on, blank ones too. */
  read(from: Offset, visit: Visit, takePlain?: TakePlain): void;
  /** The row as it is written. */
  textOf(row: Row): string;
  lineAt(at: Offset): number;
  /** A sheet's row with each merged cell's value in all the columns that it covers, if it has any. */
  unmerged?(row: Row): string[] | undefined;
  /** A lined-up line's cells, with where they stand. */
  tokensIn?(line: string): Token[];
}

export const isContent = ({ cells }: Row): boolean =>
  !isBlank(cells) && !isComment(cells) && !isDivider(cells);

/** What a row says, without its separators and comment marks. */
export const textIn = ({ cells, written = cells }: Row): string =>
  written
    .filter((cell) => cell.trim() !== "")
    .join(" ")
    .replace(/^[#%]+/, "")
    .replace(/\s+/g, " ")
    .trim();

type Place = { index: number; name?: string } | undefined;

/** Throws an error that names the file, the line, the column if there is one, and the cause. */
export function failAt(reader: RowReader, at: Offset, column: Place, cause: string): never {
  const name = column && (column.name ?? reader.names?.[column.index]);
  const place = column ? `, column ${column.index + 1}${name ? ` (${name})` : ""}` : "";
  throw new Error(`${reader.name}, line ${reader.lineAt(at)}${place}: ${cause}.`);
}

const SAMPLE = { rows: 2000, rowsWithNumbers: 100, cells: 200_000 };

/** Enough rows to show a table's shape. It stops at a fault, which the full read then reports. */
export function sampleRows(reader: RowReader, from: Offset): Row[] {
  const rows: Row[] = [];
  let [withNumbers, cells] = [0, 0];
  try {
    reader.read(from, (row) => {
      rows.push({ ...row, cells: row.cells.map((cell) => cell.trim()) });
      if (!isComment(row.cells) && row.cells.some(isNumber)) withNumbers++;
      cells += row.cells.length;
      const isLarge = cells > SAMPLE.cells * (withNumbers > 2 ? 1 : 5);
      return rows.length < SAMPLE.rows && withNumbers < SAMPLE.rowsWithNumbers && !isLarge;
    });
  } catch (error) {
    if (rows.length === 0) throw error;
  }
  return rows;
}
