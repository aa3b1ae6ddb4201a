/** Works out what separates a text file's fields, by trying each separator on its first rows. */
import { count, filledCount, isComment, isFigure, isMostlyFigures } from "./cells";
import { DelimitedGrid } from "./delimited-grid";
import { sampleRows, type Grid } from "./grid";
import { findHead } from "./head";
import { declaredSeparator, SEPARATORS } from "./layout";
import { SpacedGrid, SPACES, WIDE_SPACES } from "./spaced-grid";

interface Trial {
  grid: Grid;
  /** Whether there is a header of several names, and nearly all rows have a field for each. */
  fits: boolean;
  /** How many characters of a row are in figures, on average. The right split leaves the most. */
  figures: number;
  /** The share of the rows that have the usual number of fields. */
  evenness: number;
  names: number;
  isMostlyFigures: boolean;
}

function tryGrid(grid: Grid): Trial {
  let head;
  try {
    head = findHead(grid, sampleRows(grid, grid.start));
  } catch {
    // A fault in the first row. If no other separator does better, the full read reports it.
  }
  const rows = head?.shape.rows.map(({ cells }) => cells) ?? [];
  const header = head?.names.at(0);
  const width = head?.shape.width ?? 0;
  const evenness = count(rows, (cells) => cells.length === width) / rows.length || 0;
  const names = header ? header.cells.findLastIndex((cell) => cell !== "") + 1 : 0;
  const isSplitAlike =
    header !== undefined &&
    (grid.kind === "spaced" || !isComment(header.row.cells) || header.row.cells.length > 1);
  const isWideEnough =
    rows.length === 0 ||
    (width >= names &&
      rows.every(
        (cells) => filledCount(cells.slice(header?.cells.length)) === 0 || cells.length !== width,
      ));
  return {
    grid,
    fits: isSplitAlike && names > 1 && isWideEnough && (rows.length === 0 || evenness >= 0.8),
    figures: rows.flat().filter(isFigure).join("").length / rows.length || 0,
    evenness,
    names,
    isMostlyFigures: width > 1 && count(rows, isMostlyFigures) > rows.length / 2,
  };
}

/** The best first. Of equals, the earlier. */
const ranked = (trials: Trial[]): Trial[] =>
  trials.toSorted(
    (a, b) =>
      Number(b.fits) - Number(a.fits) ||
      Number(b.evenness > 0) - Number(a.evenness > 0) ||
      b.figures - a.figures ||
      b.names - a.names,
  );

export function chooseGrid(name: string, bytes: Buffer, separator?: string): Grid {
  const declared = declaredSeparator(bytes);
  const given = separator ?? declared?.separator;
  if (given !== undefined) {
    if (/^ +$/.test(given))
      return new SpacedGrid(name, bytes, given === SPACES ? SPACES : WIDE_SPACES);
    return new DelimitedGrid(name, bytes, given, declared?.length);
  }

  const top = bytes.subarray(0, 2 ** 20);
  const present = SEPARATORS.filter((one) => one === "," || top.includes(one));
  const trials = present.map((one) => tryGrid(new DelimitedGrid(name, bytes, one)));
  let [best] = ranked(trials);
  if (best.fits) return best.grid;
  if (best.figures === 0 && best.names < 2) best = trials[present.indexOf(",")];

  const [spaced] = [SPACES, WIDE_SPACES]
    .map((one) => tryGrid(new SpacedGrid(name, bytes, one)))
    .filter((trial) => trial.figures > best.figures && (trial.fits || trial.isMostlyFigures))
    .sort(
      (a, b) => Number(b.fits) - Number(a.fits) || b.figures * b.evenness - a.figures * a.evenness,
    );
  return (spaced ?? best).grid;
}
