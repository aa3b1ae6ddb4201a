import { checkText, quote } from "../common/check";
import { lazy } from "../common/lazy";
import { readShippedData } from "../common/paths";
import { didYouMean } from "../common/suggest";
import { nameKey } from "./name-key";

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
  /** Its names and other codes. The emissions file's spelling comes first. */
  readonly names: readonly string[];
  /** ISO 3166-1 alpha-3. */
  readonly code: string;
  readonly continent: Continent;
  /** The codes of the countries across its land borders. */
  readonly borders: readonly string[];
  /** The west, south, east and north edges of its main land, in degrees. */
  readonly box?: readonly [number, number, number, number];
  /** Longitude and latitude, for a country too small to have an outline on the world map. */
  readonly dot?: readonly [number, number];
}

const countries = lazy(() => readShippedData<{ countries: Country[] }>("countries.json").countries);
const byUsualName = lazy(() => new Map(countries().map((one) => [one.names[0], one])));
const byKey = lazy(
  () =>
    new Map(
      countries().flatMap((one) => [one.code, ...one.names].map((name) => [nameKey(name), one])),
    ),
);

/** The country with this name or code, if there is one. */
export function findCountry(name: string): Country | undefined {
  // The usual names need no keys, which take a few milliseconds to make.
  const found = byUsualName().get(name) ?? byKey().get(nameKey(name));
  if (found) return found;
  // Two names of one country, as in "Eswatini (Swaziland)".
  const [one, ...others] = name.split(/[(/]/).map((part) => byKey().get(nameKey(part)));
  return others.every((other) => other === one) ? one : undefined;
}

/** " Did you mean …?" with the nearest countries, to be added to a message. */
export function suggestCountry(name: string): string {
  return didYouMean(name, byUsualName().keys());
}

/** @throws If the name is unknown, suggesting the nearest ones. */
export function countryNamed(name: string): Country {
  checkText("country", name);
  const country = findCountry(name);
  if (country) return country;
  throw new Error(`Unknown country ${quote(name)}.${suggestCountry(name)}`);
}

/**
 * The ISO 3166-1 alpha-3 code for a code of two or three letters, or for a name as the World Bank,
 * the UN, the IMF, Eurostat, Our World in Data or Climate Watch spell it, former names included.
 * Anything else gives null: an aggregate, a state that has broken up, a misspelling.
 *
 * @example countryCode("Korea, Rep.") // "KOR"
 */
export function countryCode(name: string | null | undefined): string | null {
  return (typeof name === "string" && findCountry(name)?.code) || null;
}

/**
 * The continent that a country lies on, by any name or code that `countryCode` knows. Russia counts
 * as Europe, and Turkey as Asia.
 *
 * @throws If the country is unknown.
 * @example continentOf("Mexico") // "North America"
 */
export function continentOf(country: string): Continent {
  return countryNamed(country).continent;
}
