/** Lets editors, scripts and npx find in a student's folder what npm has installed somewhere else. */
import { existsSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isInstalledFor, linkPackage } from "../common/link";
import { foldersUpFrom, packagePath } from "../common/paths";

const PACKAGES = ["chai", "csv-parse", "@types/chai", "@types/mocha", "@types/node"];

function installedFor(folder: string, name: string): string | undefined {
  return foldersUpFrom(folder)
    .map((above) => join(above, "node_modules", name))
    .find((path) => existsSync(path));
}

function link(path: string, target: string): void {
  if (existsSync(path)) return;
  mkdirSync(dirname(path), { recursive: true });
  // What is left is a link that broke when the folder moved.
  rmSync(path, { force: true });
  // On Windows, a junction is the kind of link that needs no privileges.
  symlinkSync(target, path, "junction");
}

/** Without this, `npx climate-lab` would ask the registry, where the name is not ours. */
function linkCommand(folder: string): void {
  const command = join(folder, "node_modules", ".bin", "climate-lab");
  const script = packagePath("bin", "climate-lab.js");
  if (process.platform !== "win32") return link(command, script);
  mkdirSync(dirname(command), { recursive: true });
  // npx looks for the first, and the shell runs the second.
  writeFileSync(command, "");
  writeFileSync(`${command}.cmd`, `@node "${script.replaceAll("%", "%%")}" %*\r\n`);
}

export function linkTools(path: string): void {
  const folder = realpathSync(path);
  linkPackage(folder);
  if (!isInstalledFor(folder)) linkCommand(folder);
  for (const name of PACKAGES.filter((name) => !installedFor(folder, name)))
    link(join(folder, "node_modules", name), installedFor(packagePath(), name)!);
}
