import { checkArray, checkNumber, checkOptions } from "../common/check";
import { Climate, type Drivers, type MemberRun } from "./climate";
import { checkMembers, type Member } from "./member";

/** A checked copy. One array type for every caller also keeps the compiled model loop fast. */
function checkedSeries(name: string, series: ArrayLike<number>, years: number): Float64Array {
  if (!ArrayBuffer.isView(series)) checkArray(name, series, "numbers");
  if (series.length !== years) {
    throw new Error(
      `emissions and ${name} must have the same length, but have ${years} and ${series.length} values.`,
    );
  }
  for (let i = 0; i < years; i++) checkNumber(`${name}[${i}]`, series[i]);
  return Float64Array.from(series);
}

/**
 * Runs each member through the same years. For each it gives CO2 (ppm) and surface temperature (K)
 * at the end of every year. The physics is FaIR's CO2 cycle with a three-layer energy balance.
 *
 * @param drivers `emissions` in Gt CO2 a year and `otherForcing` in W/m², of equal length.
 * @throws If the lengths differ, a value is not finite, or removals would take CO2 to zero.
 * @example runEnsemble(calibratedMembers(), { emissions: [40, 40], otherForcing: [0, 0] })[0].co2.length // 2
 */
export function runEnsemble(members: readonly Member[], drivers: Drivers): MemberRun[] {
  checkMembers(members);
  checkOptions(drivers, ["emissions", "otherForcing", "aerosolForcing"]);
  const years = drivers.emissions?.length;
  const checked = {
    emissions: checkedSeries("emissions", drivers.emissions, years),
    otherForcing: checkedSeries("otherForcing", drivers.otherForcing, years),
    aerosolForcing:
      drivers.aerosolForcing && checkedSeries("aerosolForcing", drivers.aerosolForcing, years),
  };
  return members.map((member) => {
    const climate = new Climate(member, checked);
    climate.runTo(years);
    return Object.freeze(climate.run);
  });
}
