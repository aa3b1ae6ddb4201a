/** The parts of Danfo 1.2.0's classes that the mends use, which its own types hide or leave as any. */
import type { Cell } from "./missing";

type Label = string | number;

export interface Options {
  inplace?: boolean;
  ascending?: boolean;
  axis?: 0 | 1;
  columns?: string[];
}

interface Labelled<Value> {
  values: Value[];
  index: Label[];
  columns: string[];
  dtypes: string[];
  copy(): this;
  $setValues(values: Value[], checkLength?: boolean): void;
  $setIndex(index: Label[]): void;
  $setDtypes(dtypes: string[]): void;
}

export interface Series extends Labelled<Cell> {
  iloc(rows: unknown): Series;
  loc(rows: unknown): Series;
  dropNa(): Series;
}

export interface Frame extends Labelled<Cell[]> {
  iloc(selection: { rows?: unknown; columns?: unknown }): Frame;
  $getColumnData(name: string, asSeries: false): Cell[];
  readonly getColumnData: Cell[][];
  $getDataArraysByAxis(axis: 0 | 1): Cell[][];
}

export interface Class<T> {
  new (values: unknown[], labels: { index?: Label[]; columns?: string[]; dtypes?: string[] }): T;
  prototype: T;
}

/** Replaces a method. `mend` gets the original, and returns the method that takes its place. */
export function mendMethod<T, Args extends unknown[]>(
  owner: { prototype: T },
  name: string,
  mend: (original: (this: T, ...args: unknown[]) => unknown) => (this: T, ...args: Args) => unknown,
): void {
  const methods = owner.prototype as Record<string, unknown>;
  // Fails at once if an upgrade of Danfo renames the method, rather than leaving it unmended.
  if (typeof methods[name] !== "function") throw new Error(`Danfo has no method ${name} to mend.`);
  methods[name] = mend(methods[name] as (this: T, ...args: unknown[]) => unknown);
}

/** Gives a function that makes a frame or series with another's labels, and new values of one type. */
export function relabeller<T extends Labelled<unknown>>(
  Made: Class<T>,
): (like: T, values: unknown[], dtype: string) => T {
  return ({ index, columns }, values, dtype) =>
    new Made(values, {
      index: [...index],
      columns: [...columns],
      dtypes: columns.map(() => dtype),
    });
}

/** Returns `result`, or with `{ inplace: true }` copies it into `target`, as Danfo's methods do. */
export function deliver<Value, T extends Labelled<Value>>(
  target: T,
  result: T,
  options?: Options,
): T | undefined {
  if (!options?.inplace) return result;
  target.$setValues(result.values, false);
  target.$setIndex(result.index);
  target.$setDtypes(result.dtypes);
  return undefined;
}

/**
 * Turns a true/false mask into positions, and leaves any other row selection as it is. Danfo takes
 * the masked rows' labels for positions, so a query on a filtered or sorted frame picks wrong rows.
 */
export function maskToPositions(rows: unknown, length: number): unknown {
  const mask: unknown = Array.isArray(rows) ? rows : (rows as Series | undefined)?.values;
  if (!Array.isArray(mask) || typeof mask[0] !== "boolean") return rows;
  if (mask.length !== length) {
    throw new Error(
      `The condition has ${mask.length} values, but there are ${length} rows. Make it from the same frame.`,
    );
  }
  return mask.flatMap((keep, i) => (keep === true ? [i] : []));
}
