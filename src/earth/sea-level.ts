/**
 * Global mean sea level, in five parts. Antarctica follows Mengel et al. (2016), and the rest
 * FRISIA 1.0 (Ramme et al. 2025).
 */
import { REPORTED_YEARS } from "./pathways";

export const SEA_PARTS = [
  "expansion",
  "glaciers",
  "greenland",
  "antarctica",
  "land_water",
] as const;
/** Metres in each of `REPORTED_YEARS`. */
export type SeaParts = Record<(typeof SEA_PARTS)[number], Float64Array>;

export const newSeaParts = (): SeaParts =>
  Object.fromEntries(
    SEA_PARTS.map((part) => [part, new Float64Array(REPORTED_YEARS.length)]),
  ) as SeaParts;

export interface SeaParameters {
  /** mm for each 10²⁴ J of stored heat. */
  readonly expansion: number;
  /** mm a year at 1 °C of warming. */
  readonly glacierMelt: number;
  readonly greenlandMelt: number;
  /** The share of Greenland's outlet ice that is lost in a year with no warming. */
  readonly greenlandDischarge: number;
  /** mm a year that extra snow on Antarctica takes out of the sea, for each °C. */
  readonly snowfall: number;
  /** mm a year, mostly from pumped groundwater. */
  readonly landWater: number;
}

/** `share(prime)` says how far along its range a parameter lies, from 0 to 1. */
export function seaParameters(share: (prime: number) => number): SeaParameters {
  const between = (low: number, high: number, prime: number): number =>
    low + share(prime) * (high - low);
  return {
    expansion: between(100, 120, 2),
    glacierMelt: between(0.4, 1, 3),
    // One prime for both, so that Greenland's two losses are high together.
    greenlandMelt: between(0.05, 0.2, 5),
    greenlandDischarge: between(0.0001, 0.0005, 5),
    snowfall: between(0.058, 0.145, 7),
    landWater: between(0.2, 0.4, 11),
  };
}

/** Multiples of a prime's root spread the members evenly over each range, with no random numbers. */
export const seaParametersOf = (memberIndex: number): SeaParameters =>
  seaParameters((prime) => ((memberIndex + 0.5) * Math.sqrt(prime)) % 1);

/** 10²⁴ J in one W yr/m² over the whole Earth. */
const HEAT_UNIT = 0.0161;
/** mm of sea level that each holds. */
const GLACIER_ICE = 410;
const GREENLAND_ICE = 7360;
const GREENLAND_OUTLET_ICE = 420;
/** Antarctica's discharge tends to this many mm for each °C, over this many years. */
const ANTARCTIC_SENSITIVITY = 1250;
const ANTARCTIC_YEARS = 2419;
const FIRST_LAND_WATER_YEAR = 1961;

/**
 * One member's rise. Ice and land water count from 1850.
 *
 * @param warming °C above 1850–1900, at the end of each of `REPORTED_YEARS`.
 * @param storedHeat W yr/m², likewise.
 * @param parts Is written over and returned, so that many members can use one.
 */
export function seaLevelOf(
  sea: SeaParameters,
  warming: Float64Array,
  storedHeat: Float64Array,
  parts = newSeaParts(),
): SeaParts {
  for (let i = 0; i < storedHeat.length; i++)
    parts.expansion[i] = (sea.expansion * HEAT_UNIT * storedHeat[i]) / 1000;
  // In mm.
  let [glaciers, melt, discharge, antarctic, snow, landWater] = [0, 0, 0, 0, 0, 0];
  for (let i = 1; i < warming.length; i++) {
    const t = warming[i];
    const warm = Math.max(t, 0);
    const glaciersLeft = Math.max(0, 1 - glaciers / GLACIER_ICE);
    // The powers 1.5 and 1.646 are spelt out, because ** takes several times as long.
    glaciers += sea.glacierMelt * warm * Math.sqrt(warm) * Math.exp(1.646 * Math.log(glaciersLeft));
    melt += sea.greenlandMelt * warm * warm * Math.sqrt(Math.max(0, 1 - melt / GREENLAND_ICE));
    discharge +=
      (GREENLAND_OUTLET_ICE - discharge) * Math.min(1, sea.greenlandDischarge * Math.exp(0.39 * t));
    antarctic += (ANTARCTIC_SENSITIVITY * t - antarctic) / ANTARCTIC_YEARS;
    snow -= sea.snowfall * t;
    if (REPORTED_YEARS[i] >= FIRST_LAND_WATER_YEAR) landWater += sea.landWater;

    parts.glaciers[i] = glaciers / 1000;
    parts.greenland[i] = (melt + discharge) / 1000;
    parts.antarctica[i] = (antarctic + snow) / 1000;
    parts.land_water[i] = landWater / 1000;
  }
  return parts;
}
