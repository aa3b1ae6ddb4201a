import { checkInteger, checkNumber, checkObject, quote } from "../common/check";
import { checkCondition, regionCondition, type RegionCondition, type Terrain } from "./region";

/** Yearly population growth by terrain, as a fraction: 0.0003 is 0.03% a year. */
export type GrowthRates = Readonly<Record<Terrain, number>>;

/** The rates in the course's 2025 edition, and the default. */
export const GROWTH_RATES_2025: GrowthRates = Object.freeze({
  ocean: 0.0001,
  mountains: 0.0005,
  forest: -0.00001,
  other: 0.0003,
});

/** The rates in the 2024 edition, where "other" terrain grows a tenth as fast. */
export const GROWTH_RATES_2024: GrowthRates = Object.freeze({
  ...GROWTH_RATES_2025,
  other: 0.00003,
});

/**
 * The condition `years` later. The population compounds at its terrain's rate and is rounded once,
 * at the end. Emissions per person hold, and where nobody lives emissions stay as they are.
 *
 * @throws If `years` is negative or fractional, or the result is too large to count exactly.
 * @example projectCondition(regionCondition(plain, 2025, 1_000_000, 5e6), 100).pop // 1030450
 */
export function projectCondition(
  rc: RegionCondition,
  years: number,
  rates: GrowthRates = GROWTH_RATES_2025,
): RegionCondition {
  checkCondition(rc);
  checkInteger("years", years, { min: 0 });
  checkObject("rates", rates, "an object with a rate for each terrain");
  const { name, terrain } = rc.region;
  checkNumber(`rates.${terrain}`, rates[terrain], { min: -1 });
  if (rc.pop === 0) return regionCondition(rc.region, rc.year + years, 0, rc.ghgRate);

  const pop = Math.round(rc.pop * (1 + rates[terrain]) ** years);
  if (!Number.isSafeInteger(pop)) {
    throw new Error(
      `After ${years} years the population of ${quote(name)} would be ${pop}, too large to count exactly. It must be at most ${Number.MAX_SAFE_INTEGER}: use fewer years.`,
    );
  }
  return regionCondition(rc.region, rc.year + years, pop, rc.ghgRate * (pop / rc.pop));
}
