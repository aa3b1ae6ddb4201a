/** Finding the variables that say where and when another one's values are. */
import { shortName, textOf, type AttributeName, type Variable } from "../netcdf/netcdf";

export interface Coordinate {
  readonly variable: Variable;
  /** Which of the other variable's dimensions it runs along, or −1 if it is a single value. */
  readonly dimension: number;
}

const nameOf = (variable: Variable): string => shortName(variable.name).toLowerCase();

/** The variables that an attribute names. Each is looked for in its group, and then further out. */
export function namedBy(
  all: readonly Variable[],
  owner: Variable,
  attribute: AttributeName,
): Variable[] {
  const groups = owner.name.split("/").slice(0, -1);
  const pathsOf = (name: string): string[] =>
    name.startsWith("/")
      ? [name.slice(1)]
      : [...groups.map((_, i) => [...groups.slice(0, groups.length - i), name].join("/")), name];
  return textOf(owner, attribute)
    .split(/[\s,:]+/)
    .flatMap(
      (name) => pathsOf(name).flatMap((path) => all.filter((one) => one.name === path))[0] ?? [],
    );
}

/** Those named after a dimension come first, then those that it lists, then any others along one. */
export function coordinatesOf(all: readonly Variable[], owner: Variable): Coordinate[] {
  const isAlongOne = ({ dimensions, holdsNumbers }: Variable): boolean =>
    owner.dimensions.includes(dimensions[0]) && dimensions.length <= (holdsNumbers ? 1 : 2);
  const along = all.filter((one) => one !== owner && isAlongOne(one));
  const own = along.filter(({ name, dimensions }) => name === dimensions[0]);
  const listed = namedBy(all, owner, "coordinates").filter(
    (one) => one.dimensions.length === 0 || isAlongOne(one),
  );
  const others = along.filter((one) => !own.some(({ name }) => name === one.dimensions[0]));
  return [...new Set([...own, ...listed, ...others])].map((variable) => ({
    variable,
    dimension: owner.dimensions.indexOf(variable.dimensions[0]),
  }));
}

/** By its standard name or its units. Its own name counts only if those do not speak against it. */
function isInDegrees(
  variable: Variable,
  standardName: string,
  units: RegExp,
  name: RegExp,
): boolean {
  const [standard, given] = [textOf(variable, "standard_name"), textOf(variable, "units")];
  if (!variable.holdsNumbers || /^(grid|projection)_/.test(standard)) return false;
  if (units.test(given)) return true;
  const mayBeDegrees = /^(|deg.*|°.*|decimal.*)$/i.test(given);
  return mayBeDegrees && (standard.toLowerCase() === standardName || name.test(nameOf(variable)));
}

export const isLatitude = (variable: Variable): boolean =>
  isInDegrees(variable, "latitude", /^degrees?[ _]?n(orth)?$/i, /^lat(itude)?s?$/);

export const isLongitude = (variable: Variable): boolean =>
  isInDegrees(variable, "longitude", /^degrees?[ _]?e(ast)?$/i, /^(lon|long|longitude)s?$/);

export const countsFromDate = (variable: Variable): boolean =>
  /\ssince\s/i.test(textOf(variable, "units"));

export const isTime = (variable: Variable): boolean =>
  variable.holdsNumbers &&
  (countsFromDate(variable) ||
    textOf(variable, "axis") === "T" ||
    textOf(variable, "standard_name") === "time" ||
    /^(time|date|year)s?$/.test(nameOf(variable)));
