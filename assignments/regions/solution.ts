// Regions. The tasks are in assignment.ipynb. Replace each `throw` with your own code.
import { globeRect, region, regionCondition } from "climate-lab";
import type { GlobeRect, RegionCondition } from "climate-lab";

// The records, whose fields are all readonly:
//   GlobeRect        { loLat, hiLat, westLong, eastLong }, in degrees
//   Region           { rect, name, terrain }, with terrain "ocean", "mountains", "forest" or "other"
//   RegionCondition  { region, year, pop, ghgRate }, with ghgRate in tonnes of CO2-equivalent a year
// To make one:
//   regionCondition(region(globeRect(45, 48, 6, 14), "Alps", "mountains"), 2025, 14_000_000, 9e7)

/** Four places, in order: two metropolitan areas, a large part of an ocean, and Cal Poly's region. */
export const exampleRegionConditions: readonly RegionCondition[] = [];

/** The area of a rectangle on the globe, in square kilometres. */
export function area(rect: GlobeRect): number {
  throw new Error("area is not written yet");
}

/** The tonnes that a region emits a person a year, or 0 where nobody lives. */
export function emissionsPerCapita(rc: RegionCondition): number {
  throw new Error("emissionsPerCapita is not written yet");
}

/** The tonnes that a region emits a square kilometre a year. Throws if it has no area. */
export function emissionsPerSquareKm(rc: RegionCondition): number {
  throw new Error("emissionsPerSquareKm is not written yet");
}

/**
 * The name of the region with most people a square kilometre, the first on a tie.
 * Throws if the array is empty, or a region has no area.
 */
export function densest(conditions: readonly RegionCondition[]): string {
  throw new Error("densest is not written yet");
}

/** A new condition: the same region `years` later, after growing at its terrain's rate. */
export function projectCondition(rc: RegionCondition, years: number): RegionCondition {
  throw new Error("projectCondition is not written yet");
}
