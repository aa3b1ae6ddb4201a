import { withSource } from "../common/source";
import { globeRect } from "./globe-rect";
import { region, regionCondition, type RegionCondition } from "./region";

/**
 * Four examples of the kinds that the course asks for: two metropolitan areas, a large part of an ocean, and the country
 * around Cal Poly. Populations and emissions are estimates, good to within a factor of ten.
 */
export const exampleRegionConditions: readonly RegionCondition[] = Object.freeze([
  // Estimate: 37 million people at about 7 tonnes each.
  regionCondition(
    region(globeRect(35.1, 36.3, 139.0, 140.4), "Greater Tokyo", "other"),
    2025,
    37_000_000,
    2.6e8,
  ),
  // Estimate: 19.5 million people at about 10 tonnes each.
  regionCondition(
    region(globeRect(40.2, 41.4, -74.8, -72.9), "Greater New York", "other"),
    2025,
    19_500_000,
    2e8,
  ),
  // Estimate: nobody lives north of Hawaii's inhabited islands, and the emissions are from shipping.
  regionCondition(region(globeRect(30, 48, 160, -135), "North Pacific", "ocean"), 2025, 0, 3e7),
  // Estimate: most of San Luis Obispo County, 230,000 people at about 8 tonnes each.
  regionCondition(
    region(globeRect(35.1, 35.8, -120.8, -119.9), "San Luis Obispo", "other"),
    2025,
    230_000,
    1.8e6,
  ),
]);

const ESTIMATES = { credit: "rough estimates, good to within a factor of ten" };
for (const example of exampleRegionConditions) withSource(example, ESTIMATES);
