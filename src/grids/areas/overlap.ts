/**
 * How much of each cell lies in a region. An area here is a width in degrees times a difference of
 * the sines of two latitudes, which is in proportion to the area on a sphere.
 */
export interface Overlap {
  /** The area in the region of the cell at `[row][column]` is this times `heights[row]`. */
  readonly widths: readonly Float64Array[];
  readonly heights: Float64Array;
  /** The area of the whole region, on the grid or off it. */
  readonly whole: number;
}

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export const heightBetween = (south: number, north: number): number =>
  Math.sin(radians(north)) - Math.sin(radians(south));
