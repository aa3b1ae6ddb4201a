/** Charts of runs in the classroom world. */
import { checkObject, quote, reject } from "../../common/check";
import { isScenarioRun, type ScenarioRun, type WorldState } from "../../simulator/run-scenario";
import { hottest } from "../../simulator/sweep";
import type { Figure } from "../figure";
import { drawLines } from "../kinds/line-chart";
import type { Line } from "../data/series";
import { checkChartOptions, type ChartOptions, type ColorOptions } from "../core/options";

type Options = ChartOptions & ColorOptions;

function checkRun(name: string, run: ScenarioRun): void {
  if (!isScenarioRun(run)) reject(name, "the result of runScenario", run);
}

function lineOf(
  name: string,
  { states }: ScenarioRun,
  value: (state: WorldState) => number | null,
): Line {
  return { name, x: states.map(({ year }) => year), y: states.map(value) };
}

function draw(lines: Line[], yLabel: string, limits: number[], options: Options): Figure {
  checkChartOptions(options, ["colors"]);
  const marks = Object.fromEntries(limits.map((limit) => [`Catastrophe at ${limit}°`, limit]));
  return drawLines(lines, {
    source: "the classroom simulator (a made-up world)",
    ...options,
    xLabel: "Year",
    yLabel,
    limits: marks,
  });
}

/**
 * Each country's temperature over a run, with the limit marked.
 *
 * @example temperatureChart(runScenario(scenario, 100), { title: "The south burns first" })
 */
export function temperatureChart(run: ScenarioRun, options: Options = {}): Figure {
  checkRun("run", run);
  const lines = run.countries.map((name, i) =>
    lineOf(name, run, ({ temperatures }) => temperatures[i]),
  );
  return draw(lines, "Temperature (degrees)", [run.maxTemperature], options);
}

/**
 * Each country's emissions over a run.
 *
 * @example emissionsChart(runScenario(scenario, 100))
 */
export function emissionsChart(run: ScenarioRun, options: Options = {}): Figure {
  checkRun("run", run);
  const lines = run.countries.map((name, i) =>
    lineOf(name, run, ({ emissions }) => emissions?.[i] ?? null),
  );
  return draw(lines, "Emissions (ppm of BAd a year)", [], options);
}

/**
 * Several runs side by side, by name: the temperature of each one's hottest country.
 *
 * @example scenariosChart({ "Nobody acts": idle, "Everybody cuts": cutting })
 */
export function scenariosChart(
  runs: Readonly<Record<string, ScenarioRun>>,
  options: Options = {},
): Figure {
  checkObject("runs", runs, "an object with a run under each name");
  const lines = Object.entries(runs).map(([name, run]) => {
    checkRun(`The run ${quote(name)}`, run);
    return lineOf(name, run, ({ temperatures }) => hottest(temperatures));
  });
  return draw(
    lines,
    "Hottest country (degrees)",
    Object.values(runs).map(({ maxTemperature }) => maxTemperature),
    options,
  );
}
