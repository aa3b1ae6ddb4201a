import type { Input } from "../bytes/input";
import type { Note } from "../notes/note";
import type { RowReader } from "../rows/row-reader";

export interface DialectOptions {
  separator?: string;
  widths?: readonly number[];
  sheet?: string | number;
  file?: string;
  /** JSON has its tables under keys. In other formats, only a scan finds where the next one starts. */
  table?: number;
  /** A stored number has to be spelled with the mark that it will be read with. */
  decimal?: "." | ",";
}

/** How a file splits into rows of cells. */
export interface Dialect {
  reader: RowReader;
  notes: Note[];
}

export type Open = (input: Input, options: DialectOptions) => Dialect;
