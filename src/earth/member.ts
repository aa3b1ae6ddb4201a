import { checkNotEmpty, checkNumber, checkObject, checkPositive, reject } from "../common/check";

/** One plausible climate system. The spread over many members is the model's uncertainty. */
export interface Member {
  /** W yr m⁻² K⁻¹, of the surface, middle and deep layers. */
  readonly heatCapacity: readonly number[];
  /** W m⁻² K⁻¹: from the surface to space, to the middle layer, and from there to the deep. */
  readonly heatTransfer: readonly number[];
  /** How much more the deep ocean's heat uptake cools the surface than its size suggests. */
  readonly efficacy: number;
  /** Per year: how fast the forcing that the surface feels follows the true one. */
  readonly gamma: number;
  /** Years: the 100-year integral of a CO2 pulse's airborne share, before industry. */
  readonly r0: number;
  /** Years added to that for each Gt CO2 that land and sea have taken up. */
  readonly rUptake: number;
  /** Years added for each K of warming. */
  readonly rTemperature: number;
  /** Years added for each Gt CO2 in the air. */
  readonly rAirborne: number;
  readonly co2ForcingScale: number;
  /** ppm. */
  readonly preindustrialCo2: number;
  /** How strong aerosols are, against the pathways' estimate. Default: 1. */
  readonly aerosolScale?: number;
}

const LAYERED = ["heatCapacity", "heatTransfer"] as const;
const POSITIVE = ["efficacy", "gamma", "co2ForcingScale", "preindustrialCo2"] as const;
const ANY_SIGN = ["r0", "rUptake", "rTemperature", "rAirborne"] as const;

function checkMember(member: Member, name: string): void {
  checkObject(name, member, "a Member");
  for (const field of LAYERED) {
    if (member[field]?.length !== 3) reject(`${name}.${field}`, "three numbers", member[field]);
    for (let i = 0; i < 3; i++) checkPositive(`${name}.${field}[${i}]`, member[field][i]);
  }
  for (const field of POSITIVE) checkPositive(`${name}.${field}`, member[field]);
  for (const field of ANY_SIGN) checkNumber(`${name}.${field}`, member[field]);
  checkNumber(`${name}.aerosolScale`, member.aerosolScale ?? 1);
}

export function checkMembers(members: readonly Member[]): void {
  checkNotEmpty("members", members, "Member");
  members.forEach((member, i) => checkMember(member, `members[${i}]`));
}
