import Module from "node:module";
import { dirname, normalize } from "node:path";
import { sys } from "@tslab/typescript-for-tslab";
import { packagePath } from "../../common/paths";
import { isInstalledFor, manifestIn, pointerFrom } from "../link";

/** Lets cells import "climate-lab" from a notebook in any folder, without writing to it. */
export function resolvePackageEverywhere(folder: string): void {
  if (isInstalledFor(folder)) return;

  // For the compiler, a pointer that exists only in memory.
  const manifest = manifestIn(folder);
  const { fileExists, directoryExists, readFile } = { ...sys };
  sys.fileExists = (path) => normalize(path) === manifest || fileExists(path);
  sys.directoryExists = (path) => normalize(path) === dirname(manifest) || directoryExists(path);
  sys.readFile = (path, encoding) =>
    normalize(path) === manifest ? pointerFrom(folder) : readFile(path, encoding);

  const prototype = Module.prototype as { require: (this: NodeJS.Module, id: string) => unknown };
  const original = prototype.require;
  prototype.require = function (id) {
    return original.call(this, id === "climate-lab" ? packagePath("dist", "index.js") : id);
  };
}
