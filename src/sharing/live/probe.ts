/** Samples of what controls show in the kernel. A rehearsal must give the same. */
import { PLOTLY_MIME } from "../../display/chart";
import { openPanels, type LivePanel } from "../../display/controls/open-panels";
import { display } from "../../display/output";
import { drawAt, plainControl, type Drawing, type PlainControl } from "./controls";
import { singleMoves, startOf } from "./settings";

export const PROBES_MIME = "application/vnd.climate-lab.probes+json";

/** For one panel's single moves. */
const LIMIT_SECONDS = 10;

export interface Sample {
  values: number[];
  content: string;
}

export interface Probe {
  mark: string;
  controls: PlainControl[];
  samples: Sample[];
}

/** Without spaces and ruled lines, in which one version of Node differs from the next. */
export function contentOf({ bundles, error }: Drawing): string {
  const shown = error === undefined ? bundles : [];
  const texts = shown.map((bundle) => JSON.stringify(bundle[PLOTLY_MIME] ?? bundle["text/plain"]));
  return texts.join().replace(/\\n|[\s\u2500-\u257f]/g, "");
}

async function probe(panel: LivePanel): Promise<Probe> {
  const controls = panel.settings.map(plainControl);
  const samples: Sample[] = [];
  async function take(values: number[]): Promise<void> {
    samples.push({ values, content: contentOf(await drawAt(panel, values)) });
  }

  await take(controls.map(({ min }) => min));
  await take(controls.map(({ max }) => max));
  const deadline = performance.now() + LIMIT_SECONDS * 1000;
  for (const [, values] of singleMoves(controls)) {
    if (performance.now() < deadline) await take(values);
  }
  // Last, so that a file which `render` writes is left as a run leaves it.
  await take(startOf(controls));
  return { mark: panel.mark, controls, samples };
}

/** The kernel runs this after the notebook's last cell. */
export async function displayProbes(): Promise<void> {
  const probes: Probe[] = [];
  for (const panel of openPanels()) probes.push(await probe(panel));
  display({ [PROBES_MIME]: { probes } });
}
