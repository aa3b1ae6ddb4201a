/** The columns that a fit is made from. */
import { quote } from "../../common/check";
import { sourceOf } from "../../common/source";
import { isNumeric, numbersOf, type Column } from "../core/column";
import type { Labels } from "../core/labels";
import { warn } from "../core/warn";
import { decimalYear } from "../dates/calendar";
import { readTimes, startsWithDate } from "../dates/read";

/** The column as numbers. Dates become years, such as 2021.5, so that a slope is for each year. */
export function predictor(column: Column, labels: Labels, verb: string): Column {
  const values =
    !isNumeric(column) && startsWithDate(column)
      ? readTimes(column, labels).map(decimalYear)
      : numbersOf(column, verb);
  return { name: column.name, dtype: "float32", values };
}

/** The numbers of each column, in the rows where all of them have one. */
export function completeRows(columns: readonly Column[], verb: string): Float64Array[] {
  const all = columns.map((column) => numbersOf(column, verb));
  const isComplete = (_: number, row: number): boolean =>
    !all.some((numbers) => Number.isNaN(numbers[row]));
  return all.map((numbers, place) => {
    const kept = numbers.filter(isComplete);
    if (kept.every(Number.isFinite)) return kept;
    throw new Error(
      `${verb} needs finite numbers, but a value in ${quote(columns[place].name)} is infinite.`,
    );
  });
}

/** A fit shows no table, so it prints the notes that would have stood under one. */
export function warnOfCautions(frame: object): void {
  for (const caution of sourceOf(frame)?.cautions?.(frame) ?? [])
    warn(`${caution} They can tilt a fit, so leave them out with query.`);
}
