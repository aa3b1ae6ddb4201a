import type { Source } from "../../common/source";

/** What a map of a grid shows. */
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
