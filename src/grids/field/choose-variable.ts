import { quote } from "../../common/check";
import { didYouMean } from "../../common/suggest";
import { product, shortName, textOf, type Variable } from "../netcdf/netcdf";
import { isLatitude, isLongitude, namedBy } from "./coordinates";
import { findAxes, type Axes } from "./find-axes";

export interface Choice {
  readonly variable: Variable;
  readonly axes: Axes;
}

/** The variables that hold data, rather than describe another one. */
function dataVariables(all: readonly Variable[]): Variable[] {
  const links = ["bounds", "coordinates", "cell_measures"] as const;
  const describing = new Set(
    all.flatMap((one) => links.flatMap((link) => namedBy(all, one, link))),
  );
  return all.filter(
    (one) =>
      one.holdsNumbers &&
      !describing.has(one) &&
      !isLatitude(one) &&
      !isLongitude(one) &&
      one.name !== one.dimensions[0],
  );
}

function listOf(variables: readonly Variable[]): string {
  const describe = (variable: Variable): string => {
    const meaning = textOf(variable, "long_name") || textOf(variable, "standard_name");
    return meaning ? `${quote(variable.name)} (${meaning})` : quote(variable.name);
  };
  return variables.map(describe).join(", ");
}

/** Its groups may be left out of its name. */
function variablesNamed(all: readonly Variable[], name: string): Variable[] {
  const exact = all.filter((one) => one.name === name.replace(/^\//, ""));
  return exact.length > 0 ? exact : all.filter((one) => shortName(one.name) === name);
}

/** The variable of that name, or else the only one on a grid. */
export function chooseVariable(all: readonly Variable[], name?: string): Choice {
  const data = dataVariables(all);
  const gridded = data.filter((one) => !("fault" in findAxes(all, one)));
  const candidates = name === undefined ? gridded : variablesNamed(all, name);
  if (candidates.length > 1) {
    throw new Error(
      `it has several variables: ${listOf(candidates)}. Choose one, as in { variable: ${quote(candidates[0].name)} }`,
    );
  }
  if (name !== undefined && candidates.length === 0 && gridded.length > 0) {
    const names = gridded.map((one) => one.name);
    throw new Error(
      `it has no variable ${quote(name)}, only ${listOf(gridded)}.${didYouMean(name, names)}`,
    );
  }

  // With none on a grid, the largest is the one whose fault the user wants to hear of.
  const variable = candidates[0] ?? data.sort((a, b) => product(b.shape) - product(a.shape))[0];
  if (!variable) throw new Error("it has no variable with data");
  const axes = findAxes(all, variable);
  if ("fault" in axes) throw new Error(axes.fault);
  if (variable.fault) throw new Error(variable.fault);
  if (!variable.holdsNumbers) throw new Error(`${quote(variable.name)} does not hold numbers`);
  if (product(variable.shape) === 0) throw new Error(`${quote(variable.name)} has no values`);
  return { variable, axes };
}
