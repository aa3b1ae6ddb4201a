import { Climate, inputsOf } from "./climate";
import { checkedDrivers, type Drivers } from "./drivers";
import { gasesOf } from "./gases";
import { checkMembers, type Member } from "./member";

/** One member's values at the end of each year. */
export interface MemberRun {
  /** ppm. */
  readonly co2: number[];
  /** K above the starting state. */
  readonly temperature: number[];
}

/** `Array.from` would take longer than the run itself. */
function plainArray(series: Float64Array): number[] {
  const array = new Array<number>(series.length);
  for (let i = 0; i < series.length; i++) array[i] = series[i];
  return array;
}

/**
 * Runs each member through the same years. For each it gives CO2 (ppm) and surface temperature (K)
 * at the end of every year. The physics is FaIR's gas cycles with a three-layer energy balance.
 *
 * @param drivers Series of equal length: `emissions` in Gt CO2 a year, `otherForcing` in W/m², and
 * if you like `ch4Emissions`, `n2oEmissions` and `so2Emissions` in million tonnes a year.
 * @throws If the lengths differ, a value is not finite, another gas's emissions are negative, or
 * removals would take CO2 to zero.
 * @example runEnsemble(calibratedMembers(), { emissions: [40, 40], otherForcing: [0, 0] })[0].co2.length // 2
 */
export function runEnsemble(members: readonly Member[], drivers: Drivers): MemberRun[] {
  checkMembers(members);
  const checked = checkedDrivers(drivers, ["emissions", "otherForcing"]);
  const inputs = inputsOf(checked, gasesOf(checked));
  return members.map((member) => {
    const { co2, temperature } = new Climate(member, inputs).runTo();
    return Object.freeze({ co2: plainArray(co2), temperature: plainArray(temperature) });
  });
}
