/** Three quarters of a run are the past, which a slider does not change. So the last past is kept. */
import { calibratedMembers } from "./calibrated-members";
import { Climate, type ClimateInputs } from "./climate";
import type { Member } from "./member";
import { FIRST_YEAR } from "./pathways";

let kept: { key: number[]; climates: Climate[] } | undefined;

/** A new climate for each member, run through the first `years` years of `inputs`. */
export function climatesAfter(
  members: readonly Member[],
  inputs: ClimateInputs,
  years: number,
): Climate[] {
  const run = (): Climate[] =>
    members.map((member) => new Climate(member, inputs, FIRST_YEAR).runTo(years));
  // The shipped members are frozen. Any others may have changed since the last call.
  if (members !== calibratedMembers()) return run();

  const { emissions, otherForcing, aerosolForcing } = inputs;
  const key = [emissions, otherForcing, aerosolForcing].flatMap((series) => [
    ...series.subarray(0, years),
  ]);
  if (kept?.key.length !== key.length || kept.key.some((value, i) => value !== key[i]))
    kept = { key, climates: run() };
  return kept.climates.map((past, i) => new Climate(members[i], inputs, FIRST_YEAR, past));
}
