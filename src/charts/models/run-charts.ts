/** Charts of runs in the classroom world. */
import { checkObject, quote, reject } from "../../common/check";
import { isScenarioRun, type ScenarioRun, type WorldState } from "../../simulator/run-scenario";
import { hottest } from "../../simulator/sweep";
import type { Chart } from "../core/chart";
import { checkChartOptions, headingOf, type ColorOptions } from "../core/options";
import type { Series } from "../data/series";
import { linePanel } from "../kinds/line-chart";

export const SIMULATOR = "the classroom simulator (a made-up world)";

function checkRun(name: string, run: ScenarioRun): void {
  if (!isScenarioRun(run)) reject(name, "the result of runScenario", run);
}

function lineOf(name: string, run: ScenarioRun, y: (state: WorldState) => number | null): Series {
  return { name, x: run.states.map(({ year }) => year), y: run.states.map(y) };
}

function chartOf(series: Series[], yLabel: string, tops: number[], options: ColorOptions): Chart {
  checkChartOptions(options, ["colors"]);
  const limits = Object.fromEntries(tops.map((top) => [`Catastrophe at ${top}°`, top]));
  const panel = linePanel({ series, xLabel: "Year", yLabel, notes: [] }, { ...options, limits });
  return { ...headingOf({ source: SIMULATOR, ...options }), panels: [panel] };
}

export function makeTemperatureChart(run: ScenarioRun, options: ColorOptions): Chart {
  checkRun("run", run);
  const lines = run.countries.map((name, i) => lineOf(name, run, (state) => state.temperatures[i]));
  return chartOf(lines, "Temperature (degrees)", [run.maxTemperature], options);
}

export function makeEmissionsChart(run: ScenarioRun, options: ColorOptions): Chart {
  checkRun("run", run);
  const lines = run.countries.map((name, i) =>
    lineOf(name, run, ({ emissions }) => emissions?.[i] ?? null),
  );
  return chartOf(lines, "Emissions (ppm of BAd a year)", [], options);
}

export function makeScenariosChart(
  runs: Record<string, ScenarioRun>,
  options: ColorOptions,
): Chart {
  checkObject("runs", runs, "an object with a run under each name");
  const lines = Object.entries(runs).map(([name, run]) => {
    checkRun(`The run ${quote(name)}`, run);
    return lineOf(name, run, ({ temperatures }) => hottest(temperatures));
  });
  const limits = Object.values(runs).map(({ maxTemperature }) => maxTemperature);
  return chartOf(lines, "Hottest country (degrees)", limits, options);
}
