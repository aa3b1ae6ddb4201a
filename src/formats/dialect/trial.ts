/** How much like a table a file's first rows look, when they are split in one way. */
import { isNumber, isWord } from "../cells/cell";
import { filledCount, isComment, isMostlyNumbers } from "../cells/line";
import { count } from "../guesses/rules";
import { findHead } from "../layout/find-head";
import type { Head } from "../layout/head";
import { isContent, sampleRows, type Row, type RowReader } from "../rows/row-reader";

export interface Trial {
  reader: RowReader;
  /** Whether there is a header of several names, and nearly all rows have a field for each. */
  fits: boolean;
  /** How many characters of a row are in numbers, on average. The right split leaves the most. */
  digits: number;
  /** The usual number of fields, and the share of the rows that have it. */
  width: number;
  evenness: number;
  /** How far the header's names reach, and how many there are. */
  names: number;
  filledNames: number;
  /** Whether each row has a word such as `Q1,40`, which another separator would split. */
  hidesSeparator: boolean;
  isMostlyNumbers: boolean;
  /** Whether most lines are nothing but words, as in a list of names with a "Site 1" among them. */
  isList: boolean;
}

/** The lines from the header to the first break among the numbers. */
function firstBlock({ start, shape }: Head, sample: readonly Row[]): Row[] {
  const below = sample.filter(({ at }) => at >= start);
  const end = below.findIndex((row) => row.at > shape.rows[0]?.at && !isContent(row));
  return below.slice(0, end < 0 ? undefined : end).filter(isContent);
}

export function trialOf(reader: RowReader): Trial {
  let head: Head | undefined;
  let sample: Row[] = [];
  try {
    sample = sampleRows(reader, reader.start);
    head = findHead(reader, sample);
  } catch {
    // A fault in the first row. If no other separator does better, the full read reports it.
  }
  const block = head ? firstBlock(head, sample) : [];
  const { rows: usual = [], width = 0 } = head?.shape ?? {};
  // These have numbers, but did not pass for the first row.
  const odd = block.filter(({ at, cells }) => at < usual[0]?.at && cells.some(isNumber));
  const rows = [...odd, ...usual].map(({ cells }) => cells);
  const lines = [...(head?.titles.filter(isContent) ?? []), ...block].map(({ cells }) => cells);
  const full = rows.filter((cells) => cells.length === width);
  const evenness = full.length / rows.length || 0;

  const { cells: header = [], row } = head?.header.at(0) ?? {};
  const names = header.findLastIndex((cell) => cell !== "") + 1;
  // Names in a comment may have been split in another way than the rows, which shows nothing.
  const isSplitAlike =
    reader.style === "linedUp" || !row || row.cells.length > 1 || !isComment(row.cells);
  const hasUnnamed = full.some((cells) => filledCount(cells.slice(header.length)) > 0);
  const fitsRows = rows.length === 0 || (width >= names && !hasUnnamed && evenness >= 0.8);
  return {
    reader,
    fits: isSplitAlike && !(row?.fault && rows.length === 0) && names > 1 && fitsRows,
    digits: rows.flat().filter(isNumber).join("").length / rows.length || 0,
    width,
    evenness,
    names,
    filledNames: filledCount(head?.header.at(-1)?.cells ?? []),
    hidesSeparator: rows.every((cells) => cells.some((cell) => /\p{L}\d*[,;]-?\d/u.test(cell))),
    isMostlyNumbers: width > 1 && count(rows, isMostlyNumbers) > rows.length / 2,
    isList:
      width < 3 &&
      2 * count(lines, (cells) => cells.every(isWord)) >= lines.length &&
      !rows.flat().some((cell) => /\d[.,]\d/.test(cell)),
  };
}
