import { checkOptions } from "../common/check";
import { countryRows } from "../countries/country-table";
import { isDanfo, type AnyFrame } from "../frames/frame";
import { keepRows, type RowList } from "./row-list";
import { spellingKey } from "./spellings";

/** The twelve names in the emissions file that are sums of countries. */
export const AGGREGATES: readonly string[] = Object.freeze([
  "World",
  "Africa",
  "Asia",
  "Europe",
  "North America",
  "South America",
  "Oceania",
  "European Union (27)",
  "High-income countries",
  "Upper-middle-income countries",
  "Lower-middle-income countries",
  "Low-income countries",
]);

interface CountryColumns {
  /** The column of names or codes. Default: the one with a usual header, or with mostly countries. */
  country?: string;
  /** A column of ISO codes, which win over the names. Default: the one with a usual header. */
  code?: string;
}

/**
 * A new frame without the rows of World, regions and groups of countries, as publishers name them.
 * "China" beside "China, mainland" is such a sum. Former states and unknown names stay.
 *
 * @throws If no column of countries is found.
 * @example withoutAggregates(makeFrame([{ Area: "World" }, { Area: "Peru" }])).values // [["Peru"]]
 */
export function withoutAggregates<T extends AnyFrame>(frame: T, options?: CountryColumns): T;
/**
 * A new list without World, the continents and the other aggregates. Use it before a ranking or a
 * sum, which would otherwise count each country several times.
 *
 * @example answer1(withoutAggregates(rows)) // 193
 */
export function withoutAggregates(list: RowList): RowList;
export function withoutAggregates(
  table: RowList | AnyFrame,
  options: CountryColumns = {},
): RowList | AnyFrame {
  if (isDanfo(table)) {
    checkOptions(options, ["country", "code"]);
    return table.query(countryRows(table, options).places.map((place) => place !== "aggregate"));
  }
  const keys = new Set(AGGREGATES.map(spellingKey));
  const isCountry = new Map<string, boolean>();
  return keepRows(table, ({ country }) => {
    if (!isCountry.has(country)) isCountry.set(country, !keys.has(spellingKey(country)));
    return isCountry.get(country)!;
  });
}
