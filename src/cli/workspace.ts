/** The commands that work with Jupyter. */
import { resolve } from "node:path";
import { commandFor } from "../common/command";
import { findWorkspace } from "../common/paths";
import { installKernel, type InstallOptions } from "../workspace/kernelspec";
import { openLab } from "../workspace/lab";
import { initWorkspace } from "../workspace/notebooks";

export function init(folder: string): void {
  for (const { path, isNew } of initWorkspace(folder))
    console.log(isNew ? `Wrote ${path}` : `Kept ${path}, which was already there`);
  console.log(`To open them, go to ${resolve(folder)} and run: ${commandFor(folder)} lab`);
}

export async function lab(args: string[]): Promise<void> {
  process.exitCode = await openLab(findWorkspace(), args);
}

export function kernelInstall(options: InstallOptions): void {
  console.log(`Registered the kernel "${options.name}" in ${installKernel(options)}`);
}
