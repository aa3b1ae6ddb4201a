/** The arguments that many verbs share. */
import { checkOptions, reject } from "../../common/check";
import { warn } from "./warn";

/** In Danfo, 0 works down each column, and 1, the default, along each row. */
export type Axis = 0 | 1;

/**
 * The options with their defaults. A misspelt one, or one that only pandas has, is an error.
 * Danfo lets any verb be given `inplace` and `axis`.
 */
export function readOptions<T extends object>(options: unknown, defaults: T): T {
  if (options === undefined || options === null) return defaults;
  checkOptions(options, [...new Set([...Object.keys(defaults), "inplace", "axis"])]);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(given) };
}

/** The default of an option that may be left out. */
export const optional = <T>(): T | undefined => undefined;

export function checkAxis(axis: unknown): Axis {
  return axis === 0 || axis === 1 ? axis : reject("axis", "0 or 1", axis);
}

/** For a verb whose only option is the axis. */
export const readAxis = (options: unknown): Axis =>
  checkAxis(readOptions(options, { axis: 1 }).axis);

/** As `readAxis`, where pandas would work down the columns. A frame that is given no axis says so. */
export function readLineAxis(
  { isSeries }: { isSeries: boolean },
  options: unknown,
  verb: string,
): Axis {
  const { axis } = readOptions(options, { axis: optional<unknown>() });
  if (axis !== undefined) return checkAxis(axis);
  if (!isSeries) {
    warn(
      `A frame's ${verb} works along each row. Pass { axis: 0 } to go down each column, as pandas does, or { axis: 1 } for rows.`,
    );
  }
  return 1;
}

export type Names = string | readonly string[];

export const listOf = <T>(items: T | readonly T[]): readonly T[] =>
  Array.isArray(items) ? (items as T[]) : [items as T];

/** One column's name or several, as a list that is not empty. */
export function namesOf(argument: string, names: Names | undefined): readonly string[] {
  if (names === undefined || listOf(names).length === 0)
    reject(argument, "a column's name, or an array of names", names);
  return listOf(names);
}

export function checkFunction(argument: string, value: unknown): void {
  if (typeof value !== "function") reject(argument, "a function", value);
}
