/** Made-up records for the checks, and the words that show them in a failure. */
import { inspect, isDeepStrictEqual } from "node:util";
import { assert } from "chai";
import type { GlobeRect, RegionCondition, Terrain } from "climate-lab";

export type Edges = [loLat: number, hiLat: number, westLong: number, eastLong: number];

export function rect([loLat, hiLat, westLong, eastLong]: Edges): GlobeRect {
  return { loLat, hiLat, westLong, eastLong };
}

export interface Place {
  name?: string;
  edges?: Edges;
  terrain?: Terrain;
  year?: number;
  pop?: number;
  ghgRate?: number;
}

/** Not frozen, so that a function that changes its input is told just that. */
export function condition(place: Place): RegionCondition {
  const { name = "Sample", edges = [10, 20, 30, 40], terrain = "other" } = place;
  const { year = 2025, pop = 400, ghgRate = 1000 } = place;
  return { region: { rect: rect(edges), name, terrain }, year, pop, ghgRate };
}

export const edgesOf = ({ loLat, hiLat, westLong, eastLong }: GlobeRect): Edges => [
  loLat,
  hiLat,
  westLong,
  eastLong,
];

/** The code that would make this condition. */
export function codeOf({ region, year, pop, ghgRate }: RegionCondition): string {
  const box = `globeRect(${edgesOf(region.rect).join(", ")})`;
  return `regionCondition(region(${box}, "${region.name}", "${region.terrain}"), ${year}, ${pop}, ${ghgRate})`;
}

export function isNear(actual: unknown, expected: number, margin?: number): boolean {
  margin ??= expected === 0 ? 1e-9 : Math.abs(expected) * 1e-6;
  return typeof actual === "number" && Math.abs(actual - expected) <= margin;
}

export function expectNear(actual: unknown, expected: number, what = "result"): void {
  const shown = (value: unknown): string =>
    inspect(
      typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(9)) : value,
    );
  assert(
    isNear(actual, expected),
    `${what}: expected ${shown(expected)}, but got ${shown(actual)}`,
  );
}

export function expectUnchanged(input: unknown, original: unknown): void {
  const advice = Array.isArray(input)
    ? "sort, reverse and splice change an array, so use them on a copy."
    : "Leave its fields as they are.";
  assert(isDeepStrictEqual(input, original), `You changed your input. ${advice}`);
}

export function expectError(call: () => unknown): void {
  let result: unknown;
  try {
    result = call();
  } catch {
    return;
  }
  assert.fail(`expected it to throw an error, but got ${inspect(result)}`);
}
