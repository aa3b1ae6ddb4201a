/** Making room for a run's files, without losing anything that a run did not write. */
import { createHash } from "node:crypto";
import { existsSync, renameSync, rmSync } from "node:fs";
import { readInput } from "../common/files";
import { parseNotebook, type Notebook } from "./notebook-file";

export interface Plan {
  source: string;
  copy: string;
  report: string;
  pdf?: string;
}

/** In a copy's metadata: the fingerprint of its cells as they were run. */
const STAMP = "climate_lab_run";

function fingerprintOf({ cells }: Notebook): string {
  const texts = cells.map(({ source }) => [source].flat().join(""));
  return createHash("sha256").update(JSON.stringify(texts)).digest("hex");
}

export function stamp(copy: Notebook): void {
  copy.metadata = { ...copy.metadata, [STAMP]: fingerprintOf(copy) };
}

function notebookAt(path: string): Notebook | undefined {
  try {
    return parseNotebook(String(readInput(path)), path);
  } catch {
    return undefined;
  }
}

/** Whether the copy holds nobody's work. Version 0.1.0 left no stamp, just the same cells and a report. */
function isFromARun({ source, copy, report }: Plan): boolean {
  const [found, notebook] = [copy, source].map(notebookAt);
  if (!found) return false;
  const unstamped = notebook && existsSync(report) ? fingerprintOf(notebook) : undefined;
  return (found.metadata?.[STAMP] ?? unstamped) === fingerprintOf(found);
}

/** An earlier run's files must not pass for this one's. Any that may hold the user's work are renamed. */
export function makeRoomFor(plan: Plan): void {
  const files = [plan.copy, plan.report, plan.pdf ?? []].flat().filter((path) => existsSync(path));
  if (isFromARun(plan)) return files.forEach((path) => rmSync(path));
  const kept = (path: string, n: number): string => path.replace(/\.\w+$/, `.kept-${n}$&`);
  let n = 1;
  while (files.some((path) => existsSync(kept(path, n)))) n++;
  for (const path of files) {
    renameSync(path, kept(path, n));
    console.error(`climate-lab: ${path} may hold your own work, so it is kept as ${kept(path, n)}`);
  }
}
