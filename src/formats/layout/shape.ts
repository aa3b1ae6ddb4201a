/** Finds where a table's figures begin, and what its rows look like. */
import {
  count,
  filledCount,
  firstFilled,
  isBlank,
  isComment,
  isFigure,
  isMostlyFigures,
  isRule,
  isWord,
  isYear,
  type Cells,
} from "../cells/cell";

import type { Grid, Row } from "../rows/row-reader";
import { spansOf, type Span } from "../rows/spans";

/** The look of a table's first rows of data. */
export interface Shape {
  rows: readonly Row[];
  /** The usual number of fields. */
  width: number;
  figureColumns: readonly number[];
  /** For text that is lined up with spaces. */
  spans?: readonly Span[];
}

const LOOK_AHEAD = 60;

export const isContent = ({ cells }: Row): boolean =>
  !isBlank(cells) && !isComment(cells) && !isRule(cells);

/** A header such as `Country, 1990, 1991`: words, and then years in even steps. */
export function namesYears(cells: Cells, atLeast = 3): boolean {
  const years = cells.filter(isFigure);
  if (years.length < atLeast || !years.every(isYear) || isFigure(cells[0])) return false;
  const steps = years.slice(1).map((year, i) => Number(year) - Number(years[i]));
  return steps.every((step) => step !== 0 && step === steps[0]);
}

const patternOf = (cells: Cells): string => cells.map((cell) => Number(isWord(cell))).join("");

/** Whether two lines have words and figures in the same order, however many words stand together. */
export function isSameOrder(one: Cells, other: Cells): boolean {
  const orderOf = (cells: Cells): string => patternOf(cells).replace(/1+/g, "1");
  return orderOf(one) === orderOf(other);
}

/** Split at its spaces, any sentence may have a figure in it. Data is mostly figures, or keeps a pattern. */
function isSpacedData(rows: readonly Row[], i: number): boolean {
  const { cells } = rows[i];
  const below = rows.slice(i + 1, i + 3).map((row) => row.cells);
  if (cells.length < 2) return false;
  const isUnderNames = rows[i - 1]?.cells.length === cells.length;
  if (isMostlyFigures(cells)) {
    // A first line may give the range of years, or the numbers of rows and columns.
    const isRange = cells.length === 2 && cells.every((cell) => /^\d+$/.test(cell));
    if (isRange && below.length > 0 && below.every((next) => next.length > 4)) return false;
    if (below.length === 0 || below[0].some(isFigure) || !isWord(cells[0])) return true;
    return isUnderNames && below[0].length === cells.length && !rows[i - 1].cells.some(isFigure);
  }
  const isAlone = below.length === 0 && isUnderNames;
  const repeats = below.length > 0 && below.every((next) => patternOf(next) === patternOf(cells));
  return isAlone || repeats;
}

/** Whether a row such as `Latitude, 19.5` is one of some settings above the table. */
function isSetting(rows: readonly Row[], i: number): boolean {
  const ahead = rows.slice(i, i + LOOK_AHEAD).map((row) => row.cells);
  const at = ahead.findIndex(
    (cells, j) =>
      j > 0 &&
      filledCount(cells) > 1 &&
      (namesYears(cells) ||
        (!cells.some(isFigure) &&
          count(cells, isWord) >= filledCount(ahead[j + 1] ?? []) &&
          (ahead[j + 1] ?? []).some((cell, k) => isFigure(cell) && isWord(cells[k])))),
  );
  if (at < 0) return false;
  const width = filledCount(ahead[at]);
  const settings = ahead.slice(0, at);
  const isPair = (cells: Cells): boolean =>
    isWord(firstFilled(cells)) && filledCount(cells) <= Math.max(2, width / 2);
  const above = i > 0 ? filledCount(rows[i - 1].cells) : 0;
  if (above >= width || !settings.every(isPair)) return false;
  // Under a header of their own, and with a figure each, they may as well be a small table.
  const pairs = settings.filter((cells) => filledCount(cells) > 1);
  const isTable =
    above > 1 &&
    pairs.length > 1 &&
    pairs.every((cells) => cells.some(isFigure) && !firstFilled(cells).endsWith(":"));
  return !isTable || (width > 4 && pairs.every((cells) => filledCount(cells) === 2));
}

/** The first row with figures that belongs to a table, among rows that all have content. Or -1. */
export function findFigures(grid: Grid, rows: readonly Row[]): number {
  return rows.findIndex(({ cells }, i) => {
    if (!cells.some(isFigure)) return false;
    if (grid.kind === "spaced") return isSpacedData(rows, i);
    const isLoneNumber =
      cells.length === 1 &&
      rows
        .slice(i + 1, i + 4)
        .some((row) => filledCount(row.cells) > 1 && !row.cells.some(isFigure));
    return !isLoneNumber && !isSetting(rows, i);
  });
}

function commonest(numbers: readonly number[]): number {
  const times = (n: number): number => count(numbers, (other) => other === n);
  return numbers.reduce((best, n) => (times(n) > times(best) ? n : best), numbers[0] ?? 0);
}

/** The shape of the table whose first row of data is `rows[0]`. */
export function shapeOf(grid: Grid, content: readonly Row[]): Shape {
  const first = content[0]?.cells ?? [];
  const breaks = ({ cells }: Row): boolean =>
    grid.kind === "spaced"
      ? !cells.some(isFigure) || isWord(cells[0]) !== isWord(first[0])
      : !cells.some(isFigure) && cells.some((cell, i) => isWord(cell) && isFigure(first[i]));
  const ahead = content.slice(0, LOOK_AHEAD);
  const length = ahead.findIndex((row, i) => i > 0 && breaks(row));
  const rows = length < 0 ? ahead : ahead.slice(0, length);

  let width = commonest(rows.map(({ cells }) => cells.length));
  let spans: Span[] | undefined;
  if (grid.kind === "spaced") {
    const spansAt = (n: number): Span[] | undefined =>
      spansOf(
        grid,
        rows.filter(({ cells }) => cells.length === n),
      );
    // Gaps may be left blank, in most rows even.
    const widest = Math.max(
      width,
      ...rows.map(({ cells }) => (cells.slice(1).some(isWord) ? 0 : cells.length)),
    );
    const edges = new Set(spansAt(widest)?.map(({ end }) => end));
    const keepsEdges = spansAt(width)?.every(({ end }) => edges.has(end));
    const isUsual =
      first.length === widest || count(rows, ({ cells }) => cells.length === widest) > 1;
    if (keepsEdges && isUsual) width = widest;
    // Where each record takes two lines, the second is not a row with a gap.
    const isWrapped =
      rows.length > 3 &&
      rows.every(
        ({ cells }, i) =>
          (cells.length === width) === (i % 2 === 0) && cells[0] === rows[i - (i % 2)].cells[0],
      );
    spans = isWrapped ? undefined : spansAt(width);
  }
  const full = grid.kind === "spaced" ? rows.filter(({ cells }) => cells.length === width) : rows;
  const figureColumns = Array.from({ length: width }, (_, i) => i).filter(
    (i) =>
      count(full, ({ cells }) => isFigure(cells[i])) > count(full, ({ cells }) => isWord(cells[i])),
  );
  return { rows, width, figureColumns, spans };
}
