/** Charts of your data. Each call makes a `Chart` in `kinds`, and draws it. */
import type { AnyFrame, Series } from "../frames/frame";
import { makeAreaChart, type AreaChartOptions } from "./kinds/area-chart";
import { makeBarChart, type BarChartOptions } from "./kinds/bar-chart";
import { makeBoxChart, type BoxChartOptions } from "./kinds/box-chart";
import { makeHeatMap, type HeatMapOptions } from "./kinds/heat-map";
import { makeHistogram, type HistogramOptions } from "./kinds/histogram";
import { makeLineChart, type LineChartOptions } from "./kinds/line-chart";
import { makeRangeChart, type RangeChartOptions } from "./kinds/range-chart";
import { makeScatterChart, type ScatterChartOptions } from "./kinds/scatter-chart";
import { makeStripesChart, type StripesChartOptions } from "./kinds/stripes-chart";
import { makeTreemap, type TreemapOptions } from "./kinds/treemap";
import { draw } from "./plotly/draw";
import type { Figure } from "./plotly/types";

/**
 * A line chart of a frame's columns, with a break where a value is missing. An `x` such as
 * 20170101 or "30/01/2021" is drawn as dates. A wide table, which has a column for each year, needs
 * no `x` and `y`, and gives a line for each row. A series is drawn against its labels.
 *
 * @throws If a column is unknown, or a `y` column is not numbers.
 * @example lineChart(toFrame(answer2(rows)), { x: "year", y: "energy_co2_emissions" })
 */
export function lineChart(frame: AnyFrame | Series, options: LineChartOptions = {}): Figure {
  return draw(makeLineChart(frame, options));
}

/**
 * Areas stacked on each other, for the parts of a total: one for each `y` column, or for each value
 * of `by`. Negative values hang below the axis, and a missing one has no height. An aggregate, such
 * as World, is left out beside areas that it holds. Notes under the title tell of both.
 *
 * @throws If a column is unknown, a `y` column is not numbers, or an area has two values at one x.
 * @example areaChart(continents, { x: "year", y: "energy_co2_emissions", by: "country" })
 */
export function areaChart(frame: AnyFrame, options: AreaChartOptions = {}): Figure {
  return draw(makeAreaChart(frame, options));
}

/**
 * A bar for each row of a frame, from top to bottom, lying flat so that long names can be read.
 * With `colors`, the bars take them in turn, unless one is the `highlight`.
 *
 * @throws If a column is unknown, or `y` is not numbers.
 * @example barChart(toFrame(answer3(rows)), { x: "country", y: "energy_co2_emissions" })
 */
export function barChart(frame: AnyFrame, options: BarChartOptions): Figure {
  return draw(makeBarChart(frame, options));
}

/**
 * A dot for each row. A note under the title counts the rows that cannot be drawn, because a value
 * is missing or is 0 or less on a log axis.
 *
 * @throws If a column is unknown, `y` is not numbers, or a size is negative.
 * @example scatterChart(frame, { x: "gdp", y: "co2", by: "continent", size: "people", log: true, trend: true })
 */
export function scatterChart(frame: AnyFrame, options: ScatterChartOptions): Figure {
  return draw(makeScatterChart(frame, options));
}

/**
 * How many rows have their value in each of a run of equal bins. A bin holds its lower edge. All
 * groups and panels have the same bins, and a note counts the rows that have no value.
 *
 * @throws If `x` is unknown, or holds no numbers.
 * @example histogram(in2020, { x: "energy_co2_emissions_per_capita", binWidth: 2 })
 */
export function histogram(frame: AnyFrame, options: HistogramOptions): Figure {
  return draw(makeHistogram(frame, options));
}

/**
 * A box for each value of `by`, which holds the middle half of its values and has a line at their
 * median. Whiskers reach the last values within 1.5 box heights, and the rest are dots.
 *
 * @throws If a column is unknown, or `y` is not numbers.
 * @example boxChart(weather, { y: "rain", by: "month" })
 */
export function boxChart(frame: AnyFrame, options: BoxChartOptions): Figure {
  return draw(makeBoxChart(frame, options));
}

/**
 * A wide table with a colour for each number, as `pivot` or `corr` gives. Numbers on both sides of 0
 * run from blue through white to red, and others from pale to dark. A missing value is grey.
 *
 * @throws If two rows have one name, or there are no numbers.
 * @example heatMap(co2.pivot({ index: "year", columns: "month", values: "co2" }))
 */
export function heatMap(frame: AnyFrame, options: HeatMapOptions = {}): Figure {
  return draw(makeHeatMap(frame, options));
}

/**
 * Warming stripes: a stripe for each year or date, blue below the mean of the reference period and
 * red above it, on a scale that reaches as far each way. A missing value is grey.
 *
 * @throws If an `x` is there twice, or no value is in the reference period.
 * @example stripesChart(observedClimate(), { x: "year", y: "warming", reference: [1961, 1990] })
 */
export function stripesChart(frame: AnyFrame, options: StripesChartOptions): Figure {
  return draw(makeStripesChart(frame, options));
}

/**
 * For each row, medians as dots with whiskers from the 5% to the 95% point.
 *
 * @example rangeChart(compareWithIpcc(), { x: "pathway", y: { model: "This model", ipcc: "IPCC" } })
 */
export function rangeChart(frame: AnyFrame, options: RangeChartOptions): Figure {
  return draw(makeRangeChart(frame, options));
}

/**
 * Nested boxes whose areas are the numbers in a nested record, such as an `autohierarchy`.
 *
 * @throws If a leaf is not a number, 0 or more.
 * @example treemap({ Europe: { France: 267, Spain: 199 }, Asia: { Japan: 1014 } }, { unit: "Mt" })
 */
export function treemap(hierarchy: object, options: TreemapOptions = {}): Figure {
  return draw(makeTreemap(hierarchy, options));
}
