import { checkNumber, checkObject, reject } from "../common/check";

const EARTH_RADIUS_KM = 6378.1;

/** Degrees. Absorbs the rounding in differences such as 232.3 - -127.7. */
const ROUNDING = 1e-11;

/** The part of the globe between two parallels and two meridians, in degrees. */
export interface GlobeRect {
  readonly loLat: number;
  readonly hiLat: number;
  readonly westLong: number;
  readonly eastLong: number;
}

export function checkRect(rect: GlobeRect): void {
  checkObject("rect", rect, "a GlobeRect");
  const { loLat, hiLat, westLong, eastLong } = rect;
  checkNumber("loLat", loLat, { min: -90, max: 90 });
  checkNumber("hiLat", hiLat, { min: -90, max: 90 });
  if (loLat > hiLat) reject("loLat", `at most hiLat (${hiLat})`, loLat);
  checkNumber("westLong", westLong, { min: -180, max: 360 });
  checkNumber("eastLong", eastLong, { min: -180, max: 360 });
  if (eastLong - westLong > 360 + ROUNDING)
    reject("eastLong", `at most 360 degrees east of westLong (${westLong})`, eastLong);
}

/**
 * A rectangle on the globe, in degrees. Latitudes lie in -90..90. Longitudes may be written 0..360
 * or -180..180, and the rectangle runs eastward from its west edge, across the date line if need be.
 *
 * @throws If a value is out of range, or `loLat` is above `hiLat`.
 * @example globeRect(10, 20, 170, -170) // 20 degrees wide
 */
export function globeRect(
  loLat: number,
  hiLat: number,
  westLong: number,
  eastLong: number,
): GlobeRect {
  const rect = Object.freeze({ loLat, hiLat, westLong, eastLong });
  checkRect(rect);
  return rect;
}

/** Degrees eastward from the west edge to the east edge. A difference of +360 is the whole circle. */
export function widthInDegrees({ westLong, eastLong }: GlobeRect): number {
  const difference = eastLong - westLong;
  if (Math.abs(difference + 360) < ROUNDING) return 0;
  return difference >= 0 ? Math.min(difference, 360) : (difference + 720) % 360;
}

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/**
 * A rectangle's area in square kilometres, on a sphere of radius R = 6378.1 km:
 * R² × width in radians × (sin hiLat − sin loLat).
 *
 * @example area(globeRect(-90, 90, 0, 360)) // 511201962.31
 */
export function area(rect: GlobeRect): number {
  checkRect(rect);
  const height = Math.sin(radians(rect.hiLat)) - Math.sin(radians(rect.loLat));
  return EARTH_RADIUS_KM ** 2 * radians(widthInDegrees(rect)) * height;
}
