/** A pathway with the user's changes to it. */
import { checkNumber, checkObject, checkOptions, reject } from "../common/check";
import { inputsOf, type ClimateInputs } from "./climate";
import type { FullDrivers } from "./drivers";
import { gasesOf, type GasRun } from "./gases";
import { FIRST_YEAR, MEGATONNES_PER_GIGATONNE, pathwayNamed, type PathwayName } from "./pathways";

/**
 * From the pathway's own amount in a year to yours, in million tonnes a year. It is called once for
 * each year from 1750 to 2100, in order, so return `amount` for the years that should stay as they were.
 */
export type Adjustment = (year: number, amount: number) => number;

/** Changes to a pathway. What is not named stays as the pathway has it. */
export interface Adjustments {
  /** CO2 from fossil fuels and industry. Not for `runCountries`, where the policies set it. */
  readonly co2?: Adjustment;
  /** Methane. */
  readonly ch4?: Adjustment;
  /** Nitrous oxide. */
  readonly n2o?: Adjustment;
  /** Sulphur dioxide, which cools. */
  readonly so2?: Adjustment;
  /** CO2 from land use. Negative for new forests and other removals. */
  readonly landUse?: Adjustment;
}

/** Each series runs from `FIRST_YEAR` to `LAST_YEAR`. */
export interface Scenario {
  /** Gt CO2 a year. */
  readonly fossil: Float64Array;
  readonly landUse: Float64Array;
  /** In the form that `runEnsemble` takes. */
  readonly drivers: FullDrivers;
  readonly gases: GasRun;
  readonly inputs: ClimateInputs;
}

function adjusted(
  amounts: readonly number[],
  adjust: Adjustments,
  name: keyof Adjustments,
  megatonnesPerUnit = 1,
): Float64Array {
  const change = adjust[name];
  if (change === undefined) return Float64Array.from(amounts);
  if (typeof change !== "function")
    reject(`adjust.${name}`, "a function such as (year, amount) => amount", change);
  // CO2 can be taken out of the air.
  const bounds = name === "co2" || name === "landUse" ? {} : { min: 0 };
  return Float64Array.from(amounts, (amount, i) => {
    const changed = change(FIRST_YEAR + i, amount * megatonnesPerUnit);
    checkNumber(`What adjust.${name} gives for ${FIRST_YEAR + i}`, changed, bounds);
    return changed / megatonnesPerUnit;
  });
}

export function scenarioOf(name: PathwayName, adjust: Adjustments = {}): Scenario {
  const pathway = pathwayNamed(name);
  checkObject("adjust", adjust, "an object such as { ch4: (year, amount) => amount }");
  checkOptions(adjust, ["co2", "ch4", "n2o", "so2", "landUse"]);
  const fossil = adjusted(pathway.fossil, adjust, "co2", MEGATONNES_PER_GIGATONNE);
  const landUse = adjusted(pathway.landUse, adjust, "landUse", MEGATONNES_PER_GIGATONNE);

  // The pathway's forcing includes its own gases. Left in, they would count twice.
  const own = gasesOf(pathway);
  const drivers = {
    emissions: landUse.map((amount, i) => fossil[i] + amount),
    otherForcing: Float64Array.from(
      pathway.otherForcing,
      (forcing, i) => forcing - own.ch4Forcing[i] - own.n2oForcing[i] - own.so2Forcing[i],
    ),
    aerosolForcing: Float64Array.from(
      pathway.aerosolForcing,
      (forcing, i) => forcing - own.so2Forcing[i],
    ),
    ch4Emissions: adjusted(pathway.ch4Emissions, adjust, "ch4"),
    n2oEmissions: adjusted(pathway.n2oEmissions, adjust, "n2o"),
    so2Emissions: adjusted(pathway.so2Emissions, adjust, "so2"),
  };
  const gases = gasesOf(drivers);
  return { fossil, landUse, drivers, gases, inputs: inputsOf(drivers, gases) };
}
