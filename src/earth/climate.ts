import { CarbonCycle } from "./carbon-cycle";
import { EnergyBalance } from "./energy-balance";
import type { Member } from "./member";

/** W/m² from CO2 at `ratio` times its preindustrial level (Myhre et al. 1998). */
export function co2Forcing(member: Member, ratio: number): number {
  return member.co2ForcingScale * 5.35 * Math.log(ratio);
}

/** What drives the climate, with one value for each year. */
export interface Drivers {
  /** Gt CO2 a year. Negative values are removals. */
  readonly emissions: ArrayLike<number>;
  /** W/m² from everything but CO2. */
  readonly otherForcing: ArrayLike<number>;
  /** The part of `otherForcing` that is aerosols, for a member's `aerosolScale`. Default: none. */
  readonly aerosolForcing?: ArrayLike<number>;
}

/** One member's values at the end of each year. */
export interface MemberRun {
  /** ppm. */
  readonly co2: number[];
  /** K above the starting state. */
  readonly temperature: number[];
}

/** One member's climate as it moves through the years of `drivers`. All state starts at zero. */
export class Climate {
  readonly run: MemberRun;
  private readonly carbon: CarbonCycle;
  private readonly heat: EnergyBalance;
  private yearsDone = 0;

  /** `firstYear` is only for messages. */
  constructor(
    private readonly member: Member,
    private readonly drivers: Drivers,
    private readonly firstYear = 0,
  ) {
    this.carbon = new CarbonCycle(member);
    this.heat = new EnergyBalance(member);
    const { length } = drivers.emissions;
    this.run = { co2: new Array<number>(length), temperature: new Array<number>(length) };
  }

  /** Runs on until `years` years are done in all. */
  runTo(years: number): void {
    const { member, carbon, heat } = this;
    const { emissions, otherForcing, aerosolForcing } = this.drivers;
    const extraAerosol = (member.aerosolScale ?? 1) - 1;
    for (let year = this.yearsDone; year < years; year++) {
      carbon.advance(emissions[year], heat.surfaceTemperature);
      const { co2 } = carbon;
      const other = otherForcing[year] + (aerosolForcing ? extraAerosol * aerosolForcing[year] : 0);
      heat.advance(co2Forcing(member, co2 / member.preindustrialCo2) + other);
      if (!Number.isFinite(heat.surfaceTemperature)) this.fail(year);
      this.run.co2[year] = co2;
      this.run.temperature[year] = heat.surfaceTemperature;
    }
    this.yearsDone = years;
  }

  private fail(year: number): never {
    const when = `In year ${this.firstYear + year}, with emissions of ${this.drivers.emissions[year]} Gt CO2,`;
    if (this.carbon.co2 <= 0) throw new Error(`${when} removals would take CO2 to zero or below.`);
    throw new Error(
      `${when} the result is not finite: an input is far outside any physical range.`,
    );
  }
}
