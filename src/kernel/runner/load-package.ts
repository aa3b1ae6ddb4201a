/** Loads what is Node's to load: packages, and Node's own modules. */
import { existsSync } from "node:fs";
import Module, { createRequire, isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { danfo } from "../../frames/danfo/load";
import { isLent, isPath, ownPath, packageOf } from "../packages";

/** Why `require` refuses what `import` can load: it is offered to `import` alone, or it awaits. */
const NEEDS_IMPORT = /^ERR_(PACKAGE_PATH_NOT_EXPORTED|PACKAGE_IMPORT_NOT_DEFINED|REQUIRE_)/;

export function requirePackage(id: string, from: string): unknown {
  // The mended one, and the one that is connected to this kernel.
  if (id === "danfojs-node") return danfo();
  const ownRequire = createRequire(__filename);
  if (id === "tslab") return ownRequire(id);
  const own = ownPath(id, dirname(from));
  if (own !== undefined) return ownRequire(own);

  const nodeRequire = createRequire(from);
  if (isPath(id) || isBuiltin(id) || id.startsWith("#")) return nodeRequire(id);
  const folders = nodeRequire.resolve.paths(id) ?? [];
  if (folders.some((folder) => existsSync(join(folder, packageOf(id))))) return nodeRequire(id);
  if (isLent(id)) return ownRequire(id);
  // Node is not asked, because it would remember the package as missing after it has been installed.
  throw Object.assign(new Error(`Cannot find module '${id}'.`), { code: "MODULE_NOT_FOUND" });
}

/** Node's own `import()`, as a file at `from` has it. Through `vm`, it would print a warning. */
function importFrom(from: string): (id: string) => Promise<unknown> {
  const file = new Module(from) as Module & { _compile(code: string, path: string): void };
  file._compile("module.exports = (id) => import(id)", from);
  return file.exports as (id: string) => Promise<unknown>;
}

/** By `require` where that works, since only then has a CommonJS package all its names. */
export async function importPackage(id: string, from: string): Promise<{ exports: unknown }> {
  try {
    if (!/^(file|data):/.test(id)) return { exports: requirePackage(id, from) };
  } catch (error) {
    if (!NEEDS_IMPORT.test((error as NodeJS.ErrnoException | undefined)?.code ?? "")) throw error;
  }
  const namespace = (await importFrom(from)(id)) as object;
  return { exports: "default" in namespace ? markedAsModule(namespace) : namespace };
}

/** As `require` marks it. Compiled imports would otherwise take the whole for the default export. */
function markedAsModule(namespace: object): object {
  const marked = Object.defineProperty({}, "__esModule", { value: true });
  for (const key of Object.keys(namespace).filter((each) => each !== "__esModule"))
    Object.defineProperty(marked, key, {
      get: () => Reflect.get(namespace, key) as unknown,
      enumerable: true,
    });
  return marked;
}
