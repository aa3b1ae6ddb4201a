/** Maps. Each call makes a `Chart` in `kinds`, and draws it. */
import type { AnyFrame } from "../frames/frame";
import type { Grid } from "../grids/grid";
import { makeGridMap, type GridMapOptions } from "./kinds/grid-map";
import { makeRegionMap, type RegionMapOptions, type Regions } from "./kinds/region-map";
import { makeWorldMap, type WorldMapOptions } from "./kinds/world-map";
import { draw } from "./plotly/draw";
import type { Figure } from "./plotly/types";

/**
 * A map of countries coloured by a column, darker for more, with a slider if there are several
 * years. It finds the names, codes and years under their usual headers, and takes any name that
 * `countryCode` knows. Aggregates such as World are left out, and a country with no value is grey.
 *
 * @throws If names are unknown, listing them all, or a country is there twice in a year.
 * @example worldMap(toFrame(rows), { value: "energy_co2_emissions_per_capita", max: 20 })
 */
export function worldMap(frame: AnyFrame, options: WorldMapOptions = {}): Figure {
  return draw(makeWorldMap(frame, options));
}

/**
 * Regions, or their conditions, drawn on an equal-area map. It zooms to regions that lie close
 * together, and rings those that are too small to see.
 *
 * @example regionMap(exampleRegionConditions, { centerLong: 180 })
 */
export function regionMap(regions: Regions, options: RegionMapOptions = {}): Figure {
  return draw(makeRegionMap(regions, options));
}

/**
 * A grid's cells as a map with coastlines, each coloured by its mean over `time`. With `minus` it
 * shows the change since that period, from blue through 0 to red, and with `over` it zooms to a place.
 * The axes are longitude and latitude, so places near the poles look larger than they are.
 *
 * @throws If a period is not among the grid's times, or every cell is missing.
 * @example gridMap(grid, { time: [2070, 2099], minus: [1961, 1990] })
 */
export function gridMap(grid: Grid, options: GridMapOptions = {}): Figure {
  return draw(makeGridMap(grid, options));
}
