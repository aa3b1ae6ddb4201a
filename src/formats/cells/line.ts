/** What a line of cells looks like. */
import { count } from "../guesses/rules";
import { isNumber, isWord, isYear } from "./cell";
import { isSheetError } from "./numbers";

export type Cells = readonly string[];

export const filledCount = (cells: Cells): number => count(cells, (cell) => cell !== "");

export const firstFilled = (cells: Cells): string => cells.find((cell) => cell !== "") ?? "";

export const isBlank = (cells: Cells): boolean => cells.every((cell) => cell.trim() === "");

/** A line of dashes, such as stands under a header. */
export const isDivider = (cells: Cells): boolean =>
  cells.every((cell) => /^[-=_+|: ]*$/.test(cell)) && /[-=_]{3}/.test(firstFilled(cells));

/** Whether a line starts with `#` or `%`, and not with a spreadsheet's `#N/A` or the like. */
export const hasCommentMark = (line: string): boolean =>
  /^[#%]/.test(line) && !isSheetError(line.split(/\s/, 1)[0]);

/** `#` or `%` with a space after it, or on a line that is not split. A column may be named `#`. */
export function isComment(cells: Cells): boolean {
  const first = cells[0] ?? "";
  return /^(#+|%|\/\/)\s/.test(first) || (hasCommentMark(first) && filledCount(cells) === 1);
}

export const isMostlyNumbers = (cells: Cells): boolean =>
  cells.some(isNumber) && 2 * count(cells, isWord) < filledCount(cells);

/** A header such as `Country, 1990, 1991`: words, and then years in even steps. */
export function namesYears(cells: Cells, atLeast = 3): boolean {
  const years = cells.filter(isNumber);
  if (years.length < atLeast || !years.every(isYear) || isNumber(cells[0])) return false;
  const steps = years.slice(1).map((year, i) => Number(year) - Number(years[i]));
  return steps.every((step) => step !== 0 && step === steps[0]);
}
