import type { GridFile } from "../netcdf/find-file";
import type { Variable } from "../netcdf/netcdf";
import type { Times } from "../time/read-times";

/** The cells along latitude or longitude, in the file's order. All is in degrees. */
export interface Cells {
  readonly centres: readonly number[];
  /** The south or west edges, and the north or east ones. A repeated longitude has no width. */
  readonly low: readonly number[];
  readonly high: readonly number[];
}

/** One variable at one level, as values by time, row (latitude) and column (longitude). */
export interface Field {
  readonly file: GridFile;
  readonly variable: Variable;
  /** Which of the variable's dimensions each is, or −1 where it has only one value and none. */
  readonly dimensions: { readonly time: number; readonly row: number; readonly column: number };
  /** The chosen position along each of the other dimensions, and 0 along these three. */
  readonly origin: readonly number[];
  /** The chosen levels, such as "plev 85000 Pa". */
  readonly levels: readonly string[];
  readonly rows: Cells;
  readonly columns: Cells;
  readonly times?: Times;
  /** What `grid.convert` makes of each of the file's values, and the units that it then has. */
  readonly conversion?: { readonly apply: (value: number) => number; readonly units: string };
}
