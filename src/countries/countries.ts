import { checkText, quote } from "../common/check";
import { lazy } from "../common/lazy";
import { readShippedData } from "../common/paths";
import { didYouMean } from "../common/suggest";

export const CONTINENTS = [
  "Africa",
  "Antarctica",
  "Asia",
  "Europe",
  "North America",
  "Oceania",
  "South America",
] as const;
export type Continent = (typeof CONTINENTS)[number];

export interface Country {
  /** The emissions file's spelling comes first. */
  readonly names: readonly string[];
  /** ISO 3166-1 alpha-3. */
  readonly code: string;
  readonly continent: Continent;
  /** The codes of the countries across its land borders. */
  readonly borders: readonly string[];
  /** Longitude and latitude, for a country too small to have an outline on the world map. */
  readonly dot?: readonly [number, number];
}

const countries = lazy(() => readShippedData<{ countries: Country[] }>("countries.json").countries);
const byName = lazy(
  () => new Map(countries().flatMap((country) => country.names.map((name) => [name, country]))),
);

/** @throws If the name is unknown, suggesting the nearest ones. */
export function countryNamed(name: string): Country {
  checkText("country", name);
  const country = byName().get(name.normalize("NFC"));
  if (country) return country;
  throw new Error(
    `Unknown country ${quote(name)}.${didYouMean(
      name,
      countries().map(({ names }) => names[0]),
    )}`,
  );
}

/**
 * The continent that a country lies on. Russia counts as Europe, and Turkey as Asia.
 *
 * @throws If the country is unknown.
 * @example continentOf("Mexico") // "North America"
 */
export function continentOf(country: string): Continent {
  return countryNamed(country).continent;
}
