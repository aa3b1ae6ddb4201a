/** Stage 3: where a table starts, and what its columns are called. */
import { quote } from "../../common/check";
import { isNumber, isWord, isYear } from "../cells/cell";
import { isBlank, isComment, isDivider, type Cells } from "../cells/line";
import type { Note } from "../notes/note";
import { sampleRows, textIn, type Offset, type Row, type RowReader } from "../rows/row-reader";
import { findHead, headUnder, headWithoutHeader } from "./find-head";
import type { Head } from "./head";
import { joinNames, numberTwins, type Names } from "./names";
import { columnWithoutName } from "./unnamed";

interface LayoutOptions {
  header?: number | readonly number[] | boolean;
  names?: Cells;
  /** The values that the user says are missing, in any column. */
  missing: readonly (number | string)[];
  /** The names of the table above, which one with no header takes over. */
  earlier?: Cells;
}

export interface Layout extends Head, Names {
  reader: RowReader;
  /** Whether the user named the header's line, and so said which table is meant. */
  isChosen?: boolean;
  /** Whether there may be values past the last name. Otherwise they show that a row is shifted. */
  allowsUnnamed?: boolean;
  /** Whether there can be no comments, footers or other tables among the rows. */
  isAllData?: boolean;
  /** Whether every value needs a name, and no other table may follow. */
  isStrict?: boolean;
  /** The layout of a later table, which starts at `from`. */
  next?: (from: Offset) => Layout | undefined;
}

/** The head under the lines that the user named, or under the first that is not blank. */
function headAtLines(reader: RowReader, header: number | readonly number[] | true): Head {
  const lines = header === true ? [] : [header].flat();
  const rows: Row[] = [];
  const named: Row[] = [];
  let line = reader.lineAt(reader.start);
  reader.read(reader.start, (row) => {
    rows.push(row);
    if (header === true ? !isBlank(row.cells) : lines.includes(line)) named.push(row);
    line += reader.textOf(row).split(/\r\n|\r|\n/).length;
    return header === true ? named.length === 0 : line <= lines[lines.length - 1];
  });
  if (named.length < Math.max(1, lines.length) || named.every(({ cells }) => isBlank(cells)))
    throw new Error(
      `${reader.name}: header is ${quote(header)}, but there are no names there. Lines are counted from 1.`,
    );
  return headUnder(reader, [...rows, ...sampleRows(reader, rows[rows.length - 1].end)], named);
}

function headAt(reader: RowReader, from: Offset, { header }: LayoutOptions): Head | undefined {
  if (header) return headAtLines(reader, header);
  return (header === false ? headWithoutHeader : findHead)(reader, sampleRows(reader, from));
}

/** The rows with these words shown as NA from `from` on, so that none passes for a name or a remark. */
function withMissing(reader: RowReader, words: Cells, from: Offset): RowReader {
  const shown = (row: Row): Row => {
    if (row.at < from || !row.cells.some((cell) => words.includes(cell))) return row;
    const cells = row.cells.map((cell) => (words.includes(cell) ? "NA" : cell));
    return { ...row, cells, written: row.cells };
  };
  return {
    ...reader,
    read: (at, visit, takePlain) => reader.read(at, (row) => visit(shown(row)), takePlain),
    textOf: (row) => reader.textOf(row),
    lineAt: (at) => reader.lineAt(at),
    tokensIn: reader.tokensIn?.bind(reader),
  };
}

function titleNotes({ titles }: Head): Note[] {
  const first = titles.map(textIn).find((text) => text !== "" && !isDivider([text]));
  return titles.length > 0 ? [{ kind: "titles", count: titles.length, first }] : [];
}

function headerNotes(reader: RowReader, { header, start }: Head, isRenamed: boolean): Note[] {
  if (header.length === 0) return [{ kind: "noHeader", line: reader.lineAt(start), isRenamed }];
  const { row, cells } = header[header.length - 1];
  if (isComment(row.cells))
    return [{ kind: "namesInComment", lines: header.map((one) => reader.lineAt(one.row.at)) }];
  const hasNumbers = cells.some((cell) => isNumber(cell) && !isYear(cell));
  return hasNumbers ? [{ kind: "numbersAsNames", line: reader.lineAt(row.at) }] : [];
}

function namesOf(reader: RowReader, head: Head, isRenamed: boolean, earlier: Cells): Names {
  const { header, shape } = head;
  // Rows may all end in extra separators.
  const width = Math.max(shape.width, ...header.map(({ cells }) => cells.length));
  // A comment between two tables is a title, unless it starts as the names did.
  const isNamed = header.some(({ row, cells }) => !isComment(row.cells) || cells[0] === earlier[0]);
  if (!isNamed && earlier.length === width) return { names: [...earlier], notes: [] };

  const joined = joinNames(reader, head, width);
  return isRenamed ? joined : numberTwins(joined);
}

/** The names in their places, if the last columns may have values though they have no name. */
function withUnnamed(
  reader: RowReader,
  { header, shape }: Head,
  names: string[],
): string[] | undefined {
  const { rows } = shape;
  if (header.length === 0 || rows.some(({ cells }) => cells.length !== names.length))
    return undefined;
  const absent = names.length - Math.max(...header.map(({ cells }) => cells.length));
  if (absent === 0) return rows.length > 0 ? names : undefined;
  if (absent > 1 || header.length > 1 || rows.every(({ cells }) => cells.at(-1) === ""))
    return undefined;
  const column = columnWithoutName({ reader, header: header[0].row, rows });
  if (column === "first") return ["", ...names.slice(0, -1)];
  return column === "last" ? names : undefined;
}

function layoutAt(file: RowReader, from: Offset, options: LayoutOptions): Layout | undefined {
  let [reader, head] = [file, headAt(file, from, options)];
  if (!head) return undefined;
  const words = options.missing.map(String).filter(isWord);
  if (words.length > 0) {
    // A column may be named as a missing value is written, so the header's first row stays as it is.
    reader = withMissing(file, words, head.header.at(0)?.row.end ?? from);
    head = headAt(reader, from, options) ?? head;
  }
  const [{ header }, isRenamed] = [options, options.names !== undefined];
  const { names, notes } = namesOf(reader, head, isRenamed, options.earlier ?? []);
  const isAllNamed = options.names?.length === names.length;
  const placed = isAllNamed ? names : withUnnamed(reader, head, names);
  const guessed = header === undefined ? headerNotes(reader, head, isRenamed) : [];
  const laterHeader = header === false ? false : undefined;
  return {
    ...head,
    reader,
    names: placed ?? names,
    allowsUnnamed: placed !== undefined,
    notes: [...titleNotes(head), ...guessed, ...notes],
    isChosen: header !== undefined && typeof header !== "boolean",
    next: (at) => layoutAt(file, at, { ...options, header: laterHeader, earlier: names }),
  };
}

/** JSON states its names, so nothing is guessed, and every record is a row. */
function statedLayout(reader: RowReader, names: Cells, options: LayoutOptions): Layout {
  if (options.header !== undefined)
    throw new Error(`${reader.name}: JSON has its names as keys, so header does not apply.`);
  const shape = { rows: sampleRows(reader, 0), width: names.length, numberColumns: [] };
  const named = numberTwins({ names: [...names], notes: [] });
  return { reader, titles: [], header: [], start: 0, shape, ...named, isAllData: true };
}

export function sniffLayout(reader: RowReader, options: LayoutOptions): Layout {
  if (reader.statedNames) return statedLayout(reader, reader.statedNames, options);
  const layout = layoutAt(reader, reader.start, options);
  if (layout) return layout;
  const what = reader.storesValues ? "sheet" : "file";
  throw new Error(`${reader.name}: the ${what} is empty. It needs a header row.`);
}
