/** Charts of runs and projections. Each call makes a `Chart` in `models`, and draws it. */
import type { AnyFrame } from "../frames/frame";
import type { ScenarioRun } from "../simulator/run-scenario";
import type { ColorOptions } from "./core/options";
import { makeFanChart, type FanChartOptions, type Projections } from "./models/fan-chart";
import { makeEmissionsChart, makeScenariosChart, makeTemperatureChart } from "./models/run-charts";
import { makeSweepChart, type SweepChartOptions } from "./models/sweep-chart";
import { draw } from "./plotly/draw";
import type { Figure } from "./plotly/types";

/**
 * Projections by name, each as its median inside a band from the 5% to the 95% point, and named at
 * its end. With more than three, only the outer two have bands, and bars give each one's last range.
 *
 * @throws If a value is not a projection, or lacks what `y` asks for.
 * @example fanChart({ "SSP1-2.6": runPathway("ssp126") }, { from: 1950, observed: observedClimate() })
 */
export function fanChart(projections: Projections, options: FanChartOptions = {}): Figure {
  return draw(makeFanChart(projections, options));
}

/**
 * Each country's temperature over a run, with the limit marked.
 *
 * @example temperatureChart(runScenario(scenario, 100), { title: "The south burns first" })
 */
export function temperatureChart(run: ScenarioRun, options: ColorOptions = {}): Figure {
  return draw(makeTemperatureChart(run, options));
}

/**
 * Each country's emissions over a run.
 *
 * @example emissionsChart(runScenario(scenario, 100))
 */
export function emissionsChart(run: ScenarioRun, options: ColorOptions = {}): Figure {
  return draw(makeEmissionsChart(run, options));
}

/**
 * Several runs side by side, by name: the temperature of each one's hottest country.
 *
 * @example scenariosChart({ "Nobody acts": idle, "Everybody cuts": cutting })
 */
export function scenariosChart(
  runs: Record<string, ScenarioRun>,
  options: ColorOptions = {},
): Figure {
  return draw(makeScenariosChart(runs, options));
}

/**
 * A heat map of what `sweep` found: the peak temperature where catastrophe was averted, darker for
 * hotter, and darkest of all, with its year, where it was not.
 *
 * @example sweepChart(sweep({ threshold: [50, 70], step: [0.1, 1] }, run))
 */
export function sweepChart(frame: AnyFrame, options: SweepChartOptions = {}): Figure {
  return draw(makeSweepChart(frame, options));
}
