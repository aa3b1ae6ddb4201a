import { checkNotEmpty, quote } from "../common/check";
import { area } from "./globe-rect";
import { checkCondition, type RegionCondition } from "./region";

function areaToDivideBy(rc: RegionCondition): number {
  checkCondition(rc);
  const squareKm = area(rc.region.rect);
  if (squareKm > 0) return squareKm;
  throw new Error(
    `The area of ${quote(rc.region.name)} is 0. A value per square kilometre needs an area above zero.`,
  );
}

/**
 * Tonnes of CO2-equivalent a person a year, or 0 where nobody lives.
 *
 * @example emissionsPerCapita(regionCondition(alps, 2025, 1000, 5000)) // 5
 */
export function emissionsPerCapita(rc: RegionCondition): number {
  checkCondition(rc);
  return rc.pop === 0 ? 0 : rc.ghgRate / rc.pop;
}

/**
 * Tonnes of CO2-equivalent a square kilometre a year.
 *
 * @throws If the region has no area.
 * @example emissionsPerSquareKm(exampleRegionConditions[2]) // 2.7
 */
export function emissionsPerSquareKm(rc: RegionCondition): number {
  const squareKm = areaToDivideBy(rc);
  return rc.ghgRate / squareKm;
}

/**
 * The name of the region with most people a square kilometre, the first on a tie.
 *
 * @throws If the array is empty or a region has no area.
 * @example densest(exampleRegionConditions) // "Greater Tokyo"
 */
export function densest(conditions: readonly RegionCondition[]): string {
  checkNotEmpty("conditions", conditions, "RegionCondition");
  const densities = conditions.map(peoplePerSquareKm);
  const highest = densities.reduce((a, b) => Math.max(a, b));
  return conditions[densities.indexOf(highest)].region.name;
}

export function peoplePerSquareKm(rc: RegionCondition): number {
  const squareKm = areaToDivideBy(rc);
  return rc.pop / squareKm;
}
