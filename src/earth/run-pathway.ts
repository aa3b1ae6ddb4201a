import { checkOptions } from "../common/check";
import { withSource } from "../common/source";
import { calibratedMembers } from "./calibrated-members";
import type { Climate } from "./climate";
import { climatesAfter } from "./history";
import { FIRST_YEAR, REPORTED_YEARS, type PathwayName } from "./pathways";
import { MODEL_SOURCE, projectionOf, warmingOf, type FullProjection } from "./projection";
import { scenarioOf, type Adjustments, type Scenario } from "./scenario";
import { spreadColumns } from "./spread";

export interface PathwayOptions {
  /** Changes to the pathway's fossil CO2, methane, nitrous oxide, sulphur and land use. */
  adjust?: Adjustments;
}

/** Warming in °C above 1850–1900: the ensemble's 5%, 50% and 95% points for each year. */
export interface PathwayWarming {
  readonly years: number[];
  readonly p5: number[];
  readonly p50: number[];
  readonly p95: number[];
}

/** The pathways part after this year. */
const LAST_SHARED_YEAR = 2014;

function climatesUnder({ inputs }: Scenario): Climate[] {
  const climates = climatesAfter(calibratedMembers(), inputs, LAST_SHARED_YEAR - FIRST_YEAR + 1);
  return climates.map((climate) => climate.runTo());
}

function scenarioFrom(name: PathwayName, options: PathwayOptions): Scenario {
  // PATHWAYS.map(runPathway) passes a position here. The second overloads are for its types.
  if (typeof options === "number") return scenarioOf(name);
  checkOptions(options, ["adjust"]);
  return scenarioOf(name, options.adjust);
}

/**
 * Warming under one of the IPCC's pathways, from 1850 to 2100, in °C above 1850–1900, as arrays.
 *
 * @throws As `runPathway` does.
 * @example projectPathway("ssp245").years.at(-1) // 2100
 */
export function projectPathway(name: PathwayName, options?: PathwayOptions): PathwayWarming;
export function projectPathway(name: PathwayName): PathwayWarming;
export function projectPathway(name: PathwayName, options: PathwayOptions = {}): PathwayWarming {
  const columns = spreadColumns("warming", warmingOf(climatesUnder(scenarioFrom(name, options))));
  const [p5, p50, p95] = Object.values(columns).map((column) => [...column]);
  return withSource(Object.freeze({ years: [...REPORTED_YEARS], p5, p50, p95 }), MODEL_SOURCE);
}

/**
 * One of the IPCC's pathways from 1850 to 2100: warming, gases, sea level and the 1.5 and 2 °C
 * limits, as Danfo frames. `adjust` changes its emissions, in million tonnes a year.
 *
 * @throws If the pathway is not one of `PATHWAYS`, or an adjustment gives a value that is not
 * finite, or a negative one for anything but CO2 and land use.
 * @example
 * const ch4 = (year: number, amount: number) => (year > 2030 ? amount / 2 : amount);
 * runPathway("ssp245", { adjust: { ch4 } }).meanWarming(2081, 2100) // { p5, p50, p95 }
 */
export function runPathway(name: PathwayName, options?: PathwayOptions): FullProjection;
export function runPathway(name: PathwayName): FullProjection;
export function runPathway(name: PathwayName, options: PathwayOptions = {}): FullProjection {
  const scenario = scenarioFrom(name, options);
  return projectionOf(climatesUnder(scenario), scenario.gases);
}
