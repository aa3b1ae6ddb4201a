/** From emissions to CO2 in the air, through four pools that empty at their own pace (Leach et al. 2021). */
import type { Member } from "./member";

/** Each pool's share of an emission, and its lifetime in years. */
const FRACTIONS = [0.2173, 0.224, 0.2824, 0.2763];
const LIFETIMES = [1e9, 394.4, 36.54, 4.304];
const G0 = 0.010178288265;
const G1 = 11.412622431259;
const PPM_PER_GIGATONNE = 0.128188667211;

/** (1 − e^−k) / k: how much of a year's steady emission is still in a pool at the year's end. */
export function retained(k: number): number {
  return -Math.expm1(-k) / k;
}

export class CarbonCycle {
  /** Gt CO2 in each pool. */
  private pools = [0, 0, 0, 0];
  /** Gt CO2: the pools' sum, and everything emitted so far. */
  private airborne = 0;
  private emitted = 0;

  constructor(private readonly member: Member) {}

  /** Another in the same state, to go on separately. */
  copy(): CarbonCycle {
    const copy = new CarbonCycle(this.member);
    copy.pools = this.pools.slice();
    copy.airborne = this.airborne;
    copy.emitted = this.emitted;
    return copy;
  }

  /** ppm. */
  get co2(): number {
    return this.member.preindustrialCo2 + PPM_PER_GIGATONNE * this.airborne;
  }

  /** One year of emissions in Gt CO2, at last year's warming in K. */
  advance(emissions: number, temperature: number): void {
    const { pools } = this;
    const stretch = this.lifetimeStretch(temperature);
    let airborne = 0;
    for (let i = 0; i < pools.length; i++) {
      const k = 1 / (stretch * LIFETIMES[i]);
      const share = retained(k);
      // 1 − k·share is e^−k.
      pools[i] = pools[i] * (1 - k * share) + FRACTIONS[i] * emissions * share;
      airborne += pools[i];
    }
    this.airborne = airborne;
    this.emitted += emissions;
  }

  /** α: land and sea take up CO2 more slowly as they fill and warm. */
  private lifetimeStretch(temperature: number): number {
    const { r0, rUptake, rTemperature, rAirborne } = this.member;
    const takenUp = this.emitted - this.airborne;
    const response =
      r0 + rUptake * takenUp + rTemperature * temperature + rAirborne * this.airborne;
    return G0 * Math.exp(Math.min(100, response) / G1);
  }
}
