/** The edges of cells: the file's own bounds, or else halfway between neighbouring centres. */
import type { Cells } from "./field";

/** Degrees, about 100 m. A lone cell with no bounds, and a rectangle with no area, get this size. */
export const POINT_SIZE = 1e-3;
/** Degrees. The error of a longitude that is stored in 32 bits. */
export const ROUNDING = 5e-5;

export type Span = readonly [low: number, high: number];

/** The same direction, in the 360 degrees from `west` on. */
export const eastOf = (west: number, longitude: number): number =>
  longitude - 360 * Math.floor((longitude - west) / 360);

/** For rising centres. The outer cells reach as far out as they reach in. */
function halfwaySpans(centres: readonly number[]): Span[] {
  return centres.map((centre, i) => {
    const [down, up] = [centre - centres[i - 1], centres[i + 1] - centre];
    return [centre - (down || up || POINT_SIZE) / 2, centre + (up || down || POINT_SIZE) / 2];
  });
}

/** Bounds are of use only if each pair holds its centre. They go stale when a grid is edited. */
function checkedSpans(centres: readonly number[], bounds?: readonly Span[]): Span[] | undefined {
  const spans = bounds?.map(([a, b]): Span => [Math.min(a, b), Math.max(a, b)]);
  const fits = ([low, high]: Span, i: number): boolean =>
    low < high && low <= centres[i] + ROUNDING && high >= centres[i] - ROUNDING;
  return spans?.every(fits) ? spans : undefined;
}

function cellsOf(centres: readonly number[], spans: readonly Span[]): Cells {
  return { centres, low: spans.map(([low]) => low), high: spans.map(([, high]) => high) };
}

export function latitudeCells(centres: readonly number[], bounds?: readonly Span[]): Cells {
  if (!centres.every((centre) => Math.abs(centre) <= 90 + POINT_SIZE))
    throw new Error("some of its latitudes are missing, or are not between -90 and 90");
  if (new Set(centres).size < centres.length) throw new Error("it has the same latitude twice");
  const rising = centres.toSorted((a, b) => a - b);
  const halfway = new Map(halfwaySpans(rising).map((span, i) => [rising[i], span]));
  const spans = checkedSpans(centres, bounds) ?? centres.map((centre) => halfway.get(centre)!);
  const onGlobe = (latitude: number): number => Math.max(-90, Math.min(90, latitude));
  return cellsOf(
    centres,
    spans.map(([low, high]) => [onGlobe(low), onGlobe(high)]),
  );
}

interface Meridian {
  /** In the file. */
  readonly position: number;
  readonly longitude: number;
}

/**
 * Each longitude once, going east from the grid's west edge. That edge follows the widest space, as
 * a cut from a global grid may run 0, 5, 350, 355. A repeat, such as 360 after 0, is left out.
 */
function eastward(centres: readonly number[]): Meridian[] {
  const least = centres.reduce((a, b) => Math.min(a, b));
  const round = centres
    .map((centre, position) => ({ position, longitude: eastOf(least - ROUNDING, centre) }))
    .sort((a, b) => a.longitude - b.longitude)
    .filter(({ longitude }, i, all) => i === 0 || longitude - all[i - 1].longitude > ROUNDING);
  const spaceBefore = (i: number): number =>
    round[i].longitude - (i === 0 ? round.at(-1)!.longitude - 360 : round[i - 1].longitude);
  const first = [...round.keys()].reduce((widest, i) =>
    spaceBefore(i) > spaceBefore(widest) + POINT_SIZE ? i : widest,
  );
  if (first === 0) return round;
  const west = eastOf(-180, round[first].longitude);
  return [...round.slice(first), ...round.slice(0, first)].map(({ position, longitude }) => ({
    position,
    longitude: eastOf(west - ROUNDING, longitude),
  }));
}

/** The edges rise from the grid's west edge, so they may differ from the file's by 360. */
export function longitudeCells(centres: readonly number[], bounds?: readonly Span[]): Cells {
  if (!centres.every((centre) => Math.abs(centre) <= 720))
    throw new Error("some of its longitudes are missing, or are not in degrees");
  const meridians = eastward(centres);
  const rising = meridians.map(({ longitude }) => longitude);
  const nearCentres = meridians.map(({ position, longitude }): Span => {
    const [a, b] = bounds?.[position] ?? [NaN, NaN];
    if (Math.abs(a - b) >= 360) return [longitude - 180, longitude + 180];
    return [eastOf(longitude - 180, a), eastOf(longitude - 180, b)];
  });
  const spans = checkedSpans(rising, nearCentres) ?? halfwaySpans(rising);

  const inFileOrder = centres.map((): Span => [rising[0], rising[0]]);
  meridians.forEach(({ position }, i) => (inFileOrder[position] = spans[i]));
  return cellsOf(centres, inFileOrder);
}

/** The first edge and the last. */
export function extentOf({ low, high }: Cells): Span {
  return [low.reduce((a, b) => Math.min(a, b)), high.reduce((a, b) => Math.max(a, b))];
}
