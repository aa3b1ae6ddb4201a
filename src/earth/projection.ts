/** From the members' runs to the few figures that people read. */
import { checkInteger } from "../common/check";
import { lazy } from "../common/lazy";
import { range } from "../common/range";
import { makeFrame, type DataFrame } from "../frames/frame";
import type { MemberRun } from "./climate";
import { baselineOf, FIRST_YEAR, LAST_YEAR, meanOver } from "./pathways";
import { spreadOf, type Spread } from "./spread";

/** Earlier years only let the model settle. */
export const REPORTED_YEARS: readonly number[] = range(1850, LAST_YEAR);

/** °C: the Paris Agreement's two limits. */
const LIMITS = [1.5, 2];

/** A run of the whole ensemble from 1850 to 2100. Warming is in °C above 1850–1900. */
export interface Projection {
  /** By `year`: `warming_p5`, `warming_p50`, `warming_p95`, and the same three for `co2` in ppm. */
  readonly climate: DataFrame;
  /**
   * For each `limit` (1.5 and 2 °C): `chance_under`, the share of members that never reach it, and
   * `crossed_p5`, `crossed_p50`, `crossed_p95`, the years by which 5%, half and 95% of them have.
   * A year is missing if that has not happened by 2100.
   */
  readonly limits: DataFrame;
  /** The spread of the members' mean warming over these years, both included. */
  meanWarming(from: number, to: number): Spread;
}

export function warmingOf(runs: readonly MemberRun[]): number[][] {
  return runs.map(({ temperature }) => {
    const baseline = baselineOf(temperature);
    return temperature.map((value) => value - baseline);
  });
}

export function yearlySpread(members: readonly number[][]): Spread[] {
  return REPORTED_YEARS.map((year) => spreadOf(members.map((series) => series[year - FIRST_YEAR])));
}

function climateFrame(warmingByMember: number[][], co2ByMember: number[][]): DataFrame {
  const [warming, co2] = [yearlySpread(warmingByMember), yearlySpread(co2ByMember)];
  return makeFrame(
    REPORTED_YEARS.map((year, i) => ({
      year,
      warming_p5: warming[i].p5,
      warming_p50: warming[i].p50,
      warming_p95: warming[i].p95,
      co2_p5: co2[i].p5,
      co2_p50: co2[i].p50,
      co2_p95: co2[i].p95,
    })),
  );
}

function limitRow(warming: number[][], limit: number): object {
  const crossings = warming
    .flatMap((series) => REPORTED_YEARS.find((year) => series[year - FIRST_YEAR] >= limit) ?? [])
    .sort((a, b) => a - b);
  const crossedBy = (percent: number): number | undefined =>
    crossings[Math.ceil((percent * warming.length) / 100) - 1];
  return {
    limit,
    chance_under: (warming.length - crossings.length) / warming.length,
    crossed_p5: crossedBy(5),
    crossed_p50: crossedBy(50),
    crossed_p95: crossedBy(95),
  };
}

export function projectionOf(runs: readonly MemberRun[]): Projection {
  const warming = warmingOf(runs);
  // Made when first read, so that a caller who wants one number does not wait for Danfo.
  const climate = lazy(() =>
    climateFrame(
      warming,
      runs.map(({ co2 }) => co2),
    ),
  );
  const limits = lazy(() => makeFrame(LIMITS.map((limit) => limitRow(warming, limit))));
  return {
    get climate() {
      return climate();
    },
    get limits() {
      return limits();
    },
    meanWarming(from, to) {
      checkInteger("from", from, { min: REPORTED_YEARS[0], max: LAST_YEAR });
      checkInteger("to", to, { min: from, max: LAST_YEAR });
      return spreadOf(warming.map((series) => meanOver(series, from, to)));
    },
  };
}
