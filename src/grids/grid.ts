import { inspect } from "node:util";
import { lazyModule } from "../common/lazy";
import type { DataFrame } from "../frames/frame";
import { converted } from "./field/converted";
import type { Field } from "./field/field";
import type { GridMeanOptions } from "./options";

const describing = lazyModule<typeof import("./field/describe")>("./field/describe", __filename);
const averaging = lazyModule<typeof import("./means/area-mean")>("./means/area-mean", __filename);

/** One variable of a NetCDF file, by latitude, longitude and time. `readGrid` makes it. */
export interface Grid {
  /** Its name in the file, such as "tas". */
  readonly variable: string;
  /** As the file gives them, such as "K", unless `convert` gave others. */
  readonly units: string;
  /** Dates as text, such as "2014-07-16", because some calendars have a 30 February. */
  readonly times: readonly string[];
  /** The cells' centres in degrees, in the file's order. */
  readonly latitudes: readonly number[];
  readonly longitudes: readonly number[];
  /**
   * The mean over a region, as a frame with `time` (or `year`) and a column named after the
   * variable. Each cell counts by the area that it shares with the region. Missing cells are
   * skipped, and the mean is NaN if all are missing. A note says if part of the region has no values.
   *
   * @throws If the country is unknown, or the grid does not reach the region.
   * @example grid.mean({ over: "Kenya", by: "year" }).columns // ["year", "tas"]
   */
  mean(options?: GridMeanOptions): DataFrame;
  /**
   * The same grid in other units, for its means and its maps. `work` gets each value that is not
   * missing.
   *
   * @throws Later, in a mean or a map, if `work` gives anything but a number.
   * @example grid.convert((kelvin) => kelvin - 273.15, "°C").units // "°C"
   */
  convert(work: (value: number) => number, units: string): Grid;
}

/** The key of the field behind a grid, which users do not see. @internal */
export const FIELD = Symbol.for("climate-lab.field");

/** @internal */
export function gridOf(field: Field): Grid {
  const { describe, nameOf, unitsOf } = describing();
  const grid: Grid = {
    variable: nameOf(field),
    units: unitsOf(field),
    times: Object.freeze(field.times?.steps.map(({ label }) => label) ?? []),
    latitudes: Object.freeze(field.rows.centres),
    longitudes: Object.freeze(field.columns.centres),
    mean: (options = {}) => averaging().areaMean(field, options),
    convert: (work, units) => gridOf(converted(field, work, units)),
  };
  Object.defineProperties(grid, {
    [FIELD]: { value: field },
    [inspect.custom]: { value: () => describe(field) },
    [Symbol.for("Jupyter.display")]: { value: () => ({ "text/plain": describe(field) }) },
  });
  return Object.freeze(grid);
}
