import { checkNotEmpty } from "../common/check";
import { sourceOfAll, withSource } from "../common/source";
import { makeFrame, type DataFrame } from "../frames/frame";
import { area } from "./globe-rect";
import { emissionsPerCapita, emissionsPerSquareKm, peoplePerSquareKm } from "./measures";
import { checkCondition, type RegionCondition } from "./region";

/**
 * A Danfo frame with a row for each condition: `name`, `terrain`, `year`, `people`, `tonnes` (a
 * year), `area_km2`, `people_per_km2`, `tonnes_per_person` and `tonnes_per_km2`.
 *
 * @throws If the array is empty or a region has no area.
 * @example regionsFrame(exampleRegionConditions).shape // [4, 9]
 */
export function regionsFrame(conditions: readonly RegionCondition[]): DataFrame {
  checkNotEmpty("conditions", conditions, "RegionCondition");
  conditions.forEach(checkCondition);
  const frame = makeFrame(
    conditions.map((rc) => ({
      name: rc.region.name,
      terrain: rc.region.terrain,
      year: rc.year,
      people: rc.pop,
      tonnes: rc.ghgRate,
      area_km2: area(rc.region.rect),
      people_per_km2: peoplePerSquareKm(rc),
      tonnes_per_person: emissionsPerCapita(rc),
      tonnes_per_km2: emissionsPerSquareKm(rc),
    })),
  );
  return withSource(frame, sourceOfAll(conditions));
}
