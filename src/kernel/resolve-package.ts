/** Lets a notebook in any folder use climate-lab, Danfo and Node's types, without writing to that folder. */
import { existsSync } from "node:fs";
import Module from "node:module";
import { dirname, join, normalize, relative, sep } from "node:path";
import { sys } from "@tslab/typescript-for-tslab";
import { foldersUpFrom, packagePath } from "../common/paths";
import { danfo } from "../frames/danfo/load";
import { isInstalledFor } from "../common/link";

/** Makes the compiler see a symbolic link that is not on the disk. */
function pretendLink(link: string, target: string): void {
  const disk = { ...sys };
  const holds = (outer: string, inner: string): boolean =>
    (normalize(inner) + sep).startsWith(normalize(outer) + sep);
  const follow = (path: string): string =>
    holds(link, path) ? join(target, relative(link, path)) : path;
  sys.fileExists = (path) => disk.fileExists(follow(path));
  sys.readFile = (path, encoding) => disk.readFile(follow(path), encoding);
  sys.realpath = (path) => disk.realpath!(follow(path));
  sys.directoryExists = (path) => holds(path, link) || disk.directoryExists(follow(path));
  sys.getDirectories = (path) => [
    ...disk.getDirectories(path),
    ...(normalize(path) === dirname(link) ? [relative(path, link)] : []),
  ];
}

/** Links one of this package's dependencies, unless the folder has its own. */
function lend(folder: string, name: string): void {
  const placeIn = (base: string): string => join(base, "node_modules", name);
  if (foldersUpFrom(folder).map(placeIn).some(existsSync)) return;
  pretendLink(placeIn(folder), dirname(require.resolve(`${name}/package.json`)));
}

export function resolvePackageEverywhere(folder: string): void {
  lend(folder, "@types/node");
  lend(folder, "danfojs-node");
  const isInstalled = isInstalledFor(folder);
  if (!isInstalled) pretendLink(join(folder, "node_modules", "climate-lab"), packagePath());

  const prototype = Module.prototype as { require: (this: NodeJS.Module, id: string) => unknown };
  const original = prototype.require;
  prototype.require = function (id) {
    // A cell that imports Danfo itself gets the mended one too.
    if (id === "danfojs-node" && dirname(this.filename) === folder) return danfo();
    return original.call(
      this,
      id === "climate-lab" && !isInstalled ? packagePath("dist", "index.js") : id,
    );
  };
}
