/** The public names of this folder. */
export { calibratedMembers } from "./calibrated-members";
export { compareWithIpcc } from "./compare-with-ipcc";
export type { Drivers, GasEmissions } from "./drivers";
export { runGases, type GasRun } from "./gases";
export type { Member } from "./member";
export { observedClimate } from "./observations";
export { PATHWAYS, type PathwayName } from "./pathways";
export { phaseIn } from "./phase-in";
export { Pledge, type PledgeTerms } from "./pledge";
export type { FullProjection, Projection } from "./projection";
export { runCountries, type CountriesOptions, type CountriesProjection } from "./run-countries";
export { runEnsemble, type MemberRun } from "./run-ensemble";
export {
  projectPathway,
  runPathway,
  type PathwayOptions,
  type PathwayWarming,
} from "./run-pathway";
export type { Adjustment, Adjustments } from "./scenario";
export type { Spread } from "./spread";
export type { PolicyMaker } from "./starting-world";
export { summitGroupOf, type SummitGroup } from "./summit-groups";
