// Array methods, a switch, the area as a share of the globe, and emissions that follow the exact factor.
import * as lab from "climate-lab";

const { globeRect, region, regionCondition } = lab;

export const exampleRegionConditions = [
  region(globeRect(35.4, 36, 139.3, 140.1), "Tokyo", "other"),
  region(globeRect(-23.8, -23.3, -46.9, -46.3), "São Paulo", "other"),
  region(globeRect(-20, 20, 160, -120), "Central Pacific", "ocean"),
  region(globeRect(35.2, 35.4, -120.8, -120.5), "San Luis Obispo", "mountains"),
].map((place, i) => regionCondition(place, 2020, [37e6, 22e6, 0, 60_000][i], 4e6));

const GLOBE = 4 * Math.PI * 6378.1 ** 2;

export function area({ loLat, hiLat, westLong, eastLong }: lab.GlobeRect): number {
  const [south, north] = [loLat, hiLat].map((degrees) => Math.sin((Math.PI * degrees) / 180));
  const east = eastLong >= westLong ? eastLong : eastLong + 360;
  return (GLOBE * (north - south) * (east - westLong)) / 720;
}

function ratio(amount: number, rect: lab.GlobeRect): number {
  const result = amount / area(rect);
  if (!Number.isFinite(result)) throw new RangeError("The region has no area.");
  return result;
}

export const emissionsPerCapita = (rc: lab.RegionCondition) =>
  rc.pop > 0 ? rc.ghgRate / rc.pop : 0;

export const emissionsPerSquareKm = (rc: lab.RegionCondition) => ratio(rc.ghgRate, rc.region.rect);

export function densest(conditions: readonly lab.RegionCondition[]): string {
  return conditions
    .map(({ region, pop }) => ({ name: region.name, density: ratio(pop, region.rect) }))
    .reduce((best, next) => (next.density > best.density ? next : best)).name;
}

function percentOf(terrain: lab.Terrain): number {
  switch (terrain) {
    case "ocean":
      return 0.01;
    case "mountains":
      return 0.05;
    case "forest":
      return -0.001;
    default:
      return 0.03;
  }
}

export function projectCondition(rc: lab.RegionCondition, years: number): lab.RegionCondition {
  const factor = Math.pow(1 + percentOf(rc.region.terrain) / 100, years);
  const ghgRate = rc.pop > 0 ? rc.ghgRate * factor : rc.ghgRate;
  return { ...rc, year: rc.year + years, pop: Math.trunc(rc.pop * factor), ghgRate };
}
