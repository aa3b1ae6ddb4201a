/** Finds a table's first row with numbers, and from there its header. */
import { isNumber, isWord } from "../cells/cell";
import { isBlank, isComment, type Cells } from "../cells/line";
import { count, which } from "../guesses/rules";
import { isContent, type Row, type RowReader } from "../rows/row-reader";
import type { Head, HeaderRow, HeadStyle } from "./head";
import { LINED_UP } from "./lined-up";
import { findLinedUpHeader } from "./lined-up-header";
import { findPlainHeader } from "./plain-header";
import { SEPARATED } from "./separated";
import { areSettingsOver } from "./settings";
import type { Shape } from "./shape";

const STYLES = { separated: SEPARATED, linedUp: LINED_UP };

function headOf(rows: readonly Row[], header: HeaderRow[], shape: Shape, first?: Row): Head {
  const start = header.at(-1)?.row.end ?? first?.at ?? 0;
  const top = header.at(0)?.row.at ?? start;
  const titles = rows.filter((row) => row.at < top && !isBlank(row.cells));
  return { titles, header, start, shape };
}

/** The head under a header that is known. */
export function headUnder(reader: RowReader, rows: readonly Row[], header: readonly Row[]): Head {
  const style = STYLES[reader.style];
  const below = rows.filter((row) => row.at >= header[header.length - 1].end && isContent(row));
  const first = below.findIndex(({ cells }) => cells.some(isNumber));
  const shape = style.shapeOf(reader, below.slice(Math.max(0, first)));
  const named = header.map((row) => ({
    row,
    cells: style.namesIn(reader, row, shape) ?? row.cells,
  }));
  return headOf(rows, named, shape);
}

/** The top of a table, as seen from its first row with numbers. */
interface Top {
  reader: RowReader;
  style: HeadStyle;
  rows: readonly Row[];
  first: Row;
  /** All the rows above `first`, with comments and blank ones. */
  above: readonly Row[];
  /** The shape if `first` is data. */
  shape: Shape;
  /** The head if `first` is the header, where it may be. */
  asHeader?: Head;
}

/** Where is the header? */
const headFrom = which<Top, Head>({
  "settings above years or dates with no header": ({ reader, rows, above, first, shape }) => {
    const cellsOf = ({ cells }: Row): Cells => cells;
    const lines = above.filter(isContent).map(cellsOf);
    const isSo = reader.style === "separated" && areSettingsOver(lines, shape.rows.map(cellsOf));
    return isSo ? headOf(rows, [], shape, first) : undefined;
  },
  "names above the numbers": ({ reader, style, rows, above, first, shape, asHeader }) => {
    const header = style.findHeader(reader, above, shape);
    if (header.length === 0) return undefined;
    const isTitle = asHeader && style.yieldsTo(reader, header[0], first, shape);
    return isTitle ? undefined : headOf(rows, header, shape);
  },
  "groups above a header of numbers": ({ reader, style, rows, above, first, asHeader }) => {
    const upper = above.findLast(isContent);
    if (!asHeader || upper?.end !== first.at) return undefined;
    const isGrouped = style.groupsNames(upper.cells, first.cells, asHeader.shape);
    return isGrouped ? headUnder(reader, rows, [upper, first]) : undefined;
  },
  "units below a header of numbers": ({ reader, style, rows, first, asHeader }) => {
    const next = asHeader?.shape.rows.find(({ cells }) => cells.some(isNumber));
    if (!asHeader || !next) return undefined;
    const between = rows.filter(({ at }) => at >= first.at && at < next.at);
    const header = style.findHeader(reader, between, asHeader.shape);
    const isStacked = header.length > 1 && header[0].row === first;
    return isStacked ? headOf(rows, header, asHeader.shape) : undefined;
  },
  "names for all fields but one, over the only row": ({ reader, rows, above, first, shape }) => {
    const upper = above.findLast(isContent);
    if (reader.style !== "separated" || shape.rows.length > 1 || upper?.end !== first.at)
      return undefined;
    const isShort = upper.cells.length > 1 && upper.cells.length === shape.width - 1;
    return isShort && upper.cells.every(isWord) ? headUnder(reader, rows, [upper]) : undefined;
  },
  "a header of numbers": ({ asHeader }) => asHeader,
  "names in the last comment": ({ reader, style, rows, above, shape }) => {
    const comments = above.slice(above.findLastIndex(isContent) + 1);
    const header = findLinedUpHeader(reader, comments, shape, style.namesIn);
    if (header.length === 0) return undefined;
    // "% change" and "# of days" are names, and keep their first word.
    const [{ row }] = header;
    const isAlone = header.length === 1 && count(comments, ({ cells }) => isComment(cells)) === 1;
    const isName = isAlone && /^(%|# of) /.test(row.cells[0]) && row.cells.length === shape.width;
    return headOf(rows, isName ? [{ row, cells: row.cells }] : header, shape);
  },
  "no header, and at most titles": ({ reader, style, rows, above, shape }) => {
    const first = style.firstUnderTitles(reader, above.filter(isContent), shape);
    return first && headOf(rows, [], shape, first);
  },
});

function topAt(reader: RowReader, rows: readonly Row[], first: Row): Top {
  const style = STYLES[reader.style];
  const at = rows.indexOf(first);
  const shape = style.shapeOf(reader, rows.slice(at).filter(isContent));
  const head = headUnder(reader, rows, [first]);
  const asHeader = style.numbersAreNames(first.cells, head.shape) ? head : undefined;
  return { reader, style, rows, first, above: rows.slice(0, at), shape, asHeader };
}

/** A header that does not fit the data gets an error later, where skipping it would hide the fault. */
function headThatDoesNotFit({ reader, rows, first, above }: Top): Head {
  const plain = findPlainHeader(rows.filter(isContent))!;
  const header = plain.at < first.at ? plain : above.findLast(isContent)!;
  return headUnder(reader, rows, [header]);
}

function headOfWords(reader: RowReader, rows: readonly Row[]): Head | undefined {
  const header = findPlainHeader(rows);
  return header && headUnder(reader, rows, [header]);
}

/** The head of the first table in `rows`, or nothing if they are all blank. */
export function findHead(reader: RowReader, rows: readonly Row[]): Head | undefined {
  const content = rows.filter(isContent);
  const firstWithNumbers = content.find(
    (row, i) => row.cells.some(isNumber) && STYLES[reader.style].startsData(content, i),
  );
  if (!firstWithNumbers) return headOfWords(reader, rows);
  const top = topAt(reader, rows, firstWithNumbers);
  return headFrom(top) ?? headThatDoesNotFit(top);
}

/** The head of a table that the user says has no header. Its titles are still skipped. */
export function headWithoutHeader(reader: RowReader, rows: readonly Row[]): Head | undefined {
  const guess = findHead(reader, rows);
  if (!guess) return undefined;
  const top = guess.header.find(({ row }) => isContent(row))?.row;
  const first = top ?? rows.find((row) => row.at >= guess.start && isContent(row)) ?? rows[0];
  const isOnlyRow = top && guess.shape.rows.length === 0;
  const shape = isOnlyRow ? STYLES[reader.style].shapeOf(reader, [top]) : guess.shape;
  return headOf(rows, [], shape, first);
}
