/** The countries as the emissions data leaves them, and the policy that each one is given. */
import { checkInteger, checkObject, checkOneOf, quote, reject } from "../common/check";
import { withoutAggregates } from "../emissions/aggregates";
import { countryNames, rowsOf, withoutRepeats } from "../emissions/look-up";
import type { Row } from "../emissions/row";
import { forEachRow, type RowList } from "../emissions/row-list";
import { CONTINENTS, countryNamed, type Continent } from "../countries/countries";
import { Baseline } from "../simulator/policies";
import type { Policy } from "../simulator/policy";
import { LAST_YEAR } from "./pathways";

const TOTAL = "total_co2_emissions_excluding_lucf";

/**
 * Makes a country's policy from its starting rate in million tonnes a year, because one absolute
 * step cannot fit both China and Malta. It is called anew for each member of the ensemble.
 */
export type PolicyMaker = (startRate: number, country: string) => Policy;

/** Who follows which policy. A country's own entry wins over its continent's, and that over the default. */
export interface PolicyPlan {
  /** Default: hold steady. */
  default?: PolicyMaker;
  continents?: Readonly<Partial<Record<Continent, PolicyMaker>>>;
  countries?: Readonly<Record<string, PolicyMaker>>;
}

export interface Actor {
  readonly name: string;
  /** Million tonnes a year. */
  readonly startRate: number;
  /** The positions, among the actors, of the countries across its land borders. */
  readonly neighbors: readonly number[];
  readonly makePolicy: PolicyMaker;
}

export interface World {
  /** The data's last year. Policies act from the next one. */
  readonly startYear: number;
  readonly actors: readonly Actor[];
}

/** Each country's latest row that has a total. */
function latestRows(countries: RowList): Row[] {
  const latest = new Map<string, Row>();
  forEachRow(countries, (row) => {
    if (row[TOTAL] !== null && row.year > (latest.get(row.country)?.year ?? -Infinity))
      latest.set(row.country, row);
  });
  for (const name of countryNames(countries)) {
    if (!latest.has(name))
      throw new Error(`${quote(name)} has no ${TOTAL} in any year to start from.`);
  }
  if (latest.size === 0) throw new Error("The rows hold no country to run.");
  return [...latest.values()];
}

function policyChooser(plan: PolicyPlan, countries: RowList): (name: string) => PolicyMaker {
  const {
    default: fallback = (rate) => new Baseline(rate),
    continents = {},
    countries: own = {},
  } = plan;
  checkObject("continents", continents, "an object with a policy for each continent");
  checkObject("countries", own, "an object with a policy for each country");
  for (const name of Object.keys(continents)) checkOneOf("A continent", name, CONTINENTS);
  const byCountry = new Map(
    Object.entries(own).map(([name, maker]) => [rowsOf(countries, name)!.value.country, maker]),
  );

  for (const [name, maker] of [
    ["default", fallback],
    ...Object.entries(continents),
    ...byCountry,
  ] as const) {
    if (typeof maker !== "function")
      reject(
        `The policy for ${quote(name)}`,
        "a function such as (rate) => new Baseline(rate)",
        maker,
      );
  }
  return (name) => byCountry.get(name) ?? continents[countryNamed(name).continent] ?? fallback;
}

export function startingWorld(rows: RowList, plan: PolicyPlan): World {
  const countries = withoutRepeats(withoutAggregates(rows));
  const latest = latestRows(countries);
  const startYear = Math.max(...latest.map(({ year }) => year));
  // Policies see warming above 1850–1900, so those years must lie in the past.
  checkInteger("The data's last year", startYear, { min: 1900, max: LAST_YEAR - 1 });

  const policyFor = policyChooser(plan, countries);
  const places = latest.map(({ country }) => countryNamed(country));
  const actors = latest.map((row, i) => ({
    name: row.country,
    startRate: row[TOTAL]!,
    neighbors: places.flatMap(({ code }, other) =>
      places[i].borders.includes(code) ? [other] : [],
    ),
    makePolicy: policyFor(row.country),
  }));
  return { startYear, actors };
}
