/** A coarse map, whose boxes keep clear of coasts and borders where a right answer could lie. */
import type { GlobeRect } from "climate-lab";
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

/** The name of the box that holds the middle of a rectangle, if one does. */
export function placeOf(box: GlobeRect, boxes: Record<string, Edges>): string | undefined {
  const lat = (box.loLat + box.hiLat) / 2;
  const long = box.westLong + degreesEast(box.westLong, box.eastLong) / 2;
  return Object.keys(boxes).find((name) => holds(rect(boxes[name]), lat, long));
}
