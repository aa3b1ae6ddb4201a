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

/**
 * A new list without World, the continents and the other aggregates. Use it before a ranking or a
 * sum, which would otherwise count each country several times.
 *
 * @example answer1(withoutAggregates(rows)) // 193
 */
export function withoutAggregates(list: RowList): RowList {
  const keys = new Set(AGGREGATES.map(spellingKey));
  const isCountry = new Map<string, boolean>();
  return keepRows(list, ({ country }) => {
    if (!isCountry.has(country)) isCountry.set(country, !keys.has(spellingKey(country)));
    return isCountry.get(country)!;
  });
}
