import type { PlotlyObject } from "../figure";
import { PAPER } from "../core/colors";

/** West, south, east and north, in degrees. East may pass 180. */
export type Box = readonly [number, number, number, number];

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

/** The part of a `geo` layout that shows a box with its surroundings, `times` as wide and high. */
export function viewOf([west, south, east, north]: Box, times: number): PlotlyObject {
  const [lon, lat] = [(west + east) / 2, (south + north) / 2];
  const height = Math.max(MIN_HEIGHT, (north - south) * times, (east - west) * times * 0.3);
  const width = Math.min(359, Math.max((east - west) * times, height * 1.5));
  return {
    projection: { type: "equal earth", rotation: { lon } },
    lonaxis: { range: [lon - width / 2, lon + width / 2] },
    lataxis: { range: [Math.max(-90, lat - height / 2), Math.min(90, lat + height / 2)] },
    resolution: 50,
    showcountries: true,
    countrycolor: PAPER,
  };
}
