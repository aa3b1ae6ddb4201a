/** Runs a notebook from top to bottom in its kernel, and then samples its controls there. */
import { parseNotebook, type Cell, type Notebook } from "../workspace/notebook-file";
import { runStep, type Job } from "./job";
import { panelId } from "./live/panel-id";
import { PROBES_MIME, type Probe } from "./live/probe";

/** One call of `interact`, as the kernel had it. */
export interface Panel extends Probe {
  id: string;
  cell: number;
}

const LAST_CELL = 'await (await import("climate-lab/dist/sharing/live/probe.js")).displayProbes();';

/** A notebook file may hold text as an array of lines. */
export function htmlIn(output: NonNullable<Cell["outputs"]>[number]): string {
  return [(output.data?.["text/html"] as string | string[] | undefined) ?? ""].flat().join("");
}

function panelsIn({ outputs = [] }: Cell, cell: number, probes: readonly Probe[]): Panel[] {
  return probes
    .filter(({ mark }) => outputs.some((output) => htmlIn(output).includes(`${mark}-controls`)))
    .map((probe, nth) => ({ ...probe, id: panelId(cell, nth), cell }));
}

/** @throws If a cell fails, naming it. */
export async function runInKernel(job: Job): Promise<{ notebook: Notebook; panels: Panel[] }> {
  const copy = await runStep(job, job.notebook, "run", job.kernel, LAST_CELL);
  const notebook = parseNotebook(copy, job.name);
  const last = notebook.cells.pop()!.outputs!.find(({ data }) => data?.[PROBES_MIME])!;
  const { probes } = last.data![PROBES_MIME] as { probes: Probe[] };
  return { notebook, panels: notebook.cells.flatMap((cell, i) => panelsIn(cell, i, probes)) };
}
