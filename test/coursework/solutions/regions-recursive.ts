// Recursion, plain objects, longitudes from 0 to 360, the 2024 rates, and rounding down every year.
import type { GlobeRect, RegionCondition, Terrain } from "climate-lab";

const place = (name: string, terrain: Terrain, pop: number, ...edges: number[]) => {
  const [loLat, hiLat, westLong, eastLong] = edges;
  const region = { rect: { loLat, hiLat, westLong, eastLong }, name, terrain };
  return { region, year: 2024, pop, ghgRate: 1e6 + 5 * pop };
};

export const exampleRegionConditions = [
  place("Lima", "other", 10_000_000, -12.3, -11.8, 282.8, 283.2),
  place("Sydney", "other", 5_000_000, -34.1, -33.6, 150.7, 151.3),
  place("South Atlantic", "ocean", 0, -35, -20, 335, 5),
  place("Central Coast", "mountains", 150_000, 35.1, 35.5, 239.1, 239.7),
];

const eastward = (degrees: number): number => (degrees < 0 ? eastward(degrees + 360) : degrees);
const sine = (degrees: number) => Math.sin((degrees / 180) * Math.PI);

export const area = ({ loLat, hiLat, westLong, eastLong }: GlobeRect) =>
  2 *
  Math.PI *
  6378.1 *
  6378.1 *
  (eastward(eastLong - westLong) / 360) *
  (sine(hiLat) - sine(loLat));

export const emissionsPerCapita = ({ pop, ghgRate }: RegionCondition) => pop && ghgRate / pop;

function perArea(amount: number, rect: GlobeRect) {
  if (area(rect) > 0) return amount / area(rect);
  throw new RangeError("empty rectangle");
}

export const emissionsPerSquareKm = (rc: RegionCondition) => perArea(rc.ghgRate, rc.region.rect);

function best([first, ...rest]: readonly RegionCondition[]): [string, number] {
  const own: [string, number] = [first.region.name, perArea(first.pop, first.region.rect)];
  if (rest.length === 0) return own;
  const other = best(rest);
  return other[1] > own[1] ? other : own;
}

export function densest(conditions: readonly RegionCondition[]) {
  if (conditions.length === 0) throw "nothing to compare";
  return best(conditions)[0];
}

export function projectCondition(rc: RegionCondition, years: number): RegionCondition {
  if (years === 0) return rc;
  const rate = { ocean: 1e-4, mountains: 5e-4, forest: -1e-5, other: 3e-5 }[rc.region.terrain];
  const pop = Math.floor(rc.pop * (1 + rate));
  const ghgRate = rc.pop ? rc.ghgRate * (pop / rc.pop) : rc.ghgRate;
  return projectCondition({ ...rc, year: rc.year + 1, pop, ghgRate }, years - 1);
}
