/** Finds the file that an import means. */
import { isBuiltin } from "node:module";
import { dirname } from "node:path";
import ts from "@tslab/typescript-for-tslab";
import { normalizeJoin } from "tslab/dist/tspath";
import { isLent, isLibrary, isPath, ownPath } from "../packages";

export type Resolution = ts.ResolvedModuleWithFailedLookupLocations;

/** Libraries' imports. The user's own are looked for every time: what was missing may have been made. */
const remembered = new Map<string, Resolution>();

function search(
  id: string,
  from: string,
  options: ts.CompilerOptions,
  host: ts.ModuleResolutionHost,
): Resolution {
  const found = ts.resolveModuleName(ownPath(id, dirname(from)) ?? id, from, options, host);
  if (found.resolvedModule || isPath(id)) return found;
  if (isLent(id) && from !== __filename) return search(id, __filename, options, host);
  // tslab's way of resolving reads no `exports` map.
  return ts.resolveModuleName(
    id,
    from,
    { ...options, moduleResolution: ts.ModuleResolutionKind.Bundler },
    host,
  );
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
  if (!isLibrary(from)) return search(id, from, options, host);
  const key = `${dirname(from)} ${id}`;
  if (!remembered.has(key))
    remembered.set(key, nextDoor(id, from) ?? search(id, from, options, host));
  return remembered.get(key)!;
}
