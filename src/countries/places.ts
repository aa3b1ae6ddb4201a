/** Saying what each row of a table of countries stands for. */
import { quote } from "../common/check";
import { findCountry, suggestCountry, type Country } from "./countries";
import { nameKey } from "./name-key";
import { isAggregate, isWithoutCode } from "./not-countries";

/**
 * A country; an "aggregate" such as World; an "uncoded" place that is real but has no ISO code,
 * such as the USSR; or an "unknown" name.
 */
export type Place = Country | "aggregate" | "uncoded" | "unknown";

/** In the UN's tables these names are wider than the country. The names beside each show that it is so. */
const ALSO_REGIONS = [
  ["China", "China, mainland"],
  ["Micronesia", "Federated States of Micronesia", "Micronesia (country)"],
];

const MAX_LISTED = 300;

function placeOf(name: string, code: string | undefined): Place {
  const coded = code ? findCountry(code) : undefined;
  // A table may well give Asia the code AS, which ISO gave to American Samoa.
  if (isAggregate(name) && !(coded && code?.length === 3)) return "aggregate";
  if (coded) return coded;
  const country = findCountry(name);
  if (country) return country;
  if (code && isAggregate(code)) return "aggregate";
  // Publishers mark what is no country with an empty code, or with one of their own making.
  return isWithoutCode(name) || code === "" || code?.includes("_") ? "uncoded" : "unknown";
}

/** The place of each name. Where `codes` gives a country's code for the same row, the code wins. */
export function placesOf(names: readonly string[], codes?: readonly string[]): Place[] {
  const known = new Map<string, { name: string; place: Place }>();
  const rows = names.map((name, row) => {
    const code = codes?.[row];
    const key = `${name}\n${code}`;
    if (!known.has(key)) known.set(key, { name, place: placeOf(name, code) });
    return known.get(key)!;
  });

  const entries = [...known.values()].map((entry) => ({ entry, key: nameKey(entry.name) }));
  for (const [wide, ...signs] of ALSO_REGIONS.map((list) => list.map(nameKey))) {
    if (!entries.some(({ key }) => signs.includes(key))) continue;
    for (const { entry, key } of entries) if (key === wide) entry.place = "aggregate";
  }
  return rows.map(({ place }) => place);
}

/** One message for all the unknown names, with the nearest countries if there are only a few. */
export function unknownCountries(names: Iterable<string>): string {
  const all = [...new Set(names)];
  if (all.length === 1) return `Unknown country ${quote(all[0])}.${suggestCountry(all[0])}`;
  const more = all.length > MAX_LISTED ? ` and ${all.length - MAX_LISTED} more` : "";
  const hints =
    all.length <= 5 ? all.map((name) => `\n${quote(name)}:${suggestCountry(name)}`) : [];
  const list = all.slice(0, MAX_LISTED).map(quote).join(", ");
  return `${all.length} unknown countries: ${list}${more}.${hints.join("")}`;
}
