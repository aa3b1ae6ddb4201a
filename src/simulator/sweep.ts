import { checkNotEmpty, checkNumber, checkObject, reject } from "../common/check";
import { buildFrame, type DataFrame } from "../frames/frame";
import { isScenarioRun, type ScenarioRun } from "./run-scenario";

/** The highest temperature that any country has in one of a run's states. */
export const hottest = (temperatures: readonly number[]): number | null =>
  temperatures.at(-1) ?? null;

/**
 * Makes a run for every pair of values of two parameters. The frame has a row for each: the two
 * parameters under their own names, `peak_temperature`, and `catastrophe_year`, which is missing
 * where catastrophe was averted.
 *
 * @example
 * sweep({ threshold: [40, 99], step: [0.1, 5] }, ({ threshold, step }) =>
 *   runScenario([{ name: "Solo", policy: () => new TemperaturePanic(10, threshold, step) }], 200),
 * ).shape // [4, 4]
 */
export function sweep<Name extends string>(
  parameters: Readonly<Record<Name, readonly number[]>>,
  run: (values: Record<Name, number>) => ScenarioRun,
): DataFrame {
  const allowed = "an object with two arrays of numbers";
  checkObject("parameters", parameters, allowed);
  const names = Object.keys(parameters) as Name[];
  if (names.length !== 2) reject("parameters", allowed, parameters);
  for (const name of names) {
    checkNotEmpty(name, parameters[name], "number");
    parameters[name].forEach((value, i) => checkNumber(`${name}[${i}]`, value));
  }

  const [first, second] = names;
  const rows = parameters[first].flatMap((a) =>
    parameters[second].map((b) => {
      const result = run({ [first]: a, [second]: b } as Record<Name, number>);
      if (!isScenarioRun(result)) reject("What run returns", "the result of runScenario", result);
      const peak = result.states.reduce(
        (most, state) => Math.max(most, hottest(state.temperatures) ?? NaN),
        -Infinity,
      );
      return [a, b, peak, result.catastropheYear];
    }),
  );
  return buildFrame([first, second, "peak_temperature", "catastrophe_year"], rows);
}
