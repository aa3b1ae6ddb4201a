import { checkOptions, checkPositive } from "../common/check";
import { lazy } from "../common/lazy";
import { range } from "../common/range";
import type { RowList } from "../emissions/row-list";
import { checkPolicy, claimPolicy, emissionOf, type Policy } from "../simulator/policy";
import { buildFrame, type DataFrame } from "../frames/frame";
import { calibratedMembers } from "./calibrated-members";
import { Climate, type MemberRun } from "./climate";
import { checkMembers, type Member } from "./member";
import {
  baselineOf,
  driversOf,
  FIRST_YEAR,
  LAST_YEAR,
  pathwayNamed,
  type Pathway,
  type PathwayName,
} from "./pathways";
import { projectionOf, type Projection } from "./projection";
import { startingWorld, type Actor, type PolicyPlan, type World } from "./starting-world";

export interface CountriesOptions extends PolicyPlan {
  /** What land use and the other gases follow. Default: "ssp245". */
  pathway?: PathwayName;
  /** Default: `calibratedMembers()`. */
  members?: readonly Member[];
}

/** Emissions are million tonnes of CO2 a year, as means over the members, so that they add up. */
export interface CountriesProjection extends Projection {
  /** From the data's last year to 2100: `country`, `year`, `emissions`. */
  readonly emissions: DataFrame;
  /** By `year`: `countries`, `remainder` (fossil CO2 that no country reports), `land_use`, `total`. */
  readonly worldEmissions: DataFrame;
}

/** What every member's run shares. */
interface Setting extends World {
  readonly pathway: Pathway;
  /** Fossil CO2 that the countries do not report, such as shipping, as a share of their sum. */
  readonly remainderShare: number;
}

const MEGATONNES_PER_GIGATONNE = 1000;

function neighborAverage({ neighbors }: Actor, rates: Float64Array): number | null {
  if (neighbors.length === 0) return null;
  let sum = 0;
  for (const neighbor of neighbors) sum += rates[neighbor];
  return sum / neighbors.length;
}

/** Runs one member, and adds each country's emissions to `totals[years after the start][country]`. */
function runMember(
  member: Member,
  policies: Policy[],
  setting: Setting,
  totals: Float64Array[],
): MemberRun {
  const { actors, startYear, pathway, remainderShare } = setting;
  const drivers = driversOf(pathway);
  const climate = new Climate(member, drivers, FIRST_YEAR);
  climate.runTo(startYear - FIRST_YEAR + 1);
  const baseline = baselineOf(climate.run.temperature);

  let lastRates = new Float64Array(policies.map(({ rate }) => rate));
  let rates = new Float64Array(actors.length);
  for (let year = startYear + 1; year <= LAST_YEAR; year++) {
    const step = year - FIRST_YEAR;
    const temperature = climate.run.temperature[step - 1] - baseline;
    const total = totals[year - startYear];
    let sum = 0;
    for (let i = 0; i < actors.length; i++) {
      const context = { year, temperature, neighborAverage: neighborAverage(actors[i], lastRates) };
      rates[i] = emissionOf(actors[i].name, policies[i], context);
      total[i] += rates[i];
      sum += rates[i];
    }
    drivers.emissions[step] =
      (sum * (1 + remainderShare)) / MEGATONNES_PER_GIGATONNE + pathway.landUse[step];
    climate.runTo(step + 1);
    [lastRates, rates] = [rates, lastRates];
  }
  return climate.run;
}

function countryFrame({ actors, startYear }: Setting, means: Float64Array[]): DataFrame {
  const rows = actors.flatMap(({ name }, i) =>
    means.map((rates, t) => [name, startYear + t, rates[i]]),
  );
  return buildFrame(["country", "year", "emissions"], rows);
}

function worldFrame(
  { startYear, pathway, remainderShare }: Setting,
  means: Float64Array[],
): DataFrame {
  const rows = means.map((rates, t) => {
    const countries = rates.reduce((sum, rate) => sum + rate, 0);
    const remainder = countries * remainderShare;
    const landUse = pathway.landUse[startYear + t - FIRST_YEAR] * MEGATONNES_PER_GIGATONNE;
    return [startYear + t, countries, remainder, landUse, countries + remainder + landUse];
  });
  return buildFrame(["year", "countries", "remainder", "land_use", "total"], rows);
}

/**
 * Runs the countries in `rows` under policies to 2100, in every member of the ensemble. Each starts
 * from its latest total in million tonnes of CO2, sees global warming in °C, and has the countries
 * across its land borders as neighbours. Fossil CO2 that no country reports scales with their sum.
 *
 * @throws If a country, continent or pathway is unknown, a policy gives a value that is not finite,
 * or removals would take CO2 to zero.
 * @example
 * runCountries(rows, {
 *   default: (rate) => new Pledge(rate, { peakYear: 2030, cutPercent: 3 }),
 *   countries: { China: (rate) => new Reducing(rate, rate / 40) },
 * }).meanWarming(2081, 2100) // { p5, p50, p95 }
 */
export function runCountries(rows: RowList, options: CountriesOptions = {}): CountriesProjection {
  checkOptions(options, ["default", "continents", "countries", "pathway", "members"]);
  const { pathway: pathwayName = "ssp245", members = calibratedMembers() } = options;
  checkMembers(members);
  const pathway = pathwayNamed(pathwayName);
  const { actors, startYear } = startingWorld(rows, options);

  const startRates = Float64Array.from(actors, ({ startRate }) => startRate);
  const startSum = startRates.reduce((sum, rate) => sum + rate, 0);
  checkPositive("The sum of the countries' latest emissions", startSum);
  const fossil = pathway.fossil[startYear - FIRST_YEAR] * MEGATONNES_PER_GIGATONNE;
  const setting = { actors, startYear, pathway, remainderShare: fossil / startSum - 1 };

  const totals = range(startYear, LAST_YEAR).map(() => new Float64Array(actors.length));
  const runs = members.map((member, m) => {
    const policies = actors.map(({ name, startRate, makePolicy }) => makePolicy(startRate, name));
    // A function that hands out the same policy again shows itself by the second member.
    policies.forEach((policy, i) => (m < 2 ? claimPolicy : checkPolicy)(actors[i].name, policy));
    return runMember(member, policies, setting, totals);
  });

  const means = totals.map((total, t) =>
    t === 0 ? startRates : total.map((sum) => sum / members.length),
  );
  const frames = {
    emissions: { enumerable: true, get: lazy(() => countryFrame(setting, means)) },
    worldEmissions: { enumerable: true, get: lazy(() => worldFrame(setting, means)) },
  };
  return Object.freeze(Object.defineProperties(projectionOf(runs), frames) as CountriesProjection);
}
