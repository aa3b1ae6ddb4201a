/** The public names of this folder. */
export { calibratedMembers } from "./calibrated-members";
export type { Drivers, MemberRun } from "./climate";
export { compareWithIpcc } from "./compare-with-ipcc";
export type { Member } from "./member";
export { observedClimate } from "./observations";
export { PATHWAYS, type PathwayName } from "./pathways";
export { Pledge, type PledgeTerms } from "./pledge";
export type { Projection } from "./projection";
export { runCountries, type CountriesOptions, type CountriesProjection } from "./run-countries";
export { runEnsemble } from "./run-ensemble";
export { projectPathway, runPathway, type PathwayWarming } from "./run-pathway";
export type { Spread } from "./spread";
export type { PolicyMaker } from "./starting-world";
