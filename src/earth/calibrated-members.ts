import { lazy } from "../common/lazy";
import { readShippedData } from "../common/paths";
import type { Member } from "./member";

const load = lazy(() => {
  const { members } = readShippedData<{ members: Member[] }>("earth", "ensemble.json");
  for (const member of members)
    [member, member.heatCapacity, member.heatTransfer].forEach(Object.freeze);
  return Object.freeze(members);
});

/**
 * The ensemble that projections use. Together its members agree with observed warming and CO2, and
 * with the assessed range of climate sensitivity. Cool and hot ones are mixed evenly, so the first
 * 50, or every tenth, are a fair sample for a quick run.
 *
 * @example calibratedMembers().length // 500
 */
export function calibratedMembers(): readonly Member[] {
  return load();
}
