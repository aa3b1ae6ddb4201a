/** Reading a publisher's table as a value for each country and year. */
import { quote } from "../../common/check";
import { findCountry, type Country } from "../../countries/countries";
import { countryRows, usualColumns, yearColumns } from "../../countries/country-table";
import { unknownCountries } from "../../countries/places";
import { columnNumbers, columnValues, type AnyFrame, type Cell } from "../../frames/frame";
import { describedAs, labelOf, VALUE_HEADER } from "./described-as";

export interface MapColumns {
  /**
   * The column that colours the countries. Default: the columns of a wide table, which has one for
   * each year, or else "Value" or the only column of numbers.
   */
  value?: string;
  /** The columns with their names and their ISO codes. Default: found by their headers. */
  country?: string;
  code?: string;
  /** The column for the slider. Default: found by its header. */
  year?: string;
  /** With "skip", names that are not known are left out with a note. Default: "error". */
  unknown?: "error" | "skip";
}

export interface MapValues {
  /** In order. A table without years has only `undefined`. */
  readonly byYear: Map<number | undefined, Map<Country, number>>;
  /** What the values are. */
  readonly label: string;
  /** Names that have a value, are no aggregate, and cannot be drawn. */
  readonly skipped: readonly string[];
  /** Names of the rows that colour several countries. */
  readonly joined: readonly string[];
  /** The columns that the values are from. */
  readonly columns: readonly string[];
}

/** A column of values, with the year of each. */
interface Reading {
  readonly column: string;
  readonly yearAt: (row: number) => number | null | undefined;
}

const isNumbers = (frame: AnyFrame, column: string): boolean =>
  columnValues(frame, column).every((value) => typeof (value ?? 0) === "number");

function valueColumn(frame: AnyFrame, taken: readonly (string | undefined)[]): string {
  const free = frame.columns.filter(
    (column) => !taken.includes(column) && isNumbers(frame, column),
  );
  const found = free.length === 1 ? free[0] : free.find((column) => VALUE_HEADER.test(column));
  if (found !== undefined) return found;
  const choices = free.length > 0 ? `: ${free.slice(0, 12).map(quote).join(", ")}` : "";
  throw new Error(`Name the column of numbers to map with the option "value"${choices}.`);
}

function readingsOf(frame: AnyFrame, options: MapColumns, taken: readonly string[]): Reading[] {
  const wide = options.value === undefined && options.year === undefined ? yearColumns(frame) : [];
  if (wide.length > 0) return wide.map(([year, column]) => ({ column, yearAt: () => year }));
  const year =
    options.year ?? usualColumns(frame, "year").find((column) => isNumbers(frame, column));
  const years = year === undefined ? undefined : columnNumbers(frame, year);
  const column = options.value ?? valueColumn(frame, [...taken, year]);
  return [{ column, yearAt: (row) => years?.[row] }];
}

function labelFor(frame: AnyFrame, readings: readonly Reading[]): string {
  const [{ column }] = readings;
  if (!yearColumns(frame).some(([, name]) => name === column)) return labelOf(frame, column);
  // Without a slider, the label has to give the year.
  return [describedAs(frame), readings.length === 1 && column].filter(Boolean).join(", ");
}

function repeatError(frame: AnyFrame, rows: number[], name: string, year?: number): Error {
  const differ = frame.columns.find((column) => {
    const [one, other] = rows.map((row) => columnValues(frame, column)[row]);
    return typeof one === "string" && one !== other;
  });
  const when = year === undefined ? "" : ` in ${year}`;
  const hint = differ && ` They differ in column ${quote(differ)}: keep one kind with query.`;
  return new Error(`The frame has more than one row for ${quote(name)}${when}.${hint ?? ""}`);
}

/** The countries of a code such as FRA_MCO. There are none unless it is made of countries alone. */
function countriesJoinedIn(code: Cell): Country[] {
  const text = String(code).trim();
  if (!/^[A-Z]{3}(_[A-Z]{3})+$/.test(text)) return [];
  const countries = text.split("_").map(findCountry);
  return countries.every((country) => country !== undefined) ? countries : [];
}

/** @throws If names are unknown, listing them all, or a country is there twice in a year. */
export function mapValues(frame: AnyFrame, options: MapColumns): MapValues {
  const table = countryRows(frame, options);
  const readings = readingsOf(frame, options, table.columns);
  const found = new Map<number | undefined, Map<Country, number>>();
  const members = columnValues(frame, table.columns[1]).map(countriesJoinedIn);
  const [unknown, uncoded, joined] = [new Set<string>(), new Set<string>(), new Set<string>()];
  /** The row that each country's value is from, by its year and code. */
  const rowOf = new Map<string, number>();

  function put(country: Country, year: number | undefined, row: number, value: number): void {
    const earlier = rowOf.get(`${year} ${country.code}`);
    if (earlier !== undefined) {
      const [was, is] = [earlier, row].map((one) => members[one].length > 0);
      if (was === is) throw repeatError(frame, [earlier, row], table.names[row], year);
      if (is) return; // A country's own row wins over one that it shares.
    }
    rowOf.set(`${year} ${country.code}`, row);
    if (!found.has(year)) found.set(year, new Map());
    found.get(year)!.set(country, value);
  }

  for (const { column, yearAt } of readings) {
    columnNumbers(frame, column).forEach((value, row) => {
      const [place, name, year] = [table.places[row], table.names[row], yearAt(row)];
      if (value === null || year === null) return;
      if (members[row].length > 0) {
        joined.add(name);
        for (const country of members[row]) put(country, year, row, value);
      } else if (typeof place !== "string") put(place, year, row, value);
      else if (place !== "aggregate") (place === "unknown" ? unknown : uncoded).add(name);
    });
  }
  if (unknown.size > 0 && options.unknown !== "skip")
    throw new Error(`${unknownCountries(unknown)}\nTo draw the rest, add { unknown: "skip" }.`);

  const [{ column }] = readings;
  if (found.size === 0) {
    const why = table.places.every((place) => place === "aggregate")
      ? ` The frame holds only aggregates, such as ${quote(table.names[0])}, which lineChart can draw.`
      : "";
    throw new Error(
      `No country has a value${readings.length > 1 ? "" : ` in column ${quote(column)}`}.${why}`,
    );
  }
  const byYear = new Map([...found].sort(([a], [b]) => a! - b!));
  return {
    byYear,
    label: labelFor(frame, readings),
    skipped: [...unknown, ...uncoded],
    joined: [...joined],
    columns: readings.map((one) => one.column),
  };
}
