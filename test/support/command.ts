import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { newFolder, root } from "./files";

export const CLI = join(root, "bin", "climate-lab.js");

/** Runs the command line. By default it is in an empty folder, and finds no emissions file. */
export function climateLab(args, { cwd = newFolder(), env = {} } = {}) {
  return spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, CLIMATE_LAB_DATA: "", XDG_CACHE_HOME: newFolder(), ...env },
  });
}
