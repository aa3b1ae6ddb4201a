/** The public names. docs/api.md lists them. */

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
export { autohierarchy, type Hierarchy } from "./toolbox/autohierarchy";
export { BST, type SearchKey } from "./toolbox/bst";
export { commonChars } from "./toolbox/common-chars";
export { extractPalette, type Palette, type PaletteColor } from "./toolbox/extract-palette";
export { loadTree } from "./toolbox/load-tree";
export { sampleImage } from "./toolbox/sample-image";
export { saveTree } from "./toolbox/save-tree";
export { TreeNode, type TreeKey } from "./toolbox/tree-node";
export { formatNumber } from "./common/format-number";
export { say, show } from "./display/show";
export type { Controls, ControlValues } from "./display/controls/control";
export { interact } from "./display/controls/interact";
export * from "./frames/public";
export * from "./formats/public";
export * from "./countries/public";
export * from "./earth/public";
export * from "./charts/public";
export * from "./coursework/public";
export * from "./display/pictures/public";
