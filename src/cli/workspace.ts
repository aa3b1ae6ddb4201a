/** The commands that work with Jupyter. */
import { join, relative, resolve } from "node:path";
import { findWorkspace } from "../common/paths";
import { installKernel, type InstallOptions } from "../workspace/kernelspec";
import { openLab } from "../workspace/lab";
import { initWorkspace, notebooksIn } from "../workspace/notebooks";
import { runNotebooks } from "../workspace/run-notebooks";

export function init(folder: string): void {
  for (const { path, isNew } of initWorkspace(folder))
    console.log(isNew ? `Wrote ${path}` : `Kept ${path}, which was already there`);
  console.log(`To open them, run "climate-lab lab" in ${resolve(folder)}`);
}

export async function lab(args: string[]): Promise<void> {
  process.exitCode = await openLab(findWorkspace(), args);
}

export async function run(named: string[], { out }: { out?: string }): Promise<void> {
  const workspace = findWorkspace();
  const notebooks =
    named.length > 0 ? named : notebooksIn(workspace).map((path) => relative(".", path));
  if (notebooks.length === 0)
    throw new Error(
      `There are no notebooks in ${join(workspace, "notebooks")}. Name one, or make a workspace with: climate-lab init DIR`,
    );
  const failed = await runNotebooks(
    workspace,
    notebooks,
    out ?? (relative(".", join(workspace, "reports")) || "."),
  );
  if (failed.length > 0)
    throw new Error(
      `${failed.length} of ${notebooks.length} notebooks failed: ${failed.join(", ")}`,
    );
}

export function kernelInstall(options: InstallOptions): void {
  console.log(`Registered the kernel "${options.name}" in ${installKernel(options)}`);
}
