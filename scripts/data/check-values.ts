/** The model's side of the checks in docs/models.md. `npx tsx scripts/data/check-values.ts` prints them. */
import { median, quantile, sum } from "simple-statistics";
import { readShippedData } from "../../src/common/paths";
import { range } from "../../src/common/range";
import { calibratedMembers } from "../../src/earth/calibrated-members";
import { Climate, co2Forcing } from "../../src/earth/climate";
import { EnergyBalance } from "../../src/earth/energy-balance";
import { CarbonCycle } from "../../src/earth/carbon-cycle";
import { directCh4Forcing, runGases } from "../../src/earth/gases";
import { climatesAfter } from "../../src/earth/history";
import type { Member } from "../../src/earth/member";
import { FIRST_YEAR, PATHWAYS, REPORTED_YEARS, type PathwayName } from "../../src/earth/pathways";
import { phaseIn } from "../../src/earth/phase-in";
import { projectionOf, warmingOf } from "../../src/earth/projection";
import { runPathway } from "../../src/earth/run-pathway";
import { scenarioOf, type Adjustments } from "../../src/earth/scenario";
import { SEA_PARTS, seaLevelOf, seaParametersOf } from "../../src/earth/sea-level";

const members = calibratedMembers();
const at = (series: ArrayLike<number>, year: number): number => series[year - FIRST_YEAR];
const points = (values: number[]): number[] => quantile(values, [0.5, 0.05, 0.95]);
function climatesUnder(name: PathwayName, adjust?: Adjustments): Climate[] {
  const { inputs } = scenarioOf(name, adjust);
  return members.map((member) => new Climate(member, inputs).runTo());
}

/** ppm, ppb and W/m², as medians. */
export function in2019(): Record<string, number> {
  const { inputs, gases } = scenarioOf("ssp245");
  const co2 = climatesAfter(members, inputs, 2020 - FIRST_YEAR).map((one) => at(one.co2, 2019));
  const fromCo2 = members.map((member, i) => co2Forcing(member, co2[i] / member.preindustrialCo2));
  const { natural, aerosolRadiation, aerosolCloud, ...agents } = readShippedData<{
    agentsIn2019: Record<string, number>;
  }>("earth", "pathways.json").agentsIn2019;
  const scales = members.map(({ aerosolScale }) => aerosolScale!);
  const other = (scale: number): number =>
    at(inputs.otherForcing, 2019) - natural + (scale - 1) * at(inputs.aerosolForcing, 2019);
  return {
    co2: median(co2),
    ch4: at(gases.ch4, 2019),
    n2o: at(gases.n2o, 2019),
    co2Forcing: median(fromCo2),
    ch4Forcing: directCh4Forcing(at(gases.ch4, 2019)),
    n2oForcing: at(gases.n2oForcing, 2019),
    so2Forcing: at(gases.so2Forcing, 2019),
    ...agents,
    aerosolRadiation: aerosolRadiation * median(scales),
    aerosolCloud: aerosolCloud * median(scales),
    allHuman: median(scales.map((scale, i) => fromCo2[i] + other(scale))),
  };
}

/** The input between 0 and `high` at which a rising function reaches `target`. */
function solve(rising: (x: number) => number, target: number, high: number, steps: number): number {
  let low = 0;
  for (let step = 0; step < steps; step++) {
    const middle = (low + high) / 2;
    if (rising(middle) < target) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** °C for each 1,000 Gt CO2, in year 70 of CO2 rising by 1% a year. */
function tcreOf(member: Member): number {
  const [carbon, heat] = [new CarbonCycle(member), new EnergyBalance(member)];
  const co2After = (emissions: number): number => {
    const trial = carbon.copy();
    trial.advance(emissions, heat.surfaceTemperature);
    return trial.co2;
  };
  let emitted = 0;
  for (let year = 1; year <= 70; year++) {
    const emissions = solve(co2After, member.preindustrialCo2 * 1.01 ** year, 500, 20);
    carbon.advance(emissions, heat.surfaceTemperature);
    heat.advance(co2Forcing(member, 1.01 ** year));
    emitted += emissions;
  }
  return (1000 * heat.surfaceTemperature) / emitted;
}

export const tcre = (): number => median(members.map(tcreOf));

/** What one more kilogram does in a century, on a steady background at the concentration of 2019. */
export function pulse(gas: "ch4" | "n2o"): { lifetime: number; gwp: number; gtp: number } {
  const [settling, kilograms] = [1500, 1e9];
  const run = (steady: number, extra = 0): ReturnType<typeof runGases> =>
    runGases({
      [`${gas}Emissions`]: range(1, settling + 100).map((year) =>
        year === settling + 1 ? steady + extra : steady,
      ),
    });
  const steady = solve((mt) => run(mt)[gas].at(-1)!, { ch4: 1866, n2o: 332 }[gas], 1000, 25);
  const [without, withIt] = [run(steady), run(steady, 1)];
  const added = (key: keyof typeof without): number[] =>
    withIt[key].map((value, i) => value - without[key][i]).slice(settling);
  const forcing = added(`${gas}Forcing`);
  // The century is ssp245's last, so that the added warming also weakens the uptake of CO2.
  const { inputs } = scenarioOf("ssp245");
  const first = inputs.emissions.length - forcing.length;
  const otherForcing = inputs.otherForcing.map((value, i) => value + (forcing[i - first] ?? 0));
  const warming = members.map((member) => {
    const [after, before] = [{ ...inputs, otherForcing }, inputs].map((one) =>
      new Climate(member, one).runTo(),
    );
    return after.temperature.at(-1)! - before.temperature.at(-1)!;
  });
  return {
    lifetime: 1 / Math.log(added(gas)[0] / added(gas)[1]),
    gwp: sum(forcing) / kilograms / 8.95e-14,
    gtp: median(warming) / kilograms / 3.95e-16,
  };
}

/** Gt CO2 from 2020 on, falling in a straight line to zero, with this chance of never reaching `limit`. */
export function budget(limit: number, chance: number, otherGases: PathwayName): number {
  const { inputs, gases } = scenarioOf(otherGases);
  const first = 2020 - FIRST_YEAR;
  const risk = (gigatonnes: number): number => {
    const years = (2 * gigatonnes) / inputs.emissions[first - 1];
    const emittedBy = (t: number): number => gigatonnes * (1 - (1 - Math.min(1, t / years)) ** 2);
    for (let t = 0; first + t < inputs.emissions.length; t++)
      inputs.emissions[first + t] = emittedBy(t + 1) - emittedBy(t);
    const climates = climatesAfter(members, inputs, first).map((climate) => climate.runTo());
    return 1 - projectionOf(climates, gases).chanceUnder(limit);
  };
  return solve(risk, 1 - chance, 2048, 9);
}

/** °C that an adjustment adds in 2050, member by member: the median, 5% and 95% points. */
function addedIn2050(name: PathwayName, adjust: Adjustments): number[] {
  const [before, after] = [climatesUnder(name), climatesUnder(name, adjust)];
  return points(after.map((one, i) => at(one.temperature, 2050) - at(before[i].temperature, 2050)));
}

export function methanePledge(name: PathwayName): number[] {
  const in2020 = at(scenarioOf(name).drivers.ch4Emissions, 2020);
  return addedIn2050(name, {
    ch4: (year, amount) => (year <= 2020 ? amount : in2020 * (1 - 0.3 * phaseIn(year, 2020, 2030))),
  });
}

export const halvedSulphur = (): number[] =>
  addedIn2050("ssp245", { so2: (year, amount) => amount * (1 - phaseIn(year, 2020, 2030) / 2) });

/** Metres from 1901 to 2018: the median, 5% and 95% points. */
export function pastRise(): number[] {
  const climates = climatesUnder("ssp245");
  const first = REPORTED_YEARS[0];
  return points(
    warmingOf(climates).map((warming, i) => {
      const heat = climates[i].storedHeat.slice(first - FIRST_YEAR);
      const parts = seaLevelOf(seaParametersOf(i), warming, heat);
      return sum(SEA_PARTS.map((part) => parts[part][2018 - first] - parts[part][1901 - first]));
    }),
  );
}

function print(name: string, value: unknown): void {
  const rounded = (_: string, one: unknown): unknown =>
    typeof one === "number" ? Number(one.toPrecision(4)) : one;
  console.log(`${name}: ${JSON.stringify(value, rounded)}`);
}

if (require.main === module) {
  for (const name of PATHWAYS) {
    const run = runPathway(name);
    const rise = (year: number): unknown[] =>
      [50, 17, 83].map((p) => run.seaLevel.column(`rise_p${p}`).iat(year - REPORTED_YEARS[0]));
    print(name, { warming: run.meanWarming(2081, 2100), 2050: rise(2050), 2100: rise(2100) });
  }
  print("Rise from 1901 to 2018", pastRise());
  print("2019", in2019());
  print("TCRE", tcre());
  print("Pulses", { ch4: pulse("ch4"), n2o: pulse("n2o") });
  const chances = [0.5, 0.67, 0.83];
  print("Budgets", {
    1.5: chances.map((chance) => budget(1.5, chance, "ssp119")),
    2: chances.map((chance) => budget(2, chance, "ssp126")),
  });
  print("Methane pledge", { ssp245: methanePledge("ssp245"), ssp370: methanePledge("ssp370") });
  print("Half the sulphur", halvedSulphur());
}
