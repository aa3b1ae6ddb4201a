import { checkInteger, checkNumber, checkObject, checkOneOf, checkText } from "../common/check";
import { checkRect, globeRect, type GlobeRect } from "./globe-rect";

const TERRAINS = ["ocean", "mountains", "forest", "other"] as const;
export type Terrain = (typeof TERRAINS)[number];

export interface Region {
  readonly rect: GlobeRect;
  readonly name: string;
  readonly terrain: Terrain;
}

/** How a region stands in one year. */
export interface RegionCondition {
  readonly region: Region;
  readonly year: number;
  /** People. */
  readonly pop: number;
  /** Tonnes of CO2-equivalent a year. Negative for a region that absorbs more than it emits. */
  readonly ghgRate: number;
}

export function checkRegion(place: Region): void {
  checkObject("region", place, "a Region");
  checkRect(place.rect);
  checkText("name", place.name);
  checkOneOf("terrain", place.terrain, TERRAINS);
}

/** Records can also be written as object literals, so functions that take one check it again. */
export function checkCondition(rc: RegionCondition): void {
  checkObject("condition", rc, "a RegionCondition");
  checkRegion(rc.region);
  checkInteger("year", rc.year);
  checkInteger("pop", rc.pop, { min: 0, max: Number.MAX_SAFE_INTEGER });
  checkNumber("ghgRate", rc.ghgRate);
}

/**
 * A named rectangle with its terrain: "ocean", "mountains", "forest" or "other".
 *
 * @example region(globeRect(45, 48, 6, 14), "Alps", "mountains")
 */
export function region(rect: GlobeRect, name: string, terrain: Terrain): Region {
  checkRegion({ rect, name, terrain });
  const frozen = Object.isFrozen(rect)
    ? rect
    : globeRect(rect.loLat, rect.hiLat, rect.westLong, rect.eastLong);
  return Object.freeze({ rect: frozen, name, terrain });
}

/**
 * A region in one year, with its people and its emissions in tonnes of CO2-equivalent a year.
 *
 * @throws If the year or the population is not a whole number, or the population is negative.
 * @example regionCondition(alps, 2025, 14_000_000, 9e7)
 */
export function regionCondition(
  place: Region,
  year: number,
  pop: number,
  ghgRate: number,
): RegionCondition {
  checkCondition({ region: place, year, pop, ghgRate });
  const frozen = Object.isFrozen(place) ? place : region(place.rect, place.name, place.terrain);
  return Object.freeze({ region: frozen, year, pop, ghgRate });
}
