/** Lets a notebook in any folder use climate-lab and Node's types, without writing to that folder. */
import { existsSync } from "node:fs";
import Module from "node:module";
import { dirname, join, normalize, relative, sep } from "node:path";
import { sys } from "@tslab/typescript-for-tslab";
import { foldersUpFrom, packagePath } from "../../common/paths";
import { isInstalledFor, manifestIn, pointerFrom } from "../link";

/** Makes the compiler see a file that exists only in memory. */
function pretend(file: string, content: string): void {
  const { fileExists, directoryExists, getDirectories, readFile } = { ...sys };
  const isAbove = (path: string): boolean => file.startsWith(normalize(path) + sep);
  sys.fileExists = (path) => normalize(path) === file || fileExists(path);
  sys.readFile = (path, encoding) =>
    normalize(path) === file ? content : readFile(path, encoding);
  sys.directoryExists = (path) => isAbove(path) || directoryExists(path);
  sys.getDirectories = (path) => [
    ...new Set([
      ...getDirectories(path),
      ...(isAbove(path) ? relative(path, file).split(sep).slice(0, -1).slice(0, 1) : []),
    ]),
  ];
}

function lendNodeTypes(folder: string): void {
  const manifest = (base: string): string =>
    join(base, "node_modules", "@types", "node", "package.json");
  if (foldersUpFrom(folder).some((base) => existsSync(manifest(base)))) return;
  const own = dirname(require.resolve("@types/node/package.json"));
  // This folder has the form of the declarations that tslab's older compiler reads.
  pretend(manifest(folder), JSON.stringify({ types: join(own, "ts5.6", "index.d.ts") }));
}

function lendPackage(folder: string): void {
  if (isInstalledFor(folder)) return;
  pretend(manifestIn(folder), pointerFrom(folder));
  const prototype = Module.prototype as { require: (this: NodeJS.Module, id: string) => unknown };
  const original = prototype.require;
  prototype.require = function (id) {
    return original.call(this, id === "climate-lab" ? packagePath("dist", "index.js") : id);
  };
}

export function resolvePackageEverywhere(folder: string): void {
  lendNodeTypes(folder);
  lendPackage(folder);
}
