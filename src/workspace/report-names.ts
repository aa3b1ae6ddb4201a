import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { foldersUpFrom } from "../common/paths";

/** Windows and macOS take names that differ only in case for the same. */
const keyOf = (path: string): string => basename(path).toLowerCase();

/**
 * Each notebook's path in the output folder, without an ending. That is its name, and for notebooks of
 * one name also the folders that tell them apart: `ada/essay` and `ben/essay`.
 */
export function reportNames(notebooks: readonly string[]): string[] {
  const paths = notebooks.map((path) => resolve(path));
  return paths.map((path) => {
    const twins = paths.filter((other) => keyOf(other) === keyOf(path));
    const shared = foldersUpFrom(dirname(path)).find((folder) =>
      twins.every((twin) => twin.startsWith(join(folder, sep))),
    );
    // Notebooks on two of Windows' drives share no folder, so the drive's letter becomes one.
    const name = shared === undefined ? path.replace(":", "") : relative(shared, path);
    return name.replace(/\.ipynb$/, "");
  });
}
