/** What a map of a grid shows. It is for charts, and is not public. */
import { reject } from "../common/check";
import { lazyModule } from "../common/lazy";
import type { Field } from "./field/field";
import { FIELD, type Grid } from "./grid";
import type { MapValues } from "./means/map";
import type { MapPeriods } from "./options";

export type { MapPeriods, MapValues };

const averaging = lazyModule<typeof import("./means/time-mean")>("./means/time-mean", __filename);

/**
 * Each cell's mean over `time`, less its mean over `minus`. Months are weighted by their length, and
 * missing values are skipped. Other options are ignored, so a chart may pass all of its own.
 *
 * @throws If `grid` is no grid, or a period is not among its times.
 * @example mapValuesOf(grid, { time: [2070, 2099], minus: [1961, 1990] }).units // "K"
 */
export function mapValuesOf(grid: Grid, periods: MapPeriods = {}): MapValues {
  const field = (grid as { [FIELD]?: Field } | undefined)?.[FIELD];
  if (!field) reject("grid", "what await readGrid(path) gives", grid);
  return averaging().fieldMap(field, periods);
}
