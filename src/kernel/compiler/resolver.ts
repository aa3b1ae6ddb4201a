/** Finds the file that an import means. */
import { isBuiltin } from "node:module";
import { dirname } from "node:path";
import { normalizeJoin } from "tslab/dist/tspath";
import { isLent, isLibrary, isPath, ownPath, packageOf } from "../packages";
import { NODE_TYPES } from "./built-ins";
import { ts } from "./typescript";

export type Resolution = ts.ResolvedModuleWithFailedLookupLocations;

/** Libraries' imports. The user's own are looked for every time: what was missing may have been made. */
const remembered = new Map<string, Resolution>();

const DANFO_MODULE = "./kernel/compiler/frames/danfo-module";

function hasTypes({ resolvedModule }: Resolution): boolean {
  return /tsx?$/.test(resolvedModule?.extension ?? "");
}

function search(
  id: string,
  from: string,
  options: ts.CompilerOptions,
  host: ts.ModuleResolutionHost,
): Resolution {
  const target = ownPath(id, dirname(from)) ?? id;
  const found = ts.resolveModuleName(target, from, options, host);
  if (hasTypes(found) || isPath(id)) return found;
  // An older package names its types outside its `exports` map.
  const without = { ...options, resolvePackageJsonExports: false };
  const older = ts.resolveModuleName(target, from, without, host);
  if (hasTypes(older)) return older;
  if (!found.resolvedModule && isLent(id) && from !== __filename)
    return search(id, __filename, options, host);
  return found.resolvedModule ? found : older;
}

/** Cells get climate-lab's copy of Danfo, with its verbs, whichever other copy the folder may have. */
function searchForDanfo(
  id: string,
  from: string,
  options: ts.CompilerOptions,
  host: ts.ModuleResolutionHost,
): Resolution {
  const index = search("climate-lab", from, options, host).resolvedModule?.resolvedFileName ?? from;
  const withVerbs = id === "danfojs-node" ? nextDoor(DANFO_MODULE, index) : undefined;
  return withVerbs ?? search(id, index, options, host);
}

/** Most of a library's imports are of the declarations next door, and TypeScript is slow to find them. */
function nextDoor(id: string, from: string): Resolution | undefined {
  const resolvedFileName = normalizeJoin(dirname(from), `${id}.d.ts`);
  if (!isPath(id) || !ts.sys.fileExists(resolvedFileName)) return undefined;
  return {
    resolvedModule: {
      resolvedFileName,
      extension: ts.Extension.Dts,
      isExternalLibraryImport: true,
    },
  };
}

export function resolveImport(
  id: string,
  from: string,
  options: ts.CompilerOptions,
  host: ts.ModuleResolutionHost,
): Resolution {
  // Node's types declare these by name.
  if (isBuiltin(id)) return { resolvedModule: undefined };
  if (!isLibrary(from))
    return (packageOf(id) === "danfojs-node" ? searchForDanfo : search)(id, from, options, host);
  const key = `${dirname(from)} ${id}`;
  if (!remembered.has(key))
    remembered.set(key, nextDoor(id, from) ?? search(id, from, options, host));
  return remembered.get(key)!;
}

/** What `/// <reference types="…" />` means. Whichever Node a package was written for, this one runs it. */
export function resolveTypes(
  reference: string | ts.FileReference,
  from: string,
  options: ts.CompilerOptions,
  host: ts.ModuleResolutionHost,
): ts.ResolvedTypeReferenceDirectiveWithFailedLookupLocations {
  const name = typeof reference === "string" ? reference : reference.fileName;
  if (name !== "node") return ts.resolveTypeReferenceDirective(name, from, options, host);
  return { resolvedTypeReferenceDirective: { primary: true, resolvedFileName: NODE_TYPES } };
}
