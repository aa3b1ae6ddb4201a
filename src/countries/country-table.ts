/** Finding the countries and years in a frame, under the headers that publishers give them. */
import { quote } from "../common/check";
import { columnValues, labelName, type AnyFrame } from "../frames/frame";
import { findCountry } from "./countries";
import { placesOf, type Place } from "./places";

/** Each list is in order of preference. A header is matched in lower case, by its letters and digits. */
const HEADERS = {
  name: [
    /^(country|entity|nation|economy)(name|label|orarea|region|territory)?$/,
    /^(area|refarea|referencearea|geo|location|party)(name|label)?$/,
    /^(geopolitical|country|countries)(?!.*(code|iso|id$))/,
    /^(name|region|territory|state)$/,
  ],
  code: [
    /^(country|area)?(code)?(iso(3166)?1?(alpha|a)?3|alpha3|cca3)/,
    /^(country|entity|economy)?(iso|code|isocode)$/,
    /^(country|area)?(code)?(iso(3166)?1?(alpha|a)?2|alpha2|cca2)/,
    /^(area|refarea|geo|location)(code)?$|countrycode|geotime(period)?$/,
  ],
  year: [/^(year|years|yr)$/, /^(time|timeperiod|period|date)$/],
};

/** After `pivot` or the like, the countries may be the row labels. */
const headersOf = (frame: AnyFrame): string[] => [labelName(frame) ?? [], frame.columns].flat();

/** The frame's columns whose headers are usual for this part, the likeliest first. */
export function usualColumns(frame: AnyFrame, part: keyof typeof HEADERS): string[] {
  const keyOf = (column: string): string => column.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  return HEADERS[part].flatMap((header) =>
    headersOf(frame).filter((column) => header.test(keyOf(column))),
  );
}

/** The year in a header such as "2020", "Y2020" or "2020 [YR2020]". */
export function yearInHeader(header: string): string | undefined {
  return /^(?:[a-z]{1,2}_?)?([12]\d{3})(?: \[\w+\])?$/i.exec(header.trim())?.[1];
}

/** The columns of a wide table by their years. */
export function yearColumns(frame: AnyFrame): [year: number, column: string][] {
  return frame.columns
    .flatMap((column): [number, string][] => {
      const year = yearInHeader(column);
      return year ? [[Number(year), column]] : [];
    })
    .sort(([a], [b]) => a - b);
}

function textsOf(frame: AnyFrame, column: string): string[] {
  const texts = columnValues(frame, column).map((value) => String(value ?? "").trim());
  // A header such as "unit,sector,geo\time" packs several keys into a column, with the place last.
  return /,geo\\/i.test(column) ? texts.map((text) => text.split(",").at(-1)!) : texts;
}

export interface CountryRows {
  /** The columns that the names and codes are in. */
  readonly columns: readonly string[];
  /** For each row, the name as it is written, or else the code. */
  readonly names: readonly string[];
  readonly places: readonly Place[];
}

/**
 * What each row of a frame stands for. The columns that are not given are found by their headers,
 * or else by holding mostly countries.
 *
 * @throws If there is no such column.
 */
export function countryRows(
  frame: AnyFrame,
  given: { country?: string; code?: string } = {},
): CountryRows {
  const shareOfCountries = (column: string): number => {
    const texts = [...new Set(textsOf(frame, column))].filter(Boolean);
    return texts.filter(findCountry).length / texts.length;
  };
  const hasCountries = (column: string): boolean => shareOfCountries(column) > 0;

  // A frame may have two sets of countries, so found codes must not overrule a column that is given.
  const usual = usualColumns(frame, "name");
  const mayFindCodes = given.country === undefined || usual.includes(given.country);
  const code =
    given.code ?? (mayFindCodes ? usualColumns(frame, "code").find(hasCountries) : undefined);
  const name =
    given.country ??
    usual.find(hasCountries) ??
    usual[0] ??
    code ??
    headersOf(frame).find((column) => shareOfCountries(column) > 0.5);
  if (name === undefined)
    throw new Error(
      `No column of countries was found among ${frame.columns.slice(0, 12).map(quote).join(", ")}. Name it with the option "country".`,
    );

  const codes = code === undefined || code === name ? undefined : textsOf(frame, code);
  const names = textsOf(frame, name).map((text, row) => text || (codes?.[row] ?? ""));
  return { columns: [name, code ?? name], names, places: placesOf(names, codes) };
}
