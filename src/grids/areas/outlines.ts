/** The countries' outlines, which `npm run data:extract` writes. */
import { lazy } from "../../common/lazy";
import { readShippedData } from "../../common/paths";

/** Longitude and latitude. */
export type Point = readonly [number, number];

/** Land runs anticlockwise, and a hole in it clockwise. No ring crosses the date line. */
export type Ring = readonly Point[];

export const STEPS_PER_DEGREE = 1000;

export interface StoredOutline {
  readonly code: string;
  /** The steps east and north from each point to the next, starting at 0° and 0°. */
  readonly rings: readonly (readonly number[])[];
}

const outlines = lazy(
  () => readShippedData<{ outlines: StoredOutline[] }>("earth", "outlines.json").outlines,
);

function ringOf(steps: readonly number[]): Ring {
  const ring: Point[] = [];
  let [east, north] = [0, 0];
  for (let i = 0; i < steps.length; i += 2) {
    east += steps[i];
    north += steps[i + 1];
    ring.push([east / STEPS_PER_DEGREE, north / STEPS_PER_DEGREE]);
  }
  return ring;
}

/** By ISO code. Every country has one. */
export function outlineOf(code: string): Ring[] {
  return outlines()
    .find((outline) => outline.code === code)!
    .rings.map(ringOf);
}
