/** Finding the series that would count others again if they were stacked on them. */
import { CONTINENTS, type Country } from "../../countries/countries";
import { placesOf } from "../../countries/places";
import { summitGroupOf } from "../../earth/summit-groups";
import type { Series } from "./series";

const WORLD = /^(world|worldwide|global)\b/i;
const TOTAL = /(^|[\W_])(total|all)($|[\W_])/i;
const UNION = /^(european union|eu)(?![a-z])/i;
/** What is left when the others are taken away. "Other small states" is a group of countries. */
const REMAINDER =
  /\b(others?(?! small states)|rest|row|unspecified|unallocated|aviation|shipping|transport|bunkers?|statistical)\b/i;
const PEOPLED = CONTINENTS.filter((continent) => continent !== "Antarctica");

const nameOf = ({ name, group }: Series): string => group ?? name;

/** `names` are those of all the series, and `countries` the ones among them that are countries. */
function holdsOthers(name: string, names: string[], countries: Country[]): boolean {
  if (CONTINENTS.some((continent) => continent === name))
    return countries.some(({ continent }) => continent === name);
  if (UNION.test(name))
    return (
      names.includes("Europe") ||
      countries.some(({ code }) => summitGroupOf(code) === "European Union")
    );
  // Nothing here knows who is in an income group or a publisher's region.
  return countries.length > 0 || PEOPLED.every((continent) => names.includes(continent));
}

/** To within 1%, for values that were rounded. */
function isSumOfRest(total: Series, all: readonly Series[]): boolean {
  const sums = new Map<unknown, number>();
  for (const { x, y } of all.filter((part) => part !== total))
    x.forEach((at, i) => sums.set(at, (sums.get(at) ?? 0) + (y[i] ?? 0)));
  return total.y.every(
    (y, i) => y === null || Math.abs(y - (sums.get(total.x[i]) ?? 0)) <= 0.01 * Math.abs(y),
  );
}

/** Aggregates beside their members, and totals beside their parts. Continents alone are neither. */
export function overlapping(all: readonly Series[]): Series[] {
  const lines = all.filter(({ y }) => y.some((value) => value !== null));
  const names = [...new Set(lines.map(nameOf))];
  const places = placesOf(names);
  const countries = places.filter((place) => typeof place !== "string");
  const groups = names.filter((name, i) => places[i] === "aggregate" && !REMAINDER.test(name));
  const hasParts = countries.length > 0 || groups.some((name) => !WORLD.test(name));
  const wholes = groups.filter((name) =>
    WORLD.test(name) ? hasParts : holdsOthers(name, names, countries),
  );
  const isTotal = (line: Series): boolean =>
    lines.length > 2 && TOTAL.test(nameOf(line)) && isSumOfRest(line, lines);
  return lines.filter((line) => wholes.includes(nameOf(line)) || isTotal(line));
}
