/** A field in words. */
import { formatNumber } from "../../common/format-number";
import { shortName, textOf } from "../netcdf/netcdf";
import { spanOf } from "../time/period";
import { extentOf } from "./cells";
import type { Cells, Field } from "./field";

const degrees = (value: number): string => `${Number(value.toFixed(2))}°`;

const rangeOf = (cells: Cells): string => extentOf(cells).map(degrees).join(" to ");

const counted = (count: number, thing: string): string =>
  `${formatNumber(count)} ${thing}${count === 1 ? "" : "s"}`;

export const nameOf = ({ variable }: Field): string => shortName(variable.name);

export const unitsOf = ({ variable, conversion }: Field): string =>
  conversion?.units ?? textOf(variable, "units");

export const meaningOf = ({ variable }: Field): string =>
  textOf(variable, "long_name") || textOf(variable, "standard_name").replaceAll("_", " ");

export const extentText = ({ rows, columns }: Field): string =>
  `latitudes ${rangeOf(rows)} and longitudes ${rangeOf(columns)}`;

/** A few lines on the variable, its units, its extent and its times. */
export function describe(field: Field): string {
  const { file, levels, rows, columns, times } = field;
  const facts = {
    units: unitsOf(field) || "not given",
    at: levels.join(", "),
    latitude: `${rangeOf(rows)}, ${counted(rows.centres.length, "cell")}`,
    longitude: `${rangeOf(columns)}, ${counted(columns.centres.length, "cell")}`,
    time: times
      ? `${spanOf(times)}, ${counted(times.steps.length, "time")}, ${times.calendar} calendar`
      : "none",
    source: file.source.credit,
  };
  const meaning = meaningOf(field);
  return [
    `Grid of ${nameOf(field)}${meaning && `: ${meaning}`}`,
    ...Object.entries(facts).flatMap(([name, fact]) =>
      fact ? `  ${name.padEnd(10)} ${fact}` : [],
    ),
    ...(times?.notes ?? []),
  ].join("\n");
}
