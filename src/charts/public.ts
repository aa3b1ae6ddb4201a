/** The public names of this folder. */
export { areaChart, type AreaChartOptions } from "./area-chart";
export { barChart, type BarChartOptions } from "./bar-chart";
export { facet, type FacetOptions } from "./facet";
export { fanChart, type FanChartOptions } from "./fan-chart";
export { figure, type Figure, type PlotlyObject } from "./figure";
export { histogram, type HistogramOptions } from "./histogram";
export { lineChart, type LineChartOptions } from "./line-chart";
export { rangeChart, type RangeChartOptions } from "./range-chart";
export { regionMap, type RegionMapOptions } from "./region-map";
export { scatterChart, type ScatterChartOptions } from "./scatter-chart";
export { emissionsChart, scenariosChart, temperatureChart } from "./scenario-charts";
export type { ChartOptions } from "./style";
export { sweepChart, type SweepChartOptions } from "./sweep-chart";
export { treemap, type TreemapOptions } from "./treemap";
export { worldMap, type WorldMapOptions } from "./world-map";
