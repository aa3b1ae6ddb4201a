/** History and the five SSPs, from RCMIP 5.1.0. */
import { checkInteger, checkOneOf } from "../common/check";
import { lazy } from "../common/lazy";
import { readShippedData } from "../common/paths";
import { range } from "../common/range";

export const FIRST_YEAR = 1750;
export const LAST_YEAR = 2100;
/** Earlier years only let the model settle. */
export const REPORTED_YEARS: readonly number[] = range(1850, LAST_YEAR);

export const MEGATONNES_PER_GIGATONNE = 1000;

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
  /** Mt a year. */
  readonly ch4Emissions: readonly number[];
  readonly n2oEmissions: readonly number[];
  readonly so2Emissions: readonly number[];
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

/** Million tonnes of CO2 from fossil fuels and industry. */
export const fossilIn = ({ fossil }: { fossil: ArrayLike<number> }, year: number): number =>
  fossil[year - FIRST_YEAR] * MEGATONNES_PER_GIGATONNE;

/** Policies see warming above 1850–1900, so those years must lie in their past. */
export function checkStartYear(year: number): void {
  checkInteger("The data's last year", year, { min: 1900, max: LAST_YEAR - 1 });
}

/** The mean over some years, both ends included, of a series that starts in `firstYear`. */
export function meanOver(
  series: ArrayLike<number>,
  from: number,
  to: number,
  firstYear = FIRST_YEAR,
): number {
  let sum = 0;
  for (let year = from; year <= to; year++) sum += series[year - firstYear];
  return sum / (to - from + 1);
}

/** The level that warming is measured from: the mean of 1850–1900. */
export const baselineOf = (temperature: ArrayLike<number>): number =>
  meanOver(temperature, 1850, 1900);
