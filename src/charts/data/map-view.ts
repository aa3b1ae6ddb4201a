import type { Box } from "../core/chart";

/** Degrees. What fits in this is small enough to zoom to. */
const [MAX_WIDTH, MAX_HEIGHT] = [100, 80];
/** Degrees. Any closer, and there would be no coast or border to know the place by. */
const MIN_HEIGHT = 6;

export function boxAround(boxes: readonly Box[]): Box {
  const edge = (i: number): number[] => boxes.map((box) => box[i]);
  return [Math.min(...edge(0)), Math.min(...edge(1)), Math.max(...edge(2)), Math.max(...edge(3))];
}

export function isSmall([west, south, east, north]: Box): boolean {
  return east - west <= MAX_WIDTH && north - south <= MAX_HEIGHT;
}

/** A box with its surroundings, `times` as wide and high. */
export function widened([west, south, east, north]: Box, times: number): Box {
  const [lon, lat] = [(west + east) / 2, (south + north) / 2];
  const height = Math.max(MIN_HEIGHT, (north - south) * times, (east - west) * times * 0.3);
  const width = Math.min(359, Math.max((east - west) * times, height * 1.5));
  const [bottom, top] = [Math.max(-90, lat - height / 2), Math.min(90, lat + height / 2)];
  return [lon - width / 2, bottom, lon + width / 2, top];
}
