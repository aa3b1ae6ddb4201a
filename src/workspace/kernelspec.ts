/** Telling Jupyter how to start the kernel. */
import { copyFileSync, existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { reject } from "../common/check";
import { writeWhole } from "../common/files";
import { packagePath } from "../common/paths";
import { plotlyFiles } from "../display/plotly-files";

const LAUNCHER = packagePath("bin", "kernel.js");

/** Writes the kernel's folder under one of Jupyter's data folders, and gives its path. */
export function writeKernelspec(dataFolder: string, name: string): string {
  const folder = join(dataFolder, "kernels", name);
  mkdirSync(folder, { recursive: true });
  // Jupyter serves a kernel's folder to the browser, which is how charts draw with no network.
  for (const [file, source] of plotlyFiles()) {
    const copy = join(folder, file);
    if (statSync(copy, { throwIfNoEntry: false })?.size !== statSync(source).size)
      copyFileSync(source, copy);
  }
  const spec = {
    argv: [process.execPath, LAUNCHER, "{connection_file}"],
    display_name: "TypeScript (climate-lab)",
    language: "typescript",
    // A signal also stops a program that the cell is waiting for, but Windows has none.
    interrupt_mode: process.platform === "win32" ? "message" : "signal",
    env: { CLIMATE_LAB_KERNEL: name },
  };
  writeWhole(join(folder, "kernel.json"), JSON.stringify(spec, null, 2));
  return folder;
}

/** Where Jupyter and VS Code look for one user's kernels. */
function userDataFolder(): string {
  const { JUPYTER_DATA_DIR, APPDATA, XDG_DATA_HOME } = process.env;
  if (JUPYTER_DATA_DIR) return JUPYTER_DATA_DIR;
  if (process.platform === "darwin") return join(homedir(), "Library", "Jupyter");
  if (process.platform === "win32" && APPDATA) return join(APPDATA, "jupyter");
  return join(XDG_DATA_HOME || join(homedir(), ".local", "share"), "jupyter");
}

export interface InstallOptions {
  name: string;
  /** A Python environment to install into, in place of the user's folder. */
  prefix?: string;
  force?: boolean;
}

/** Registers the kernel with a Jupyter that the user already has. Another kernel stays unless forced. */
export function installKernel({ name, prefix, force }: InstallOptions): string {
  if (!/^[a-z0-9][a-z0-9._-]*$/.test(name))
    reject("--name", "lower-case letters, digits, dots, dashes and underscores", name);
  const dataFolder = prefix === undefined ? userDataFolder() : resolve(prefix, "share", "jupyter");
  const spec = join(dataFolder, "kernels", name, "kernel.json");
  if (
    !force &&
    existsSync(spec) &&
    !readFileSync(spec, "utf8").includes(JSON.stringify(LAUNCHER))
  ) {
    throw new Error(
      `Another kernel named ${name} is registered in ${spec}. Use --name to pick another name, or --force to replace it.`,
    );
  }
  return writeKernelspec(dataFolder, name);
}
