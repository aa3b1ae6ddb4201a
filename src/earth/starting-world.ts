/** The countries as the emissions data leaves them, and the policy that each one is given. */
import { checkObject, checkOneOf, quote, reject } from "../common/check";
import { didYouMean } from "../common/suggest";
import { CONTINENTS, findCountry, type Continent, type Country } from "../countries/countries";
import { Baseline } from "../simulator/policies";
import type { Policy } from "../simulator/policy";
import { lastYearOf, type Start } from "./latest-totals";
import { slopeOf } from "./local-warming";
import { checkStartYear } from "./pathways";

/**
 * Makes a country's policy from its starting rate in million tonnes a year, because one absolute
 * step cannot fit both China and Malta. It must make a new policy at every call.
 * `country` is spelt as in the data. Members run one after another, and all of a member's policies
 * are made before any acts, so this is the place to reset a variable that policies share.
 */
export type PolicyMaker = (startRate: number, country: string) => Policy;

/** Who follows which policy. A country's own entry wins over its continent's, and that over the default. */
export interface PolicyPlan {
  /** Default: hold steady. */
  default?: PolicyMaker;
  continents?: Readonly<Partial<Record<Continent, PolicyMaker>>>;
  /** By any name or code that `countryCode` knows. */
  countries?: Readonly<Record<string, PolicyMaker>>;
}

export interface Actor {
  readonly name: string;
  /** Million tonnes a year. */
  readonly startRate: number;
  /** °C of its warming for each °C of the globe's. */
  readonly slope: number;
  /** The positions, among the actors, of the countries across its land borders. */
  readonly neighbors: readonly number[];
  readonly makePolicy: PolicyMaker;
}

export interface World {
  /** The data's last year. Policies act from the next one. */
  readonly startYear: number;
  readonly actors: readonly Actor[];
}

function countryIn({ totals, leftOut }: Start, name: string): Country {
  const country = findCountry(name);
  const found = totals.find((total) => total.name === name || total.country === country);
  if (found) return found.country;
  const [, why] =
    [...leftOut].find(([one]) => one === name || (country && findCountry(one) === country)) ?? [];
  if (why) throw new Error(`${quote(name)} can have no policy, because it is left out: ${why}.`);
  const names = totals.map((total) => total.name);
  throw new Error(`The data has no country ${quote(name)}.${didYouMean(name, names)}`);
}

function policyChooser(plan: PolicyPlan, start: Start): (country: Country) => PolicyMaker {
  const {
    default: fallback = (rate) => new Baseline(rate),
    continents = {},
    countries: own = {},
  } = plan;
  checkObject("continents", continents, "an object with a policy for each continent");
  checkObject("countries", own, "an object with a policy for each country");
  for (const name of Object.keys(continents)) checkOneOf("A continent", name, CONTINENTS);

  const keys = new Map<Country, string>();
  for (const name of Object.keys(own)) {
    const country = countryIn(start, name);
    if (keys.has(country))
      throw new Error(`${quote(keys.get(country))} and ${quote(name)} are the same country.`);
    keys.set(country, name);
  }
  for (const [name, maker] of [
    ["default", fallback],
    ...Object.entries(continents),
    ...Object.entries(own),
  ] as const) {
    if (typeof maker !== "function")
      reject(
        `The policy for ${quote(name)}`,
        "a function such as (rate) => new Baseline(rate)",
        maker,
      );
  }
  return (country) =>
    keys.has(country) ? own[keys.get(country)!] : (continents[country.continent] ?? fallback);
}

export function startingWorld(start: Start, plan: PolicyPlan): World {
  const startYear = lastYearOf(start.totals);
  checkStartYear(startYear);
  const policyFor = policyChooser(plan, start);
  const positions = new Map(start.totals.map(({ country }, i) => [country.code, i]));
  const actors = start.totals.map(({ name, country, amount }) => ({
    name,
    startRate: amount,
    slope: slopeOf(country.code),
    neighbors: country.borders.flatMap((code) => positions.get(code) ?? []).sort((a, b) => a - b),
    makePolicy: policyFor(country),
  }));
  return { startYear, actors };
}
