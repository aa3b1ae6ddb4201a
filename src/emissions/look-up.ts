/** Finding the one row or value that an answer needs, or saying just what the data lacks. */
import { checkInteger, checkText, quote } from "../common/check";
import { didYouMean } from "../common/suggest";
import { filterRows } from "./filter-rows";
import type { Measurement, Row } from "./row";
import { forEachRow, toArray, type RowList } from "./row-list";

export function countryNames(list: RowList): Set<string> {
  const names = new Set<string>();
  forEachRow(list, (row) => names.add(row.country));
  return names;
}

/** Returns the list, after making sure that no country is in it twice for one year. */
export function withoutRepeats(list: RowList): RowList {
  const seen = new Set<string>();
  forEachRow(list, ({ country, year }) => {
    const key = `${quote(country)} in ${year}`;
    if (seen.has(key)) throw new Error(`The data has more than one row for ${key}.`);
    seen.add(key);
  });
  return list;
}

export function rowsOf(list: RowList, country: string): RowList {
  checkText("country", country);
  const rows = filterRows(list, "country", "equal", country);
  if (rows !== null) return rows;
  throw new Error(
    `The data has no country ${quote(country)}.${didYouMean(country, countryNames(list))}`,
  );
}

function rowOf(list: RowList, country: string, year: number): Row {
  checkInteger("year", year);
  const rows = rowsOf(list, country);
  const found = withoutRepeats(filterRows(rows, "year", "equal", year));
  if (found !== null) return found.value;
  const years = toArray(rows)
    .map((row) => row.year)
    .sort((a, b) => a - b);
  throw new Error(
    `The data has no row for ${quote(country)} in ${year}. Its rows run from ${years[0]} to ${years.at(-1)}.`,
  );
}

export function valueOf(list: RowList, country: string, year: number, field: Measurement): number {
  const value = rowOf(list, country, year)[field];
  if (value === null) throw new Error(`${field} is missing for ${quote(country)} in ${year}.`);
  return value;
}

/** As `valueOf`, for a value that will be divided by. */
export function divisorOf(
  list: RowList,
  country: string,
  year: number,
  field: Measurement,
): number {
  const value = valueOf(list, country, year, field);
  if (value === 0)
    throw new Error(
      `${field} is 0 for ${quote(country)} in ${year}, and the answer would divide by zero.`,
    );
  return value;
}
