import type { Note } from "../notes/note";
import type { RowReader } from "../rows/row-reader";

export interface DialectOptions {
  separator?: string;
  sheet?: string | number;
  /** A stored number has to be spelled with the mark that it will be read with. */
  decimal?: "." | ",";
}

/** How a file splits into rows of cells. */
export interface Dialect {
  reader: RowReader;
  notes: Note[];
}
