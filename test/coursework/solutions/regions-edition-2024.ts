// No more than the 2024 edition asks: the Earth's mean radius, its rate, and errors of its own choice.
import { globeRect, region, regionCondition } from "climate-lab";
import type { GlobeRect, RegionCondition } from "climate-lab";

export const exampleRegionConditions = [
  regionCondition(region(globeRect(35.1, 35.5, 239.2, 239.6), "SLO", "other"), 2023, 9e4, 7e5),
  regionCondition(region(globeRect(-6.4, -6, 106.6, 107), "Jakarta", "ocean"), 2023, 11e6, 2e7),
  regionCondition(region(globeRect(20, 40, 180, 220), "North Pacific", "ocean"), 2023, 0, 0),
  regionCondition(region(globeRect(41.6, 42.1, 272, 272.5), "Chicago", "other"), 2023, 9e6, 9e7),
];

export function area(rect: GlobeRect): number {
  const toRadians = Math.PI / 180;
  const degrees = rect.eastLong - rect.westLong + (rect.eastLong < rect.westLong ? 360 : 0);
  const band = Math.sin(rect.hiLat * toRadians) - Math.sin(rect.loLat * toRadians);
  return 6371 * 6371 * band * degrees * toRadians;
}

export function emissionsPerCapita(rc: RegionCondition): number {
  if (rc.pop === 0) throw new Error("nobody lives there");
  return rc.ghgRate / rc.pop;
}

export function emissionsPerSquareKm(rc: RegionCondition): number {
  return rc.ghgRate / area(rc.region.rect);
}

export function densest(conditions: readonly RegionCondition[]): string {
  let [name, most] = ["", 0];
  for (const { region, pop } of conditions)
    if (pop / area(region.rect) > most) [name, most] = [region.name, pop / area(region.rect)];
  return name;
}

export function projectCondition(rc: RegionCondition, years: number): RegionCondition {
  const rates = { ocean: 1.0001, mountains: 1.0005, forest: 0.99999, other: 1.00003 };
  const factor = rates[rc.region.terrain] ** years;
  return {
    ...rc,
    year: rc.year + years,
    pop: Math.round(rc.pop * factor),
    ghgRate: rc.ghgRate * factor,
  };
}
