/**
 * Methane, nitrous oxide and sulphate. The constants are FaIR's (Leach et al. 2021), but for three
 * that are set to the IPCC's forcing for 2019: 1.064, 1.031 and 1.93.
 */
import { retained } from "./carbon-cycle";
import { checkedDrivers, type GasEmissions } from "./drivers";

/** The values at the end of each year. */
export interface GasRun {
  /** ppb. */
  readonly ch4: number[];
  /** ppb. */
  readonly n2o: number[];
  /** W/m², with the ozone and stratospheric water that methane makes. */
  readonly ch4Forcing: number[];
  /** W/m². */
  readonly n2oForcing: number[];
  /** W/m², before a member's `aerosolScale`. */
  readonly so2Forcing: number[];
}

/** ppb before industry. */
const CH4_START = 729.2;
const N2O_START = 270.1;
const CH4_PPB_PER_MEGATONNE = 0.35164589262;
const N2O_PPB_PER_MEGATONNE = 0.128177017138;

/** Years, with `burden` Mt added to the air. Methane uses up the OH that destroys it. */
const ch4Lifetime = (burden: number): number =>
  8.25 * Math.exp(Math.min(11.122, burden / 25779.408794));
const n2oLifetime = (): number => 109;

/** The Mt that emissions have added to the air, at the end of each year. */
function burdens(emissions: ArrayLike<number>, lifetime: (burden: number) => number): number[] {
  let burden = 0;
  return Array.from(emissions, (emitted) => {
    const k = 1 / lifetime(burden);
    return (burden = burden * Math.exp(-k) + emitted * retained(k));
  });
}

/** W/m² that the two gases would both absorb, at these ppb (Myhre et al. 1998). */
function overlap(ch4: number, n2o: number): number {
  const product = ch4 * n2o;
  return 0.47 * Math.log(1 + 2.01e-5 * product ** 0.75 + 5.32e-15 * ch4 * product ** 1.52);
}

const addedOverlap = (ch4: number, n2o: number): number =>
  overlap(ch4, n2o) - overlap(CH4_START, N2O_START);

/** W/m² from methane itself, at this many ppb. */
export function directCh4Forcing(ch4: number): number {
  return 1.064 * (0.036 * (Math.sqrt(ch4) - Math.sqrt(CH4_START)) - addedOverlap(ch4, N2O_START));
}

function ch4Forcing(ch4: number): number {
  const [ozone, stratosphericWater] = [0.000175, 0.000044];
  return directCh4Forcing(ch4) + (ozone + stratosphericWater) * (ch4 - CH4_START);
}

function n2oForcing(n2o: number): number {
  return 1.031 * (0.12 * (Math.sqrt(n2o) - Math.sqrt(N2O_START)) - addedOverlap(CH4_START, n2o));
}

/** Sulphate rains out within days, so its forcing follows the year's emissions in Mt of SO2. */
function so2Forcing(emitted: number): number {
  const scatteredSunlight = 0.00286 * emitted;
  const brighterClouds = 1.93 * Math.log1p(0.0052 * emitted);
  // Taking them from 0 gives 0 for no emissions, where a minus sign would give −0.
  return 0 - scatteredSunlight - brighterClouds;
}

/** `runGases`, for series that are known to be sound. */
export function gasesOf({
  ch4Emissions,
  n2oEmissions,
  so2Emissions,
}: Required<GasEmissions>): GasRun {
  const ch4 = burdens(ch4Emissions, ch4Lifetime).map(
    (mt) => CH4_START + CH4_PPB_PER_MEGATONNE * mt,
  );
  const n2o = burdens(n2oEmissions, n2oLifetime).map(
    (mt) => N2O_START + N2O_PPB_PER_MEGATONNE * mt,
  );
  return Object.freeze({
    ch4,
    n2o,
    ch4Forcing: ch4.map(ch4Forcing),
    n2oForcing: n2o.map(n2oForcing),
    so2Forcing: Array.from(so2Emissions, so2Forcing),
  });
}

/**
 * From emissions of methane, nitrous oxide and sulphur dioxide, in million tonnes a year, to what is
 * in the air (ppb) and its forcing (W/m²) at the end of each year. These are the same in every member.
 *
 * @throws If none of the three is given, the lengths differ, or a value is negative or not finite.
 * @example runGases({ ch4Emissions: [1000, 0] }).ch4 // about [1060, 1023]
 */
export function runGases(emissions: GasEmissions): GasRun {
  const gases = gasesOf(checkedDrivers(emissions));
  const year = gases.ch4Forcing.findIndex((ch4, i) => !Number.isFinite(ch4 + gases.n2oForcing[i]));
  if (year < 0) return gases;
  throw new Error(
    `In year ${year} the result is not finite: an input is far outside any physical range.`,
  );
}
