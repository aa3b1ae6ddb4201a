/** Reading a wide table, which has a column for each year. */
import { countryRows, yearColumns } from "../../countries/country-table";
import { columnNumbers, columnValues, frameTable, hasNamedLabels } from "../../frames/frame";
import type { AnyFrame, Cell } from "../../frames/frame";
import type { Numbers } from "../core/marks";

export interface YearColumn {
  readonly year: number;
  readonly name: string;
  readonly values: Numbers;
}

/** In order, from the first that has a value to the last. */
export function yearsOf(frame: AnyFrame): YearColumn[] {
  const all = yearColumns(frame).map(([year, name]) => ({
    year,
    name,
    values: columnNumbers(frame, name),
  }));
  const hasValues = ({ values }: YearColumn): boolean => values.some((value) => value !== null);
  return all.slice(Math.max(0, all.findIndex(hasValues)), all.findLastIndex(hasValues) + 1);
}

export const nameOf = (cell: Cell): string => String(cell ?? "(missing)");

const isText = (cells: readonly Cell[]): boolean =>
  cells.some((cell) => typeof cell === "string" && Number.isNaN(Number(cell)));

function countryNames(frame: AnyFrame): readonly Cell[] {
  try {
    return countryRows(frame).names;
  } catch {
    return []; // The rows need not be countries.
  }
}

/** What could name the rows, the likeliest first. Numbers do only where there is no text. */
function candidatesOf(frame: AnyFrame): (readonly Cell[])[] {
  const years = yearColumns(frame).map(([, name]) => name);
  const others = frame.columns.filter((name) => !years.includes(name));
  const columns = others.map((name) => columnValues(frame, name));
  const labels = frameTable(frame).labels.toArray();
  const texts = [countryNames(frame), labels, ...columns].filter(isText);
  if (texts.length > 0) return texts;
  return hasNamedLabels(frame) || columns.length === 0 ? [labels] : [columns[0]];
}

/**
 * A name for each row, from the column of text that best tells the rows apart, and from more of
 * them if one does not. Rows that differ in the column `apart`, such as a panel's, may share a name.
 */
export function rowNames(frame: AnyFrame, apart?: string): string[] {
  const candidates = candidatesOf(frame);
  const known = apart === undefined ? [] : [columnValues(frame, apart)];
  const namesFrom = (columns: readonly (readonly Cell[])[]): string[] =>
    columns[0].map((_, row) => columns.map((cells) => nameOf(cells[row])).join(", "));

  const chosen: (readonly Cell[])[] = [];
  for (let distinct = 0; distinct < frame.shape[0];) {
    const counts = candidates.map((one) => new Set(namesFrom([...known, ...chosen, one])).size);
    const most = Math.max(...counts);
    if (most === distinct) break;
    chosen.push(candidates[counts.indexOf(most)]);
    distinct = most;
  }
  return chosen.length > 0 ? namesFrom(chosen) : [];
}
