/** Moves a panel's controls in a rehearsal, so that what only other settings read is on the tape too. */
import type { Bundle } from "../../display/html";
import type { PlainControl } from "../live/controls";
import { combinations, singleMoves, startOf } from "../live/settings";
import type { Rehearsal } from "./rehearsal";

/** For one panel. */
const LIMIT_SECONDS = 60;
const MAX_COMBINATIONS = 2000;

/**
 * Each control is first moved alone. Those that then lead to other files are tried in every
 * combination. It says whether all that was done within the limits.
 */
export async function trySettings(
  rehearsal: Rehearsal,
  { id, controls }: { id: string; controls: readonly PlainControl[] },
  onDrawn: (bundles: Bundle[]) => void,
): Promise<boolean> {
  const deadline = performance.now() + LIMIT_SECONDS * 1000;
  async function filesReadAt(values: number[]): Promise<string> {
    rehearsal.touched.clear();
    onDrawn((await rehearsal.draw(id, values)).bundles);
    return [...rehearsal.touched].join();
  }

  const usual = await filesReadAt(startOf(controls));
  const choosing = new Set<PlainControl>();
  for (const [control, values] of singleMoves(controls)) {
    if (performance.now() > deadline) return false;
    if ((await filesReadAt(values)) !== usual) choosing.add(control);
  }

  let tried = 0;
  for (const values of choosing.size > 0 ? combinations(controls, choosing) : []) {
    if (performance.now() > deadline || ++tried > MAX_COMBINATIONS) return false;
    await filesReadAt(values);
  }
  return true;
}
