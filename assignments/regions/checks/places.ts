/** A coarse map, whose boxes keep clear of coasts and borders where a right answer could lie. */
import type { GlobeRect, RegionCondition } from "climate-lab";
import { rect, type Edges } from "./support";

/** All the cities in a box are on its continent. */
export const CONTINENTS: Record<string, Edges> = {
  Africa: [-35, 29, -18, 32],
  Asia: [0, 50, 60, 142],
  Australia: [-44, -11, 112, 154],
  Europe: [38, 71, -11, 25],
  "North America": [15, 70, -130, -60],
  "South America": [-56, 6, -82, -34],
};

export const INLAND: Record<string, Edges> = {
  "northern Africa": [8, 30, -10, 32],
  "southern Africa": [-28, 8, 17, 32],
  Asia: [30, 65, 56, 115],
  Australia: [-30, -21, 120, 145],
  "North America": [32, 55, -114, -85],
  "South America": [-17, -2, -70, -48],
};

const degreesEast = (from: number, to: number): number => (to - from + 720) % 360;

export const holds = (box: GlobeRect, lat: number, long: number): boolean =>
  box.loLat <= lat &&
  lat <= box.hiLat &&
  degreesEast(box.westLong, long) <= degreesEast(box.westLong, box.eastLong);

/** Why a rectangle is far wider than was meant, or empty if it is not. */
export function whyTooWide({ westLong, eastLong }: GlobeRect): string {
  const width = degreesEast(westLong, eastLong);
  if (width <= 180) return "";
  return `It runs eastward from ${westLong} to ${eastLong}, which is ${Number(width.toFixed(1))} degrees. Are west and east swapped, or minus signs missing?`;
}

const middleOf = (box: GlobeRect): [lat: number, long: number] => [
  (box.loLat + box.hiLat) / 2,
  box.westLong + degreesEast(box.westLong, box.eastLong) / 2,
];

/** The name of the box that holds the middle of a rectangle, if one does. */
export function placeOf(box: GlobeRect, boxes: Record<string, Edges>): string | undefined {
  return Object.keys(boxes).find((name) => holds(rect(boxes[name]), ...middleOf(box)));
}

export const CAL_POLY = [35.3, -120.66] as const;

/** From its corner, and also if that has lost its minus sign, so that a slip is found in its place. */
function degreesFromCalPoly({ region: { rect: box } }: RegionCondition): number {
  const apart = [box.westLong, -box.westLong].flatMap((long) => [
    degreesEast(long, CAL_POLY[1]),
    degreesEast(CAL_POLY[1], long),
  ]);
  return Math.hypot(box.loLat - CAL_POLY[0], Math.min(...apart));
}

function squareDegrees({ region: { rect: box } }: RegionCondition): number {
  const width = degreesEast(box.westLong, box.eastLong);
  return Math.abs(box.hiLat - box.loLat) * width;
}

interface Roles {
  cities: RegionCondition[];
  ocean: RegionCondition;
  calPoly: RegionCondition;
}

/** Which example is meant as which, whatever their order. */
export function rolesOf(examples: readonly RegionCondition[]): Roles {
  const isOcean = (rc: RegionCondition): number => Number(rc.region.terrain === "ocean");
  const [ocean, ...others] = [...examples].sort(
    (a, b) => isOcean(b) - isOcean(a) || squareDegrees(b) - squareDegrees(a),
  );
  const isHome = (rc: RegionCondition): number => Number(holds(rc.region.rect, ...CAL_POLY));
  const [calPoly] = others.sort(
    (a, b) => isHome(b) - isHome(a) || degreesFromCalPoly(a) - degreesFromCalPoly(b),
  );
  const cities = [...examples];
  for (const taken of [ocean, calPoly]) cities.splice(cities.indexOf(taken), 1);
  return { cities, ocean, calPoly };
}
