/** The public names. docs/api.md lists them. */

export { formatNumber } from "./common/format-number";

export { danfo } from "./frames/danfo/load";
export { makeFrame, type AnyFrame, type DataFrame, type Series } from "./frames/frame";
export { linearFit, type LinearFit } from "./frames/linear-fit";
export { regression, type Regression } from "./frames/regression";
export { toDatetime } from "./frames/to-datetime";

export { fetchFrame, type FetchFrameOptions } from "./formats/fetch-frame";
export { mergeCsv, type MergeOptions, type MergeSummary } from "./formats/merge-csv";
export { notesOf } from "./formats/notes-of";
export { readFrame } from "./formats/read-frame";
export type { ReadFrameOptions } from "./formats/read-options";
export { sampleFile } from "./formats/sample-file";

export { continentOf, countryCode, type Continent } from "./countries/countries";

export { AGGREGATES, withoutAggregates } from "./emissions/aggregates";
export {
  answer1,
  answer2,
  answer3,
  answer4,
  answer5,
  answer6,
  answer7,
  type CountryAndYear,
  type GrowthOptions,
  type ProjectionOptions,
} from "./emissions/answers";
export { filterRows, type Comparison } from "./emissions/filter-rows";
export { loadEmissions, type Emissions, type EmissionsSource } from "./emissions/load-emissions";
export { projectGrowth } from "./emissions/project-growth";
export { readCsvLines } from "./emissions/read-csv-lines";
export { parseRow, type Field, type Measurement, type Row } from "./emissions/row";
export { fromArray, listlen, toArray, type RowList, type RowNode } from "./emissions/row-list";
export { toFrame } from "./emissions/to-frame";

export { exampleRegionConditions } from "./regions/examples";
export { area, globeRect, type GlobeRect } from "./regions/globe-rect";
export { densest, emissionsPerCapita, emissionsPerSquareKm } from "./regions/measures";
export {
  GROWTH_RATES_2024,
  GROWTH_RATES_2025,
  projectCondition,
  type GrowthRates,
} from "./regions/project-condition";
export {
  region,
  regionCondition,
  type Region,
  type RegionCondition,
  type Terrain,
} from "./regions/region";
export { regionsFrame } from "./regions/regions-frame";

export type { Grid } from "./grids/grid";
export type { GridMeanOptions, GridPeriod, ReadGridOptions } from "./grids/options";
export { readGrid } from "./grids/read-grid";

export { Baseline, NeighborAverage, Reducing, TemperaturePanic } from "./simulator/policies";
export type { Policy, PolicyContext } from "./simulator/policy";
export {
  runScenario,
  type Scenario,
  type ScenarioRun,
  type WorldState,
} from "./simulator/run-scenario";
export { Simulator, type CountryReport, type SimulatorOptions } from "./simulator/simulator";
export { sweep } from "./simulator/sweep";

export { calibratedMembers } from "./earth/calibrated-members";
export { compareWithIpcc } from "./earth/compare-with-ipcc";
export type { Drivers, GasEmissions } from "./earth/drivers";
export { runGases, type GasRun } from "./earth/gases";
export type { Member } from "./earth/member";
export { observedClimate } from "./earth/observations";
export { PATHWAYS, type PathwayName } from "./earth/pathways";
export { phaseIn } from "./earth/phase-in";
export { Pledge, type PledgeTerms } from "./earth/pledge";
export type { FullProjection, Projection } from "./earth/projection";
export {
  runCountries,
  type CountriesOptions,
  type CountriesProjection,
} from "./earth/run-countries";
export { runEnsemble, type MemberRun } from "./earth/run-ensemble";
export {
  projectPathway,
  runPathway,
  type PathwayOptions,
  type PathwayWarming,
} from "./earth/run-pathway";
export type { Adjustment, Adjustments } from "./earth/scenario";
export type { Spread } from "./earth/spread";
export type { PolicyMaker } from "./earth/starting-world";
export { summitGroupOf, type SummitGroup } from "./earth/summit-groups";

export { autohierarchy, type Hierarchy } from "./toolbox/autohierarchy";
export { BST, type SearchKey } from "./toolbox/bst";
export { commonChars } from "./toolbox/common-chars";
export { extractPalette, type Palette, type PaletteColor } from "./toolbox/extract-palette";
export { loadTree } from "./toolbox/load-tree";
export { sampleImage } from "./toolbox/sample-image";
export { saveTree } from "./toolbox/save-tree";
export { TreeNode, type TreeKey } from "./toolbox/tree-node";

export type { ChartOptions } from "./charts/core/options";
export { facet, type FacetOptions } from "./charts/facet";
export { figure, type Figure, type PlotlyObject } from "./charts/figure";
export {
  areaChart,
  barChart,
  boxChart,
  heatMap,
  histogram,
  lineChart,
  rangeChart,
  scatterChart,
  stripesChart,
  treemap,
} from "./charts/frame-charts";
export type { AreaChartOptions } from "./charts/kinds/area-chart";
export type { BarChartOptions } from "./charts/kinds/bar-chart";
export type { BoxChartOptions } from "./charts/kinds/box-chart";
export type { GridMapOptions } from "./charts/kinds/grid-map";
export type { HeatMapOptions } from "./charts/kinds/heat-map";
export type { HistogramOptions } from "./charts/kinds/histogram";
export type { LineChartOptions } from "./charts/kinds/line-chart";
export type { RangeChartOptions } from "./charts/kinds/range-chart";
export type { RegionMapOptions } from "./charts/kinds/region-map";
export type { ScatterChartOptions } from "./charts/kinds/scatter-chart";
export type { StripesChartOptions } from "./charts/kinds/stripes-chart";
export type { TreemapOptions } from "./charts/kinds/treemap";
export type { WorldMapOptions } from "./charts/kinds/world-map";
export { gridMap, regionMap, worldMap } from "./charts/maps";
export {
  emissionsChart,
  fanChart,
  scenariosChart,
  sweepChart,
  temperatureChart,
} from "./charts/model-charts";
export type { FanChartOptions } from "./charts/models/fan-chart";
export type { SweepChartOptions } from "./charts/models/sweep-chart";

export type { Controls, ControlValues } from "./display/controls/control";
export { interact } from "./display/controls/interact";
export { saveChart, type SaveChartOptions } from "./display/pictures/save-chart";
export { say, show } from "./display/show";

export { check, type CheckOptions } from "./coursework/check";
