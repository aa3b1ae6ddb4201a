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

/**
 * A "copy" from a run holds nobody's work. One that was edited since is "doubtful", and so is what
 * only looks like a copy: version 0.1.0 left no stamp, just a report beside a notebook run from the top.
 */
function kindOf({ source, copy, report }: Plan): "copy" | "doubtful" | "other" {
  const [found, notebook] = [copy, source].map(notebookAt);
  if (!found) return "other";
  const stamped = found.metadata?.[STAMP];
  if (stamped !== undefined) return stamped === fingerprintOf(found) ? "copy" : "doubtful";
  if (notebook && fingerprintOf(notebook) === fingerprintOf(found))
    return existsSync(report) ? "copy" : "doubtful";
  const isInOrder = found.cells
    .flatMap(({ execution_count }) => execution_count ?? [])
    .every((count, i) => count === i + 1);
  return isInOrder && existsSync(report) ? "doubtful" : "other";
}

const filesOf = ({ copy, report, pdf }: Plan): string[] =>
  [copy, report, pdf ?? []].flat().filter((path) => existsSync(path));

/** @throws If a file is in the way that no run can have written. */
export function checkRoomFor(plan: Plan): void {
  // What nbconvert and Chromium put into all that they write.
  const isOutput = (path: string): boolean =>
    path === plan.copy
      ? kindOf(plan) !== "other"
      : readInput(path).includes(path === plan.report ? "jp-Notebook" : "Skia/PDF");
  const other = filesOf(plan).find((path) => !isOutput(path));
  if (other)
    throw new Error(
      `Running ${plan.source} would replace ${other}, which is not from an earlier run. Move it, or choose another folder with --out.`,
    );
}

/** An earlier run's files must not pass for this one's. Any that may hold the user's work are renamed. */
export function makeRoomFor(plan: Plan): void {
  const files = filesOf(plan);
  if (kindOf(plan) === "copy") return files.forEach((path) => rmSync(path));
  const kept = (path: string, n: number): string => path.replace(/\.\w+$/, `.kept-${n}$&`);
  let n = 1;
  while (files.some((path) => existsSync(kept(path, n)))) n++;
  for (const path of files) {
    renameSync(path, kept(path, n));
    console.error(`climate-lab: ${path} may hold your own work, so it is kept as ${kept(path, n)}`);
  }
}
