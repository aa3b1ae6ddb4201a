/** Picks one table out of a file or sheet that may hold several. */
import { quote } from "../../common/check";
import { Body, widthOf } from "./scan-rows";
import { isBlank, isComment } from "../cells/cell";
import { columnNames } from "../layout/names";
import { sampleRows, withGaps, type Grid, type Offset, type Row } from "../rows/row-reader";
import { findHead, givenHead, type Head } from "../layout/find-head";
import { missingWords, type ReadFrameOptions } from "../read-options";
import { counted, textIn } from "../notes/wording";

const MAX_LISTED = 20;

export interface Table {
  head: Head;
  /** A name for each field, or "" where the header has none. */
  names: string[];
  body: Body;
  notes: string[];
  /** Reads the rows again, keeping these fields as they are written. */
  reread(textFields: ReadonlySet<number>): Body;
}

function headAt(grid: Grid, from: Offset, header: ReadFrameOptions["header"]): Head | undefined {
  if (header === undefined) return findHead(grid, sampleRows(grid, from));
  if (header === false) return givenHead(grid, sampleRows(grid, from), false);

  const lines = header === true ? [] : [header].flat();
  const rows: Row[] = [];
  const named: Row[] = [];
  let line = grid.lineAt(from);
  grid.read(from, (row) => {
    rows.push(row);
    if (header === true ? !isBlank(row.cells) : lines.includes(line)) named.push(row);
    line += grid.kind === "delimited" ? grid.textOf(row).split(/\r\n|\r|\n/).length : 1;
    return header === true ? named.length === 0 : line <= lines[lines.length - 1];
  });
  if (named.length < Math.max(1, lines.length) || named.every(({ cells }) => isBlank(cells)))
    throw new Error(
      `${grid.name}: header is ${quote(header)}, but there are no names there. Lines are counted from 1.`,
    );
  const end = rows[rows.length - 1].end;
  return givenHead(grid, [...rows, ...(end < grid.end ? sampleRows(grid, end) : [])], named);
}

function readTable(grid: Grid, head: Head, options: ReadFrameOptions, earlier?: Table): Table {
  const notes: string[] = [];
  const width = widthOf(head);
  // A comment between two tables is a title, unless it starts as the names did.
  const isNamed = head.names.some(
    ({ row, cells }) => !isComment(row.cells) || cells[0] === earlier?.names[0],
  );
  const inherits = !isNamed && earlier?.names.length === width;
  const names = inherits
    ? earlier.names
    : columnNames(grid, head, width, notes, options.names !== undefined);
  const isPadded = grid.kind === "spaced" || (grid.kind === "delimited" && head.names.length !== 1);
  const reread = (textFields: ReadonlySet<number>): Body =>
    new Body(
      grid,
      head,
      names,
      names.map((_, i) => ({ isText: textFields.has(i), isPadded, decimal: options.decimal })),
    );
  return { head, names, notes, reread, body: reread(new Set()) };
}

const lineOfTable = (grid: Grid, head: Head): number =>
  grid.lineAt(head.names.at(0)?.row.at ?? head.start);

function describe(grid: Grid, { head, names, body }: Table, i: number): string {
  const title = head.above.map(textIn).findLast((text) => /\p{L}/u.test(text));
  const about = title ?? names.filter(Boolean).join(", ");
  return `${i + 1}: ${about ? `${quote(about)}, ` : ""}${counted(body.rowCount, "row")} at line ${lineOfTable(grid, head)}`;
}

/** The only table, or the one that `table` picks. */
export function findTable(grid: Grid, options: ReadFrameOptions): Table {
  const { header } = options;
  // A header's line says which table is meant.
  const wanted =
    options.table ?? (typeof header === "number" || Array.isArray(header) ? 1 : undefined);
  const gaps = missingWords(options.missing);
  const described: string[] = [];
  let table: Table | undefined;
  let from: Offset | undefined = grid.start;
  while (from !== undefined && described.length < (wanted ?? MAX_LISTED)) {
    const lines = table && header !== false ? undefined : header;
    const head = headAt(grid, from, lines);
    if (!head) break;
    // A column may be named as a gap is written, so the first row of names stays as it is.
    const shown = gaps.length > 0 ? withGaps(grid, gaps, head.names.at(0)?.row.end ?? from) : grid;
    table = readTable(
      shown,
      (shown !== grid && headAt(shown, from, lines)) || head,
      options,
      table,
    );
    from = table.body.next;
    if (from === undefined && described.length === 0 && (wanted ?? 1) === 1) return table;
    described.push(described.length < MAX_LISTED ? describe(grid, table, described.length) : "");
  }
  if (!table)
    throw new Error(
      `${grid.name}: the ${grid.kind === "sheet" ? "sheet" : "file"} is empty. It needs a header row.`,
    );
  if (described.length === wanted) {
    table.notes.unshift(
      `Only the table at line ${lineOfTable(grid, table.head)} was read. There are others.`,
    );
    return table;
  }
  const tables = `${from === undefined ? "" : "more than "}${counted(described.length, "table")}`;
  const list = described.filter(Boolean).join("; ");
  if (wanted !== undefined)
    throw new Error(`${grid.name}: there is no table ${wanted}. It has ${tables} (${list}).`);
  throw new Error(`${grid.name}: this holds ${tables} (${list}). Pick one, as in { table: 2 }.`);
}
