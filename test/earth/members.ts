import { calibratedMembers } from "climate-lab";

/** °C for twice the CO2, in equilibrium. */
export const sensitivityOf = (member) =>
  (member.co2ForcingScale * 5.35 * Math.LN2) / member.heatTransfer[0];

export const coolToHot = calibratedMembers().toSorted(
  (a, b) => sensitivityOf(a) - sensitivityOf(b),
);
