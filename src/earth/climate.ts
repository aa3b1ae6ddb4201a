import { CarbonCycle } from "./carbon-cycle";
import type { FullDrivers } from "./drivers";
import { EnergyBalance } from "./energy-balance";
import type { GasRun } from "./gases";
import type { Member } from "./member";

/** W/m² from CO2 at `ratio` times its preindustrial level (Myhre et al. 1998). */
export function co2Forcing(member: Member, ratio: number): number {
  return member.co2ForcingScale * 5.35 * Math.log(ratio);
}

/** What a member feels: CO2 as emissions, and everything else as forcing. */
export type ClimateInputs = Pick<FullDrivers, "emissions" | "otherForcing" | "aerosolForcing">;

/** The forcing of the other gases is the same in every member, so it is added once, here. */
export function inputsOf(drivers: FullDrivers, gases: GasRun): ClimateInputs {
  const { ch4Forcing, n2oForcing, so2Forcing } = gases;
  return {
    emissions: drivers.emissions,
    otherForcing: drivers.otherForcing.map(
      (forcing, i) => forcing + ch4Forcing[i] + n2oForcing[i] + so2Forcing[i],
    ),
    aerosolForcing: drivers.aerosolForcing.map((forcing, i) => forcing + so2Forcing[i]),
  };
}

/** One member's climate as it moves through the years. All state starts at zero. */
export class Climate {
  /** At the end of each year: ppm, K above the starting state, and W yr/m² in the three layers. */
  readonly co2: Float64Array;
  readonly temperature: Float64Array;
  readonly storedHeat: Float64Array;
  private readonly carbon: CarbonCycle;
  private readonly heat: EnergyBalance;
  private yearsDone: number;

  /** `firstYear` is only for messages. With `past`, it goes on from where that climate stands. */
  constructor(
    private readonly member: Member,
    private readonly inputs: ClimateInputs,
    private readonly firstYear = 0,
    past?: Climate,
  ) {
    const { length } = inputs.emissions;
    this.co2 = past?.co2.slice() ?? new Float64Array(length);
    this.temperature = past?.temperature.slice() ?? new Float64Array(length);
    this.storedHeat = past?.storedHeat.slice() ?? new Float64Array(length);
    this.carbon = past?.carbon.copy() ?? new CarbonCycle(member);
    this.heat = past?.heat.copy() ?? new EnergyBalance(member);
    this.yearsDone = past?.yearsDone ?? 0;
  }

  /** Runs on until `years` years are done in all. Default: to the end of the inputs. */
  runTo(years = this.inputs.emissions.length): this {
    const { member, carbon, heat } = this;
    const { emissions, otherForcing, aerosolForcing } = this.inputs;
    const extraAerosol = (member.aerosolScale ?? 1) - 1;
    for (let year = this.yearsDone; year < years; year++) {
      carbon.advance(emissions[year], heat.surfaceTemperature);
      const { co2 } = carbon;
      const other = otherForcing[year] + extraAerosol * aerosolForcing[year];
      heat.advance(co2Forcing(member, co2 / member.preindustrialCo2) + other);
      if (!Number.isFinite(heat.surfaceTemperature)) this.fail(year);
      this.co2[year] = co2;
      this.temperature[year] = heat.surfaceTemperature;
      this.storedHeat[year] = heat.storedHeat;
    }
    this.yearsDone = years;
    return this;
  }

  private fail(year: number): never {
    const when = `In year ${this.firstYear + year}, with emissions of ${this.inputs.emissions[year]} Gt CO2,`;
    if (this.carbon.co2 <= 0) throw new Error(`${when} removals would take CO2 to zero or below.`);
    throw new Error(
      `${when} the result is not finite: an input is far outside any physical range.`,
    );
  }
}
