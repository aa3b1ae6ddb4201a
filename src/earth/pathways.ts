/** History and the five SSPs, from RCMIP 5.1.0. */
import { checkOneOf } from "../common/check";
import { lazy } from "../common/lazy";
import { readShippedData } from "../common/paths";

export const FIRST_YEAR = 1750;
export const LAST_YEAR = 2100;

export type PathwayName = "ssp119" | "ssp126" | "ssp245" | "ssp370" | "ssp585";

/** The IPCC's five pathways, from the lowest emissions to the highest. */
export const PATHWAYS: readonly PathwayName[] = Object.freeze([
  "ssp119",
  "ssp126",
  "ssp245",
  "ssp370",
  "ssp585",
]);

/** One value for each year from `FIRST_YEAR` to `LAST_YEAR`. */
export interface Pathway {
  /** Gt CO2 a year. */
  readonly fossil: readonly number[];
  readonly landUse: readonly number[];
  /** W/m²: everything but CO2, and the part of that which is aerosols. */
  readonly otherForcing: readonly number[];
  readonly aerosolForcing: readonly number[];
}

const pathways = lazy(() =>
  readShippedData<Record<PathwayName, Pathway>>("earth", "pathways.json"),
);

export function pathwayNamed(name: PathwayName): Pathway {
  checkOneOf("pathway", name, PATHWAYS);
  return pathways()[name];
}

/** A new copy of a pathway in the form that `runEnsemble` takes. */
export function driversOf({
  fossil,
  landUse,
  otherForcing,
  aerosolForcing,
}: Pathway): Record<"emissions" | "otherForcing" | "aerosolForcing", Float64Array> {
  return {
    emissions: Float64Array.from(fossil, (value, i) => value + landUse[i]),
    otherForcing: Float64Array.from(otherForcing),
    aerosolForcing: Float64Array.from(aerosolForcing),
  };
}

/** The mean over some years, both ends included, of a series that starts in `FIRST_YEAR`. */
export function meanOver(series: ArrayLike<number>, from: number, to: number): number {
  let sum = 0;
  for (let year = from; year <= to; year++) sum += series[year - FIRST_YEAR];
  return sum / (to - from + 1);
}

/** The level that warming is measured from: the mean of 1850–1900. */
export const baselineOf = (temperature: ArrayLike<number>): number =>
  meanOver(temperature, 1850, 1900);
