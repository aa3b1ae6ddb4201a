import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";

/** The path of something that ships with climate-lab. */
export function packagePath(...parts: string[]): string {
  return join(__dirname, "..", "..", ...parts);
}

/** One of the JSON files under the package's `data` folder. */
export function readShippedData<T>(...parts: string[]): T {
  return JSON.parse(readFileSync(packagePath("data", ...parts), "utf8")) as T;
}

/** The path of a file in the user's cache, which all workspaces share. */
export function cachePath(name: string): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "climate-lab", name);
}

/** A folder, then each folder above it. */
export function foldersUpFrom(start: string): string[] {
  const folder = resolve(start);
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** The nearest folder, going up, with `notebooks` or `package.json` in it; else `from` itself. */
export function findWorkspace(from = "."): string {
  const isWorkspace = (folder: string): boolean =>
    existsSync(join(folder, "notebooks")) || existsSync(join(folder, "package.json"));
  return foldersUpFrom(from).find(isWorkspace) ?? resolve(from);
}
