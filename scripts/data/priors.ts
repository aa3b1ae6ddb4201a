/** Where candidate members come from: wide ranges around FaIR's published calibration 1.4.1. */
import type { Member } from "../../src/earth/member";
import { meanOver, pathwayNamed } from "../../src/earth/pathways";
import type { Random } from "./random";

const RECENT_AEROSOL_FORCING = meanOver(pathwayNamed("ssp245").aerosolForcing, 2005, 2014);

/** The 5%, 50% and 95% points of a distribution. */
export type Points = readonly [low: number, middle: number, high: number];

/** Standard deviations from the middle of a normal distribution to its 95% point. */
const Z95 = 1.6449;

/** The value `z` standard deviations out, in a bell curve whose halves are stretched to fit. */
export function valueAt([low, middle, high]: Points, z: number): number {
  return middle + (z / Z95) * (z < 0 ? middle - low : high - middle);
}

/** The same on a log scale, for a quantity that cannot be negative. */
export function positiveValueAt([low, middle, high]: Points, z: number): number {
  return Math.exp(valueAt([Math.log(low), Math.log(middle), Math.log(high)], z));
}

export function drawMember(random: Random): Member {
  const positive = (...points: Points): number => positiveValueAt(points, random.normal());
  const anySign = (...points: Points): number => valueAt(points, random.normal());
  return {
    heatCapacity: [positive(2.4, 4.1, 5.8), positive(6.7, 17, 33), positive(31, 85, 178)],
    heatTransfer: [positive(0.77, 1.3, 1.97), positive(1.1, 2.4, 4.7), positive(0.35, 1.16, 2.6)],
    efficacy: positive(0.69, 1.29, 1.72),
    gamma: positive(1.2, 5.9, 19),
    r0: anySign(26.7, 31.6, 37.8),
    rUptake: anySign(-0.004, 0.001, 0.006),
    rTemperature: anySign(-1.2, 2, 5.8),
    rAirborne: anySign(-0.001, 0.003, 0.006),
    co2ForcingScale: anySign(1.05 * 0.88, 1.05, 1.05 * 1.12),
    preindustrialCo2: anySign(275.4, 278.3, 281.2),
    // The IPCC's assessed aerosol forcing for 2005–2014 in W/m², over the pathways' own.
    aerosolScale: anySign(-2, -1.3, -0.6) / RECENT_AEROSOL_FORCING,
  };
}
