/** What stands at the top of a table: titles, then names, then the first rows of data. */
import {
  filledCount,
  isBlank,
  isComment,
  isFigure,
  isRemark,
  isWord,
  isYear,
  wordCount,
} from "../cells/cell";
import { findFigures, isContent, isSameOrder, namesYears, shapeOf, type Shape } from "./shape";
import { findHeader } from "./plain-header";
import {
  figuresAreNames,
  findSplitNames,
  groupsNames,
  namesEach,
  type NameRow,
} from "./separated-header";
import type { Grid, Offset, Row } from "../rows/row-reader";
import { findCommentedNames, findSpacedNames, isPhrase, namesIn } from "./lined-up-header";

export interface Head {
  /** The titles and comments, without blank rows. */
  above: readonly Row[];
  /** Empty if the table has no header. */
  names: readonly NameRow[];
  /** Where the rows of data start. */
  start: Offset;
  shape: Shape;
}

/** The rows of the header, from the top, among all the rows above the first figures. */
const findNames = (grid: Grid, above: readonly Row[], shape: Shape): NameRow[] =>
  (grid.kind === "spaced" ? findSpacedNames : findSplitNames)(grid, above, shape);

function headOf(rows: readonly Row[], names: NameRow[], shape: Shape, first?: Row): Head {
  const start = names.at(-1)?.row.end ?? first?.at ?? 0;
  const top = names.at(0)?.row.at ?? start;
  return { above: rows.filter((row) => row.at < top && !isBlank(row.cells)), names, start, shape };
}

/** The head under a header that is known. */
function headUnder(grid: Grid, rows: readonly Row[], header: readonly Row[]): Head {
  const below = rows.filter((row) => row.at >= header[header.length - 1].end && isContent(row));
  const shape = shapeOf(
    grid,
    below.slice(
      Math.max(
        0,
        below.findIndex(({ cells }) => cells.some(isFigure)),
      ),
    ),
  );
  const names = header.map((row) => ({ row, cells: namesIn(grid, row, shape) ?? row.cells }));
  return headOf(rows, names, shape);
}

/** A line right above figures that it does not fit is a title only if it reads like one. */
function mayBeTitle(grid: Grid, row: Row, shape: Shape): boolean {
  if (grid.kind === "spaced") return true;
  const text = row.cells.join(" ");
  const mayBeDecimals =
    grid.separator === "," && shape.rows.every((one) => /^-?\d+,\d+$/.test(grid.textOf(one)));
  if (mayBeDecimals) return false;
  const isOneCell = filledCount(row.cells) === 1;
  return (
    isOneCell &&
    !/[,;\t|]\S/.test(text) &&
    (row.end !== shape.rows[0].at || isRemark(text) || wordCount(text) > 1)
  );
}

/** Whether what looks like names is only a title, given a row below it that could be names too. */
function yieldsTo(grid: Grid, names: readonly NameRow[], below: Row, shape: Shape): boolean {
  const isSpaced = grid.kind === "spaced";
  if (!namesYears(below.cells) && !(isSpaced && below.cells.some(isWord))) return false;
  // Split at its spaces, a title may have a word for each column.
  const { row } = names[0];
  const line = grid.textOf(row).trim();
  const isTitleLike =
    isSpaced && (isComment(row.cells) || (isPhrase(line) && /^\p{Lu}/u.test(line)));
  // One year alone, or years before the industrial age, are more likely values.
  const years = below.cells.filter(isYear);
  if (isTitleLike && years.length !== 1 && !years.some((year) => Number(year) < 1750)) return true;
  return !namesEach(grid, names[0], below, shape);
}

/** The head of the first table in `rows`, or nothing if they are all blank. */
export function findHead(grid: Grid, rows: readonly Row[]): Head | undefined {
  const content = rows.filter(isContent);
  const at = findFigures(grid, content);
  if (at < 0) {
    const header =
      rows[
        findHeader(
          rows.map(({ cells }) => (cells.length > 0 ? cells : [""])),
          [],
        )
      ];
    return header && headUnder(grid, rows, [header]);
  }

  const first = content[at];
  const above = rows.filter((row) => row.at < first.at);
  const shape = shapeOf(grid, content.slice(at));
  const under = headUnder(grid, rows, [first]);
  const mayBeNames = figuresAreNames(grid, first.cells, under.shape);
  const names = findNames(grid, above, shape);
  if (names.length > 0 && !(mayBeNames && yieldsTo(grid, names, first, shape)))
    return headOf(rows, names, shape);
  if (mayBeNames) {
    const upper = content[at - 1];
    if (
      upper?.end === first.at &&
      grid.kind !== "spaced" &&
      groupsNames(upper.cells, first.cells, under.shape)
    )
      return headUnder(grid, rows, [upper, first]);
    const next = under.shape.rows.find(({ cells }) => cells.some(isFigure));
    const stacked = next
      ? findNames(
          grid,
          rows.filter((row) => row.at >= first.at && row.at < next.at),
          under.shape,
        )
      : [];
    return stacked.length > 1 && stacked[0].row === first
      ? headOf(rows, stacked, under.shape)
      : under;
  }

  const commented = findCommentedNames(grid, above, shape);
  if (commented.length > 0) return headOf(rows, commented, shape);
  if (at === 0 || mayBeTitle(grid, content[at - 1], shape)) {
    // A first row with a word too many is no title: it gets the error that a later one would.
    const isRow = ({ cells }: Row): boolean =>
      isSameOrder(cells, first.cells) && cells.some((cell) => isFigure(cell) && !isYear(cell));
    const top = content.slice(0, at).findLastIndex((row) => !isRow(row)) + 1;
    return headOf(rows, [], shape, grid.kind === "spaced" ? content[top] : first);
  }
  // A header that does not fit gets an error, where skipping it would hide the fault.
  const header =
    content[
      findHeader(
        content.map(({ cells }) => cells),
        [],
      )
    ];
  return headUnder(grid, rows, [header.at < first.at ? header : content[at - 1]]);
}

/** The head that the `header` option describes: the lines with the names, or false for none. */
export function givenHead(
  grid: Grid,
  rows: readonly Row[],
  header: readonly Row[] | false,
): Head | undefined {
  if (header) return headUnder(grid, rows, header);
  const guess = findHead(grid, rows);
  const top = guess?.names.find(({ row }) => isContent(row))?.row;
  if (!guess || !top)
    return (
      guess &&
      headOf(
        rows,
        [],
        guess.shape,
        rows.find((row) => row.at >= guess.start && isContent(row)) ?? rows[0],
      )
    );
  return headOf(rows, [], guess.shape.rows.length > 0 ? guess.shape : shapeOf(grid, [top]), top);
}
