import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { foldersUpFrom, packagePath } from "./paths";

/** A path as one word for a shell. */
export function shellWord(path: string): string {
  if (/^[\w./:@+-]+$/.test(path)) return path;
  return process.platform === "win32" ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`;
}

/**
 * What a user must type in `folder` to run this package's command. It is never on the PATH, and
 * where npx cannot find it either, npx would ask the registry for a package of that name.
 */
export function commandFor(folder: string): string {
  const around = foldersUpFrom(existsSync(folder) ? realpathSync(folder) : folder);
  const project = around.find((path) =>
    ["package.json", "node_modules"].some((name) => existsSync(join(path, name))),
  );
  const isFound =
    project === packagePath() ||
    around.some((path) => existsSync(join(path, "node_modules", ".bin", "climate-lab")));
  return isFound ? "npx climate-lab" : `node ${shellWord(packagePath("bin", "climate-lab.js"))}`;
}
