import { checkBoolean, checkOptions, checkPositive } from "../common/check";
import { range } from "../common/range";
import { joinSources } from "../common/source";
import type { RowList } from "../emissions/row-list";
import { isDanfo, type AnyFrame, type DataFrame } from "../frames/frame";
import { calibratedMembers } from "./calibrated-members";
import { climatesAfter } from "./history";
import { startFromRows, sumOf, type Start } from "./latest-totals";
import { checkMembers, type Member } from "./member";
import {
  FIRST_YEAR,
  fossilIn,
  LAST_YEAR,
  MEGATONNES_PER_GIGATONNE,
  type PathwayName,
} from "./pathways";
import { frameOf, MODEL_SOURCE, projectionOf, type FullProjection } from "./projection";
import type { PathwayOptions } from "./run-pathway";
import { runPolicies, type Emit, type Rates } from "./run-policies";
import { scenarioOf } from "./scenario";
import { startFromTable, type TableOptions } from "./start-from-table";
import { startingWorld, type PolicyPlan, type World } from "./starting-world";

export interface CountriesOptions extends PolicyPlan, PathwayOptions, TableOptions {
  /** What land use and the other gases follow. Default: "ssp245". */
  pathway?: PathwayName;
  /** Default: `calibratedMembers()`. Its first 50 give a quicker and rougher run. */
  members?: readonly Member[];
  /**
   * Makes and runs the policies for every member. That happens anyway, unless all of them are
   * `Baseline`, `Reducing`, `NeighborAverage` or `Pledge`, and are the same in the first 20 members.
   */
  eachMember?: boolean;
}

/** Emissions are million tonnes of CO2 a year, as means over the members, so that they add up. */
export interface CountriesProjection extends FullProjection {
  /** From the data's last year to 2100: `country`, `year`, `emissions`. */
  readonly emissions: DataFrame;
  /** By `year`: `countries`, `remainder` (fossil CO2 that no country reports), `land_use`, `total`. */
  readonly worldEmissions: DataFrame;
  /** Where each `country` starts: the `year` and `emissions` of its latest total, or why it is `left_out`. */
  readonly start: DataFrame;
}

const TABLE_OPTIONS = ["columns", "unit"];
const OPTIONS = [
  "default",
  "continents",
  "countries",
  "pathway",
  "adjust",
  "members",
  "eachMember",
];

function startFrame({ totals, leftOut }: Start): DataFrame {
  const missing = [...leftOut].map(() => NaN);
  return frameOf({
    country: [...totals.map(({ name }) => name), ...leftOut.keys()],
    year: Float64Array.from([...totals.map(({ year }) => year), ...missing]),
    emissions: Float64Array.from([...totals.map(({ amount }) => amount), ...missing]),
    left_out: [...totals.map(() => null), ...leftOut.values()],
  });
}

function countryFrame({ actors, startYear }: World, rates: Rates): DataFrame {
  const years = range(startYear, LAST_YEAR);
  return frameOf({
    country: actors.flatMap(({ name }) => years.map(() => name)),
    year: Float64Array.from(actors.flatMap(() => years)),
    emissions: Float64Array.from(
      actors.flatMap((_, i) => years.map((_, t) => rates[t * actors.length + i])),
    ),
  });
}

function worldFrame(
  { actors, startYear }: World,
  rates: Rates,
  remainderShare: number,
  gigatonnesFromLand: Float64Array,
): DataFrame {
  const year = Float64Array.from(range(startYear, LAST_YEAR));
  const countries = year.map((_, t) =>
    rates.subarray(t * actors.length, (t + 1) * actors.length).reduce((sum, rate) => sum + rate),
  );
  const remainder = countries.map((sum) => sum * remainderShare);
  const landUse = year.map(
    (one) => gigatonnesFromLand[one - FIRST_YEAR] * MEGATONNES_PER_GIGATONNE,
  );
  const total = countries.map((sum, t) => sum + remainder[t] + landUse[t]);
  return frameOf({ year, countries, remainder, land_use: landUse, total });
}

/**
 * Runs the countries in `data` under policies to 2100, in every member of the ensemble. Each starts
 * from its latest total in million tonnes of CO2, sees global and local warming in °C, and has the
 * countries across its land borders as neighbours. Fossil CO2 that no country reports scales with
 * their sum.
 *
 * @param data The course's rows, or a frame with a row for each country and year. For a frame, name
 * its total in `columns`, as in `{ columns: { total: "co2" } }`, and give its `unit` if not "Mt".
 * @throws If a country, continent or pathway is unknown, a frame's totals cannot be CO2 in that unit,
 * a policy or adjustment gives a value that is not finite, or removals would take CO2 to zero.
 * @example
 * runCountries(rows, {
 *   default: (rate) => new Pledge(rate, { peakYear: 2030, cutPercent: 3 }),
 *   countries: { China: (rate) => new Reducing(rate, rate / 40) },
 * }).meanWarming(2081, 2100) // { p5, p50, p95 }
 */
export function runCountries(
  data: RowList | AnyFrame,
  options: CountriesOptions = {},
): CountriesProjection {
  checkOptions(options, isDanfo(data) ? [...OPTIONS, ...TABLE_OPTIONS] : OPTIONS);
  const { pathway = "ssp245", adjust, members = calibratedMembers(), eachMember = false } = options;
  if (members !== calibratedMembers()) checkMembers(members);
  checkBoolean("eachMember", eachMember);
  if (adjust?.co2 !== undefined) {
    throw new Error(
      "In runCountries the policies set fossil CO2, so adjust.co2 cannot. Give a policy, as in { default: (rate) => new Reducing(rate, rate / 50) }, or use runPathway.",
    );
  }
  const scenario = scenarioOf(pathway, adjust);
  const start = isDanfo(data) ? startFromTable(data, options) : startFromRows(data);
  const world = startingWorld(start, options);

  const startSum = sumOf(start.totals);
  checkPositive("The sum of the countries' latest emissions", startSum);
  // Recent data can lie above a low pathway. What the countries report is then not scaled down.
  const remainderShare = Math.max(0, fossilIn(scenario, world.startYear) / startSum - 1);

  const { inputs, landUse } = scenario;
  const emit: Emit = (year, sum) => {
    inputs.emissions[year - FIRST_YEAR] =
      (sum * (1 + remainderShare)) / MEGATONNES_PER_GIGATONNE + landUse[year - FIRST_YEAR];
  };
  const climates = climatesAfter(members, inputs, world.startYear - FIRST_YEAR + 1);
  const rates = runPolicies(world, climates, emit, eachMember);

  return projectionOf(climates, scenario.gases, joinSources([MODEL_SOURCE, start.source]), {
    emissions: () => countryFrame(world, rates),
    worldEmissions: () => worldFrame(world, rates, remainderShare, landUse),
    start: () => startFrame(start),
  });
}
