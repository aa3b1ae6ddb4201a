import { checkArray, checkInteger, quote, reject } from "../common/check";
import { lazy } from "../common/lazy";
import { buildFrame, type DataFrame } from "../frames/frame";
import { claimPolicy, type Policy } from "./policy";
import { Simulator, type SimulatorOptions } from "./simulator";

const MAX_YEARS = 100_000;

/** Countries from north to south. A policy is given as a function, so each run gets a fresh one. */
export type Scenario = readonly { readonly name: string; readonly policy: () => Policy }[];

/** The world at the start of a run, or after one more year. The arrays run from north to south. */
export interface WorldState {
  readonly year: number;
  /** ppm. */
  readonly bad: number;
  readonly temperatures: readonly number[];
  /** ppm emitted in the step to `year`, for which policies were told `year - 1`. Null at the start. */
  readonly emissions: readonly number[] | null;
}

/** What `runScenario` gives. `show(run)` plays it. */
export interface ScenarioRun {
  readonly countries: readonly string[];
  readonly maxTemperature: number;
  readonly states: readonly WorldState[];
  /** The year in which a country reached `maxTemperature`, or null if none did. */
  readonly catastropheYear: number | null;
  /** A row for each year and country: `year`, `bad`, `country`, `emissions`, `temperature`. */
  readonly history: DataFrame;
}

export function isScenarioRun(value: unknown): value is ScenarioRun {
  return (
    typeof value === "object" && value !== null && "states" in value && "catastropheYear" in value
  );
}

function stateOf(world: Simulator, emissions: number[] | null): WorldState {
  const temperatures = world.report().map(({ temperature }) => temperature);
  return Object.freeze({
    year: world.year,
    bad: world.bad,
    temperatures: Object.freeze(temperatures),
    emissions: Object.freeze(emissions),
  });
}

function historyOf(countries: readonly string[], states: readonly WorldState[]): DataFrame {
  const rows = states.flatMap(({ year, bad, emissions, temperatures }) =>
    countries.map((country, i) => [year, bad, country, emissions?.[i], temperatures[i]]),
  );
  return buildFrame(["year", "bad", "country", "emissions", "temperature"], rows);
}

/**
 * Runs a scenario in a new `Simulator` for `years` years, or until catastrophe. The same scenario
 * always gives the same run.
 *
 * @example
 * runScenario([{ name: "Solo", policy: () => new Baseline(10) }], 100).catastropheYear // 39
 */
export function runScenario(
  scenario: Scenario,
  years: number,
  options: SimulatorOptions = {},
): ScenarioRun {
  checkArray("scenario", scenario, "{ name, policy }");
  checkInteger("years", years, { min: 0, max: MAX_YEARS });
  const world = new Simulator(options);
  for (const { name, policy: makePolicy } of scenario) {
    if (typeof makePolicy !== "function")
      reject(
        `The policy of ${quote(name)}`,
        "a function such as () => new Baseline(2)",
        makePolicy,
      );
    const policy = makePolicy();
    claimPolicy(name, policy);
    world.addCountry(name, policy);
  }

  const states = [stateOf(world, null)];
  while (states.length <= years && !world.stopped) {
    world.advanceYear();
    states.push(stateOf(world, world.lastRates()));
  }

  const countries = Object.freeze(scenario.map(({ name }) => name));
  // A sweep makes hundreds of runs and reads none of their frames.
  const history = lazy(() => historyOf(countries, states));
  return Object.freeze({
    countries,
    maxTemperature: world.maxTemperature,
    states: Object.freeze(states),
    catastropheYear: world.stopped ? world.year : null,
    get history() {
      return history();
    },
  });
}
