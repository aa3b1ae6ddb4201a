/** Picking one position along each dimension that is not latitude, longitude or time. */
import { quote, reject } from "../../common/check";
import { range } from "../../common/range";
import { shortName, textOf, type Netcdf, type Variable } from "../netcdf/netcdf";
import { readNumbers, readTexts } from "../netcdf/unpack";
import type { ReadGridOptions } from "../options";
import type { Choice } from "./choose-variable";
import { coordinatesOf, isLatitude, isLongitude, isTime } from "./coordinates";
import type { Field } from "./field";

const MAX_LISTED = 40;

type Value = number | string;

interface Level {
  readonly name: string;
  /** −1 for a single value that has no dimension. */
  readonly dimension: number;
  readonly values: readonly Value[];
  readonly units: string;
}

/** To the digits that 32 bits hold, so that a level of 0.995 is not 0.9950000047683716. */
const tidy = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(7));

function levelOf(file: Netcdf, coordinate: Variable, dimension: number): Level {
  const values = coordinate.holdsNumbers
    ? readNumbers(file, coordinate).map(tidy)
    : readTexts(file, coordinate);
  const units = textOf(coordinate, "units").replace(/^1$/, "");
  return { name: shortName(coordinate.name), dimension, values, units };
}

function levelsOf(file: Netcdf, all: readonly Variable[], { variable, axes }: Choice): Level[] {
  const coordinates = coordinatesOf(all, variable);
  const taken = [axes.latitude, axes.longitude, axes.time].map((axis) => axis?.dimension);
  const dimensions = variable.dimensions.flatMap((name, dimension): Level | [] => {
    if (taken.includes(dimension)) return [];
    const own = coordinates.find((one) => one.variable.name === name);
    if (own) return levelOf(file, own.variable, dimension);
    const positions = range(0, variable.shape[dimension] - 1);
    return { name: shortName(name), dimension, values: positions, units: "" };
  });
  const singles = coordinates
    .filter(({ dimension }) => dimension < 0)
    .filter((one) => ![isLatitude, isLongitude, isTime].some((is) => is(one.variable)))
    .map((one) => levelOf(file, one.variable, -1));
  return [...dimensions, ...singles];
}

function listOf({ values, units }: Level): string {
  const listed = values.slice(0, MAX_LISTED).map(quote).join(", ");
  const more = values.length > MAX_LISTED ? `, … ${quote(values.at(-1))}` : "";
  return `${listed}${more}${units && ` (${units})`}`;
}

function positionIn(level: Level, wanted: Value | undefined): number {
  if (wanted === undefined) return 0;
  const position = level.values.indexOf(typeof wanted === "number" ? tidy(wanted) : wanted);
  return position >= 0 ? position : reject(`at.${level.name}`, `one of ${listOf(level)}`, wanted);
}

export function chooseLevels(
  file: Netcdf,
  all: readonly Variable[],
  choice: Choice,
  at: ReadGridOptions["at"] = {},
): Pick<Field, "origin" | "levels"> {
  const name = quote(choice.variable.name);
  const levels = levelsOf(file, all, choice);
  const wanted = new Map(Object.entries(at));

  const unknown = [...wanted.keys()].find((key) => !levels.some((level) => level.name === key));
  if (unknown !== undefined) {
    const known = levels.map((level) => quote(level.name)).join(", ") || "none";
    throw new Error(
      `${name} has no level ${quote(unknown)}. Its levels are: ${known}. Places and times are chosen later, in mean and gridMap`,
    );
  }
  const open = levels.filter(
    (level) => level.values.length > 1 && wanted.get(level.name) === undefined,
  );
  if (open.length > 0) {
    const lists = open.map((level) => `${level.name}: ${listOf(level)}`).join("; and of ");
    const example = open.map((level) => `${level.name}: ${quote(level.values[0])}`).join(", ");
    throw new Error(
      `${name} has several values of ${lists}. Choose one, as in { at: { ${example} } }`,
    );
  }

  const origin = choice.variable.shape.map(() => 0);
  const labels = levels.map((level) => {
    const position = positionIn(level, wanted.get(level.name));
    if (position >= (choice.variable.shape[level.dimension] ?? 1))
      throw new Error(`${name} has no values at that ${level.name}`);
    if (level.dimension >= 0) origin[level.dimension] = position;
    return `${level.name} ${level.values[position]} ${level.units}`.trim();
  });
  return { origin, levels: labels };
}
