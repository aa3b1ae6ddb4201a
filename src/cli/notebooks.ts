/** The commands that take notebooks. */
import { join, relative } from "node:path";
import { messageOf, reject } from "../common/check";
import { commandFor } from "../common/command";
import { findWorkspace } from "../common/paths";
import { clearNotebook } from "../workspace/clear-notebook";
import { notebooksIn } from "../workspace/notebooks";
import { runNotebooks } from "../workspace/run-notebooks";

export interface RunFlags {
  out?: string;
  pdf?: boolean;
  timeout?: string;
}

function namedOrAll(named: string[], workspace: string): string[] {
  const notebooks =
    named.length > 0 ? named : notebooksIn(workspace).map((path) => relative(".", path));
  if (notebooks.length > 0) return notebooks;
  throw new Error(
    `There are no notebooks in ${join(workspace, "notebooks")}. Name one, or make a workspace with: ${commandFor(".")} init DIR`,
  );
}

function secondsOf(text: string): number {
  const seconds = Number(text);
  // Python's timers take no more than some weeks.
  if (!(seconds > 0 && seconds <= 1e6))
    reject("--timeout", "a number of seconds above 0, up to 1000000", text);
  return seconds;
}

export async function run(named: string[], { out, pdf, timeout }: RunFlags): Promise<void> {
  const options = { pdf, timeout: timeout === undefined ? undefined : secondsOf(timeout) };
  const workspace = findWorkspace();
  const notebooks = namedOrAll(named, workspace);
  const outDir = out ?? (relative(".", join(workspace, "reports")) || ".");
  const failed = await runNotebooks(workspace, notebooks, outDir, options);
  if (failed.length > 0)
    throw new Error(
      `${failed.length} of ${notebooks.length} notebooks failed: ${failed.join(", ")}`,
    );
}

export function clear(named: string[]): void {
  for (const path of namedOrAll(named, findWorkspace())) {
    try {
      console.log(clearNotebook(path) ? `Cleared ${path}` : `${path} has no outputs`);
    } catch (error) {
      console.error(`climate-lab: ${messageOf(error)}`);
      process.exitCode = 1;
    }
  }
}
