import type { GlobeRect } from "../regions/globe-rect";

export interface ReadGridOptions {
  /** Needed if the file has several, such as "tas". */
  variable?: string;
  /** A value for each further dimension that has several, such as `{ plev: 85000 }`. */
  at?: Readonly<Record<string, number | string>>;
}

/** A year such as 2014, a date such as "2014-07" or "2014-07-16", or a first and a last of them. */
export type GridPeriod = number | string | readonly (number | string)[];

export interface GridMeanOptions {
  /** A rectangle, or a country by any name or code that `countryCode` knows. Default: the globe. */
  over?: GlobeRect | string;
  /** One row for each year, with months weighted by their length. Default: one for each time. */
  by?: "year";
}

export interface MapPeriods {
  /** The period whose mean is drawn, with both its ends. Default: all the grid's times. */
  time?: GridPeriod;
  /** A period whose mean is subtracted, for a map of change. */
  minus?: GridPeriod;
}
