/** What the two NetCDF formats have in common. Nothing outside this folder knows which it reads. */

/** The attributes that say what a variable's numbers mean, by the CF conventions. */
export const ATTRIBUTE_NAMES = [
  "units",
  "long_name",
  "standard_name",
  "axis",
  "calendar",
  "bounds",
  "coordinates",
  "cell_measures",
  "grid_mapping",
  "grid_mapping_name",
  "_FillValue",
  "missing_value",
  "_Unsigned",
  "scale_factor",
  "add_offset",
  "valid_range",
  "valid_min",
  "valid_max",
] as const;

export type AttributeName = (typeof ATTRIBUTE_NAMES)[number];

export interface Variable {
  /** With its groups, if any, as in "forecast/tas". */
  readonly name: string;
  readonly dimensions: readonly string[];
  readonly shape: readonly number[];
  readonly holdsNumbers: boolean;
  readonly attributes: Partial<Record<AttributeName, string | Numbers>>;
  /** The shape of the pieces that it is stored in. Reading any of a piece costs as much as all. */
  readonly chunk?: readonly number[];
  /** Why its values cannot be read, if they cannot. */
  readonly fault?: string;
}

export type Numbers =
  | Int8Array
  | Uint8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array
  | Float32Array
  | Float64Array;

/** A box of a variable: its first position and its length along each dimension. */
export interface Box {
  readonly start: readonly number[];
  readonly count: readonly number[];
}

/** An open file. */
export interface Netcdf {
  variables(): Variable[];
  /** The values as they are stored, with the last dimension changing fastest. */
  read(variable: Variable, box: Box): Numbers | string[];
  close(): void;
}

export const product = (sizes: readonly number[]): number => sizes.reduce((a, b) => a * b, 1);

export const wholeOf = ({ shape }: Variable): Box => ({ start: shape.map(() => 0), count: shape });

/** How far apart neighbours along each dimension are, with the last dimension changing fastest. */
export const stridesOf = (shape: readonly number[]): number[] =>
  shape.map((_, d) => product(shape.slice(d + 1)));

/** A name without its groups. */
export const shortName = (name: string): string => name.slice(name.lastIndexOf("/") + 1);

/** An attribute as text, which is empty if the variable lacks it. */
export const textOf = ({ attributes }: Variable, name: AttributeName): string =>
  String(attributes[name] ?? "").trim();

/** An attribute as numbers. Some files write them as text, such as "-9999.f". */
export function numbersOf({ attributes }: Variable, name: AttributeName): number[] {
  const value = attributes[name] ?? [];
  return typeof value === "string" ? [parseFloat(value)] : [...value].map(Number);
}
