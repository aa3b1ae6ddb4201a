/** The commands that work with Jupyter. */
import { resolve } from "node:path";
import { findWorkspace } from "../common/paths";
import { installKernel, type InstallOptions } from "../workspace/kernelspec";
import { openLab } from "../workspace/lab";
import { initWorkspace } from "../workspace/notebooks";

export function init(folder: string): void {
  for (const { path, isNew } of initWorkspace(folder))
    console.log(isNew ? `Wrote ${path}` : `Kept ${path}, which was already there`);
  console.log(`To open them, run "climate-lab lab" in ${resolve(folder)}`);
}

export async function lab(args: string[]): Promise<void> {
  process.exitCode = await openLab(findWorkspace(), args);
}

export function kernelInstall(options: InstallOptions): void {
  console.log(`Registered the kernel "${options.name}" in ${installKernel(options)}`);
}
