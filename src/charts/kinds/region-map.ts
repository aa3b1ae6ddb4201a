import { checkNotEmpty } from "../../common/check";
import { widthInDegrees } from "../../regions/globe-rect";
import { checkRegion, type Region, type RegionCondition } from "../../regions/region";
import type { Box, Chart, MapView, Panel } from "../core/chart";
import { lookAt } from "../core/colors";
import { checkChartOptions, headingOf, type ColorOptions } from "../core/options";
import { boxAround, isSmall, widened } from "../data/map-view";

export interface RegionMapOptions extends ColorOptions {
  /** The longitude in the middle of the map: 180 shows the Pacific whole. Default: 0. */
  centerLong?: number;
  /** Zoom in on the regions. Default: if they lie close together and `centerLong` is not given. */
  zoom?: boolean;
}

export type Regions = readonly (Region | RegionCondition)[];

/** A region less than this share of the map's width would hardly be seen, and gets a ring too. */
const SMALL = 1 / 90;

function boxOf({ rect }: Region): Box {
  return [rect.westLong, rect.loLat, rect.westLong + widthInDegrees(rect), rect.hiLat];
}

/** What the map shows, and how many degrees of longitude that is. */
function viewOf(around: Box, { centerLong, zoom }: RegionMapOptions): [MapView, number] {
  if (zoom === true) return [{ shows: "marks" }, around[2] - around[0]];
  if (zoom === false || centerLong !== undefined || !isSmall(around))
    return [{ shows: "world", centerLong }, 360];
  const box = widened(around, around[3] - around[1] < 20 ? 3 : 1.5);
  return [{ shows: box }, box[2] - box[0]];
}

export function makeRegionMap(regions: Regions, options: RegionMapOptions): Chart {
  checkNotEmpty("regions", regions, "Region or RegionCondition");
  checkChartOptions(options, ["centerLong", "zoom", "colors"]);
  const places = regions.map((one) => (one as RegionCondition)?.region ?? one);
  places.forEach(checkRegion);

  const [view, width] = viewOf(boxAround(places.map(boxOf)), options);
  const panel: Panel = {
    marks: places.map(({ name, rect }, i) => {
      const isRinged = Math.max(widthInDegrees(rect), rect.hiLat - rect.loLat) < SMALL * width;
      return { type: "rectangle", name, ...lookAt(i, options.colors), rect, isRinged };
    }),
    map: { ...view, gridStep: width > 100 ? 30 : width > 25 ? 10 : 2 },
    legend: "beside",
    height: 430,
  };
  return { ...headingOf(options, ...regions), panels: [panel] };
}
