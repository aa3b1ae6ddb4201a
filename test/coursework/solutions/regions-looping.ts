// Loops, the library's record makers, the 2025 rates, and rounding once at the end.
import { globeRect, region, regionCondition } from "climate-lab";
import type { GlobeRect, RegionCondition } from "climate-lab";

export const exampleRegionConditions: readonly RegionCondition[] = [
  regionCondition(region(globeRect(51.3, 51.7, -0.5, 0.3), "London", "other"), 2025, 9e6, 3e7),
  regionCondition(region(globeRect(6.4, 6.7, 3.1, 3.6), "Lagos", "other"), 2025, 15e6, 2.5e7),
  regionCondition(region(globeRect(-45, -30, 60, 100), "Indian Ocean", "ocean"), 2025, 0, 5e6),
  regionCondition(region(globeRect(35, 35.6, -120.9, -120.2), "SLO", "other"), 2025, 2e5, 1.5e6),
];

const radians = (degrees: number) => (degrees * Math.PI) / 180;

export function area(rect: GlobeRect): number {
  let width = rect.eastLong - rect.westLong;
  if (width < 0) width += 360;
  const height = Math.sin(radians(rect.hiLat)) - Math.sin(radians(rect.loLat));
  return 6378.1 ** 2 * radians(width) * height;
}

export function emissionsPerCapita(rc: RegionCondition): number {
  return rc.pop === 0 ? 0 : rc.ghgRate / rc.pop;
}

export function emissionsPerSquareKm(rc: RegionCondition): number {
  const squareKm = area(rc.region.rect);
  if (squareKm === 0) throw new Error("no area");
  return rc.ghgRate / squareKm;
}

export function densest(conditions: readonly RegionCondition[]): string {
  if (conditions.length === 0) throw new Error("no regions");
  let name = "";
  let highest = -1;
  for (const rc of conditions) {
    const size = area(rc.region.rect);
    if (size === 0) throw new Error("a region has no area");
    if (rc.pop / size > highest || name === "") [name, highest] = [rc.region.name, rc.pop / size];
  }
  return name;
}

const RATES = { ocean: 0.0001, mountains: 0.0005, forest: -0.00001, other: 0.0003 };

export function projectCondition(rc: RegionCondition, years: number): RegionCondition {
  const pop = Math.round(rc.pop * (1 + RATES[rc.region.terrain]) ** years);
  const ghgRate = rc.pop === 0 ? rc.ghgRate : (rc.ghgRate * pop) / rc.pop;
  return regionCondition(rc.region, rc.year + years, pop, ghgRate);
}
