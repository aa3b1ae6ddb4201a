import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isPath } from "./packages";

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".json"];

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/**
 * The file that an import of a path means. It looks in TypeScript's order, so that what runs is what
 * was checked. `inMemory` has the cells that stand for files.
 */
export function findModule(
  id: string,
  from: string,
  inMemory: ReadonlyMap<string, string>,
): string | undefined {
  if (!isPath(id)) return undefined;
  const base = resolve(dirname(from), id);
  const path = [
    base.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"),
    base,
    ...EXTENSIONS.map((extension) => base + extension),
    ...(existsSync(join(base, "package.json"))
      ? []
      : EXTENSIONS.map((extension) => join(base, `index${extension}`))),
  ].find(
    (each) =>
      /\.([cm]?[jt]sx?|json|node)$/.test(each) &&
      (inMemory.has(each.replaceAll("\\", "/")) || isFile(each)),
  );
  return path !== undefined && isFile(path) ? realpathSync(path) : path;
}
