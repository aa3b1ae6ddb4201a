/** Makes `import … from "climate-lab"` work in a folder where npm did not install it. */
import { existsSync, mkdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { writeWhole } from "./files";
import { foldersUpFrom, packagePath } from "./paths";

const MARK = "Points to climate-lab";

const manifestIn = (folder: string): string =>
  join(folder, "node_modules", "climate-lab", "package.json");

/** A package.json for `manifestIn(folder)` that points here. A symlink needs privileges on Windows. */
function pointerFrom(folder: string): string {
  const to = (file: string): string =>
    relative(dirname(manifestIn(folder)), packagePath("dist", file)).replaceAll("\\", "/");
  return JSON.stringify({
    name: "climate-lab",
    description: MARK,
    main: to("index.js"),
    types: to("index.d.ts"),
  });
}

/** Whether npm has installed the package in this folder or above it. */
export function isInstalledFor(folder: string): boolean {
  return foldersUpFrom(folder)
    .map(manifestIn)
    .some((path) => existsSync(path) && !readFileSync(path, "utf8").includes(MARK));
}

/** Leaves a pointer for editors, scripts and the stock tslab kernel. It never replaces an install. */
export function linkPackage(workspace: string): void {
  const folder = realpathSync(workspace);
  if (isInstalledFor(folder)) return;
  const [path, pointer] = [manifestIn(folder), pointerFrom(folder)];
  if (existsSync(path) && readFileSync(path, "utf8") === pointer) return;
  mkdirSync(dirname(path), { recursive: true });
  writeWhole(path, pointer);
}
