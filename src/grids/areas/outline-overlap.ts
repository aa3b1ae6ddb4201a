/** Cuts an outline into rows, and each row into cells, and measures the pieces. */
import type { Field } from "../field/field";
import type { Point, Ring } from "./outlines";
import { heightBetween, radians, type Overlap } from "./overlap";

const [LONGITUDE, LATITUDE] = [0, 1];
/** An area of some square metres. Less is what rounding leaves of a piece with none. */
const SPECK = 1e-11;

/** The part of a ring on one side of a meridian or a parallel (Sutherland and Hodgman 1974). */
function cut(ring: Ring, axis: number, limit: number, side: 1 | -1): Ring {
  const kept: Point[] = [];
  ring.forEach((to, i) => {
    const from = ring.at(i - 1)!;
    const [before, after] = [side * (from[axis] - limit), side * (to[axis] - limit)];
    if (before * after < 0) {
      const share = before / (before - after);
      kept.push([from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]);
    }
    if (after >= 0) kept.push(to);
  });
  return kept;
}

const between = (ring: Ring, axis: number, low: number, high: number): Ring =>
  cut(cut(ring, axis, low, 1), axis, high, -1);

/** By Green's theorem: each side's width times the mean sine of its latitude. A hole's is negative. */
export function areaOf(ring: Ring): number {
  return ring.reduce((area, to, i) => {
    const from = ring.at(i - 1)!;
    const middle = radians(from[LATITUDE] + to[LATITUDE]) / 2;
    const half = radians(to[LATITUDE] - from[LATITUDE]) / 2;
    const meanSine = Math.sin(middle) * (half === 0 ? 1 : Math.sin(half) / half);
    return area + (from[LONGITUDE] - to[LONGITUDE]) * meanSine;
  }, 0);
}

/** Adds the area of a ring within each column to `areas`. */
function addByColumn(areas: Float64Array, ring: Ring, { low, high }: Field["columns"]): void {
  const longitudes = ring.map((point) => point[LONGITUDE]);
  const [west, east] = [Math.min(...longitudes), Math.max(...longitudes)];
  for (let column = 0; column < areas.length; column++) {
    // The grid's longitudes may be whole turns away from the outline's.
    let turn = 360 * Math.ceil((west - high[column]) / 360);
    for (; low[column] + turn < east; turn += 360)
      areas[column] += areaOf(between(ring, LONGITUDE, low[column] + turn, high[column] + turn));
  }
}

export function outlineOverlap(
  { rows, columns }: Pick<Field, "rows" | "columns">,
  outline: readonly Ring[],
): Overlap {
  const heights = Float64Array.from(rows.low, (low, row) => heightBetween(low, rows.high[row]));
  const none = new Float64Array(columns.low.length);
  const widths = rows.low.map((low, row) => {
    const pieces = outline
      .map((ring) => between(ring, LATITUDE, low, rows.high[row]))
      .filter((piece) => piece.length > 0);
    if (pieces.length === 0) return none;
    const areas = none.slice();
    for (const piece of pieces) addByColumn(areas, piece, columns);
    return areas.map((area) => (area > SPECK ? area / heights[row] : 0));
  });
  return { widths, heights, whole: outline.reduce((sum, ring) => sum + areaOf(ring), 0) };
}
