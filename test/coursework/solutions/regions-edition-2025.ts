// No more than the 2025 edition asks. It follows none of the advice.
import { globeRect, region, regionCondition } from "climate-lab";
import type { GlobeRect, RegionCondition } from "climate-lab";

export const exampleRegionConditions = [
  regionCondition(region(globeRect(10, 40, -60, -30), "Atlantic", "ocean"), 2025, 0, 1e6),
  regionCondition(region(globeRect(29.9, 30.2, 31.1, 31.5), "Cairo", "other"), 2025, 2e7, 4e7),
  regionCondition(region(globeRect(35, 35.5, -120.9, -120.4), "SLO", "forest"), 2025, 2e5, 1e6),
  regionCondition(region(globeRect(33.7, 34.3, -118.7, -117.7), "LA", "other"), 2025, 1e7, 9e7),
];

export function area({ loLat, hiLat, westLong, eastLong }: GlobeRect): number {
  if (Math.max(westLong, eastLong) > 180) throw new Error("longitudes go up to 180");
  const [south, north, west, east] = [loLat, hiLat, westLong, eastLong].map(
    (degrees) => (degrees * Math.PI) / 180,
  );
  const width = east < west ? east - west + 2 * Math.PI : east - west;
  return 6378.1 ** 2 * width * Math.abs(Math.sin(north) - Math.sin(south));
}

const over = (amount: number, divisor: number) => (divisor === 0 ? 0 : amount / divisor);

export const emissionsPerCapita = (rc: RegionCondition) => over(rc.ghgRate, rc.pop);

export const emissionsPerSquareKm = (rc: RegionCondition) => over(rc.ghgRate, area(rc.region.rect));

export function densest([first, second, ...rest]: readonly RegionCondition[]): string {
  if (!first) return "";
  if (!second) return first.region.name;
  const density = (rc: RegionCondition) => over(rc.pop, area(rc.region.rect));
  return densest([density(first) > density(second) ? first : second, ...rest]);
}

export function projectCondition(rc: RegionCondition, years: number): RegionCondition {
  const rates = { ocean: 0.0001, mountains: 0.0005, forest: -0.00001, other: 0.0003 };
  const pop = Math.floor(rc.pop * (1 + rates[rc.region.terrain]) ** years);
  return regionCondition(rc.region, rc.year + years, pop, emissionsPerCapita(rc) * pop);
}
