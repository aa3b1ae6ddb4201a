/** Which files are the user's own, and which packages a notebook can import in any folder. */
import path, { isAbsolute } from "node:path";
import { isInstalledFor } from "../common/link";
import { packagePath } from "../common/paths";

/** They come from climate-lab's own dependencies where the folder has none. */
const LENT = ["danfojs-node", "csv-parse", "chai", "tslab"];

export function isPath(id: string): boolean {
  return /^\.\.?([\\/]|$)/.test(id) || isAbsolute(id);
}

export function packageOf(id: string): string {
  return id.split("/", id.startsWith("@") ? 2 : 1).join("/");
}

export function isLent(id: string): boolean {
  return LENT.includes(packageOf(id));
}

/** Where an import of climate-lab, or of a file in it, leads if npm did not install it for `folder`. */
export function ownPath(id: string, folder: string): string | undefined {
  if (packageOf(id) !== "climate-lab" || isInstalledFor(folder)) return undefined;
  return id === "climate-lab"
    ? packagePath("dist", "index")
    : packagePath(...id.split("/").slice(1));
}

/** By the rules of a system's paths: on Windows, case does not count. */
export function isInside(folder: string, file: string, system = path): boolean {
  const route = system.relative(folder, file);
  return route !== "" && route.split(system.sep)[0] !== ".." && !system.isAbsolute(route);
}

/** Packages and the built library are Node's to load, once. */
export function isLibrary(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file) || isInside(packagePath("dist"), file);
}
