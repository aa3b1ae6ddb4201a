import { calibratedMembers } from "./calibrated-members";
import type { MemberRun } from "./climate";
import { driversOf, pathwayNamed, type PathwayName } from "./pathways";
import {
  projectionOf,
  REPORTED_YEARS,
  warmingOf,
  yearlySpread,
  type Projection,
} from "./projection";
import { runEnsemble } from "./run-ensemble";

/** Warming in °C above 1850–1900: the ensemble's 5%, 50% and 95% points for each year. */
export interface PathwayWarming {
  readonly years: number[];
  readonly p5: number[];
  readonly p50: number[];
  readonly p95: number[];
}

function membersUnder(name: PathwayName): MemberRun[] {
  return runEnsemble(calibratedMembers(), driversOf(pathwayNamed(name)));
}

/**
 * Warming under one of the IPCC's pathways, from 1850 to 2100, in °C above 1850–1900, as arrays.
 *
 * @throws If the pathway is not one of `PATHWAYS`.
 * @example projectPathway("ssp245").years.at(-1) // 2100
 */
export function projectPathway(name: PathwayName): PathwayWarming {
  const spreads = yearlySpread(warmingOf(membersUnder(name)));
  return Object.freeze({
    years: [...REPORTED_YEARS],
    p5: spreads.map(({ p5 }) => p5),
    p50: spreads.map(({ p50 }) => p50),
    p95: spreads.map(({ p95 }) => p95),
  });
}

/**
 * The same run as `projectPathway`, with CO2 and the 1.5 and 2 °C limits too, as Danfo frames.
 *
 * @throws If the pathway is not one of `PATHWAYS`.
 * @example runPathway("ssp126").limits.column("limit").values // [1.5, 2]
 */
export function runPathway(name: PathwayName): Projection {
  return Object.freeze(projectionOf(membersUnder(name)));
}
