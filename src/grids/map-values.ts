/** What a map of a grid shows. It is for charts, and is not public. */
import { reject } from "../common/check";
import { lazyModule } from "../common/lazy";
import type { Source } from "../common/source";
import type { Field } from "./field/field";
import { FIELD, type Grid, type GridPeriod } from "./grid";

const averaging = lazyModule<typeof import("./means/time-mean")>("./means/time-mean", __filename);

export interface MapPeriods {
  /** The period whose mean is drawn, with both its ends. Default: all the grid's times. */
  time?: GridPeriod;
  /** A period whose mean is subtracted, for a map of change. */
  minus?: GridPeriod;
}

export interface MapValues {
  /** The cells' edges in degrees, from south to north: one more than there are rows. */
  readonly latEdges: readonly number[];
  /**
   * From west to east: one more than there are columns. A grid round the globe runs from −180 to
   * 180. Any other starts between them, and runs past 180 if it crosses the date line.
   */
  readonly lonEdges: readonly number[];
  /** `values[row][column]`, from the south-west, with NaN for a missing value. */
  readonly values: readonly Float64Array[];
  /** What the values are, such as "Near-Surface Air Temperature". Like `units`, it is the file's text. */
  readonly name: string;
  /** Such as "K". Empty if the file gives none. */
  readonly units: string;
  /** Such as "2014-07" or "2070–2099 minus 1961–1990". Empty for a grid with no times. */
  readonly period: string;
  /** Sentences for the reader, as on a year of which the file has only part. */
  readonly notes: readonly string[];
  readonly source: Source;
}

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
