/** Works out what separates a text file's fields, by trying each separator on its first rows. */
import { count, filledCount, isComment, isFigure, isMostlyFigures, isWord } from "../cells/cell";
import { DelimitedGrid } from "../rows/delimited";
import { isContent } from "../layout/shape";
import { sampleRows, type Grid, type Row } from "../rows/row-reader";
import { findHead, type Head } from "../layout/find-head";
import { declaredSeparator, SEPARATORS } from "../layout/strict-layout";
import { LabelledGrid, SpacedGrid, SPACES, WIDE_SPACES } from "../rows/lined-up";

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
  /** Whether most lines are nothing but words, as in a list of names with a "Site 1" among them. */
  isList: boolean;
  /** Whether a header of three names or more fits most rows, though not nearly all. */
  mostlyFits: boolean;
}

/** The lines from the header to the first break among the figures. */
function firstBlock({ start, shape }: Head, sample: readonly Row[]): Row[] {
  const below = sample.filter(({ at }) => at >= start);
  const end = below.findIndex((row) => row.at > shape.rows[0]?.at && !isContent(row));
  return below.slice(0, end < 0 ? undefined : end).filter(isContent);
}

function tryGrid(grid: Grid): Trial {
  let head: Head | undefined;
  let sample: Row[] = [];
  try {
    sample = sampleRows(grid, grid.start);
    head = findHead(grid, sample);
  } catch {
    // A fault in the first row. If no other separator does better, the full read reports it.
  }
  const block = head ? firstBlock(head, sample) : [];
  const usual = head?.shape.rows ?? [];
  // These have figures, but did not pass for the first row.
  const odd = block.filter(({ at, cells }) => at < usual[0]?.at && cells.some(isFigure));
  const rows = [...odd, ...usual].map(({ cells }) => cells);
  const lines = [...(head?.above.filter(isContent) ?? []), ...block].map(({ cells }) => cells);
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
    isList:
      width < 3 &&
      2 * count(lines, (cells) => cells.every(isWord)) >= lines.length &&
      !rows.flat().some((cell) => /\d[.,]\d/.test(cell)),
    mostlyFits: names > 2 && names === width && evenness > 0.5,
  };
}

/** Whether text is a table when split at its spaces. A faulty row must not make it one column of text. */
const isLinedUp = ({ fits, isMostlyFigures, isList, mostlyFits }: Trial): boolean =>
  isMostlyFigures || mostlyFits || (fits && !isList);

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

  const split = [SPACES, WIDE_SPACES].map((one) => tryGrid(new SpacedGrid(name, bytes, one)));
  // Only a header can show that two words are one label, and not two columns.
  const isWhole = ({ fits, evenness }: Trial): boolean => fits && evenness === 1;
  const joined = split.some(isWhole) ? [] : [tryGrid(new LabelledGrid(name, bytes))];
  const [spaced] = [...split, ...joined.filter(isWhole)]
    .filter((trial) => trial.figures > best.figures && isLinedUp(trial))
    .sort(
      (a, b) => Number(b.fits) - Number(a.fits) || b.figures * b.evenness - a.figures * a.evenness,
    );
  return (spaced ?? best).grid;
}
