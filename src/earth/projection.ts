/** From the members' runs to the few numbers that people read. */
import { checkInteger, checkNumber } from "../common/check";
import { lazy } from "../common/lazy";
import { joinSources, withSource, type Source } from "../common/source";
import { frameFromColumns, makeFrame, type Cell, type DataFrame } from "../frames/frame";
import type { Climate } from "./climate";
import type { GasRun } from "./gases";
import { localColumns, SLOPES_SOURCE } from "./local-warming";
import { baselineOf, FIRST_YEAR, LAST_YEAR, meanOver, REPORTED_YEARS } from "./pathways";
import { seaLevelColumns } from "./sea-level-columns";
import { spreadColumns, spreadOf, type Columns, type Spread } from "./spread";

export const MODEL_SOURCE: Source = { credit: "climate-lab's model, with RCMIP 5.1.0" };

/** °C: the Paris Agreement's two limits. */
const LIMITS = [1.5, 2];

/** A run of the whole ensemble from 1850 to 2100. Warming is in °C above 1850–1900. */
export interface Projection {
  /**
   * By `year`: `warming_p5`, `warming_p50`, `warming_p95`, the same three for `co2` in ppm, and
   * `ch4` and `n2o` in ppb, which are the same in every member.
   */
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

/** What `runPathway` gives. */
export interface FullProjection extends Projection {
  /**
   * By `year`, in metres above 1995–2014: `rise_p5`, `rise_p17`, `rise_p50`, `rise_p83`, `rise_p95`,
   * and the means of its parts: `expansion`, `glaciers`, `greenland`, `antarctica`, `land_water`.
   * It runs low, no ice sheet collapses, and local rise differs: it is not for coastal planning.
   */
  readonly seaLevel: DataFrame;
  /** The share of members, from 0 to 1, whose warming never reaches `limit` °C up to 2100. */
  chanceUnder(limit: number): number;
  /**
   * Each country's mean warming over these years, in °C above 1850–1900: `country`, `code`,
   * `warming_p5`, `warming_p50` and `warming_p95`. It is the globe's times a slope from one climate
   * model, so it is a rough guide. The band holds the members' spread and ±27% on the slope.
   *
   * @throws If a year is not from 1850 to 2100.
   * @example runPathway("ssp245").localWarming(2081, 2100) // Canada 5.1, Kenya 2.7, Fiji 2.0, …
   */
  localWarming(from: number, to: number): DataFrame;
}

const reported = (series: Float64Array): Float64Array =>
  series.subarray(REPORTED_YEARS[0] - FIRST_YEAR);

/** Each member's warming in `REPORTED_YEARS`. */
export function warmingOf(climates: readonly Climate[]): Float64Array[] {
  return climates.map(({ temperature }) => {
    const baseline = baselineOf(temperature);
    const warming = reported(temperature).slice();
    for (let i = 0; i < warming.length; i++) warming[i] -= baseline;
    return warming;
  });
}

export function frameOf(columns: Record<string, Float64Array | Cell[]>): DataFrame {
  return frameFromColumns(Object.keys(columns), Object.values(columns));
}

const yearlyFrame = (columns: Columns): DataFrame =>
  frameOf({ year: Float64Array.from(REPORTED_YEARS), ...columns });

/** The years in which members first reach a limit, in order. Those that never do are left out. */
function crossings(warming: Float64Array[], limit: number): number[] {
  return warming
    .flatMap((series) => REPORTED_YEARS[series.findIndex((value) => value >= limit)] ?? [])
    .sort((a, b) => a - b);
}

function chanceUnder(warming: Float64Array[], limit: number): number {
  return (warming.length - crossings(warming, limit).length) / warming.length;
}

function limitRow(warming: Float64Array[], limit: number): object {
  const years = crossings(warming, limit);
  const crossedBy = (percent: number): number | undefined =>
    years[Math.ceil((percent * warming.length) / 100) - 1];
  return {
    limit,
    chance_under: chanceUnder(warming, limit),
    crossed_p5: crossedBy(5),
    crossed_p50: crossedBy(50),
    crossed_p95: crossedBy(95),
  };
}

/** `moreFrames` makes frames to go beside the usual ones. All remember `source`. */
export function projectionOf<Name extends string = never>(
  climates: readonly Climate[],
  gases: GasRun,
  source = MODEL_SOURCE,
  moreFrames?: Record<Name, () => DataFrame>,
): FullProjection & Record<Name, DataFrame> {
  const warming = warmingOf(climates);
  const seriesOf = (name: "co2" | "storedHeat"): Float64Array[] =>
    climates.map((climate) => reported(climate[name]));
  const frames: Record<string, () => DataFrame> = {
    climate: () =>
      yearlyFrame({
        ...spreadColumns("warming", warming),
        ...spreadColumns("co2", seriesOf("co2")),
        ch4: reported(Float64Array.from(gases.ch4)),
        n2o: reported(Float64Array.from(gases.n2o)),
      }),
    seaLevel: () => yearlyFrame(seaLevelColumns(warming, seriesOf("storedHeat"))),
    limits: () => makeFrame(LIMITS.map((limit) => limitRow(warming, limit))),
    ...moreFrames,
  };
  const membersMeans = (from: number, to: number): number[] => {
    checkInteger("from", from, { min: REPORTED_YEARS[0], max: LAST_YEAR });
    checkInteger("to", to, { min: from, max: LAST_YEAR });
    return warming.map((series) => meanOver(series, from, to, REPORTED_YEARS[0]));
  };
  const projection: Pick<FullProjection, "meanWarming" | "localWarming" | "chanceUnder"> = {
    meanWarming: (from, to) => spreadOf(membersMeans(from, to)),
    localWarming: (from, to) =>
      withSource(
        frameOf(localColumns(membersMeans(from, to))),
        joinSources([source, SLOPES_SOURCE]),
      ),
    chanceUnder(limit) {
      checkNumber("limit", limit);
      return chanceUnder(warming, limit);
    },
  };
  // Made when first read, so that a caller who wants one number does not wait for Danfo.
  for (const [name, make] of Object.entries(frames)) {
    const get = lazy(() => withSource(make(), source));
    Object.defineProperty(projection, name, { enumerable: true, get });
  }
  return withSource(Object.freeze(projection) as FullProjection & Record<Name, DataFrame>, source);
}
