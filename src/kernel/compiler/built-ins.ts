/** What a cell or a solution may use without an import: just what the running Node has. */
import { dirname } from "node:path";
import { normalizeJoin } from "tslab/dist/tspath";

/** TypeScript's libraries that some supported Node lacks, each with one thing that it declares. */
const NEWER_LIBRARIES: Record<string, string> = {
  "es2024.collection": "Map.groupBy",
  "es2024.object": "Object.groupBy",
  "es2024.promise": "Promise.withResolvers",
  "es2025.collection": "Set.prototype.union",
  "es2025.float16": "Float16Array",
  "es2025.intl": "Intl.DurationFormat",
  "es2025.iterator": "Iterator",
  "es2025.promise": "Promise.try",
  "es2025.regexp": "RegExp.escape",
  "esnext.array": "Array.fromAsync",
  "esnext.collection": "Map.prototype.getOrInsert",
  "esnext.date": "Temporal",
  "esnext.decorators": "Symbol.metadata",
  "esnext.disposable": "DisposableStack",
  "esnext.error": "Error.isError",
  "esnext.intl": "Intl.Locale.prototype.getWeekInfo",
  "esnext.sharedmemory": "Atomics.pause",
  "esnext.temporal": "Temporal",
  "esnext.typedarrays": "Uint8Array.fromBase64",
};

function exists(name: string): boolean {
  let found: unknown = globalThis;
  for (const key of name.split(".")) found = found && Reflect.get(found, key);
  return found !== undefined;
}

/** One of TypeScript's own `lib.*.d.ts` files, as it holds for this Node. */
export function forThisNode(library: string, read: () => string | undefined): string | undefined {
  if (library in NEWER_LIBRARIES && !exists(NEWER_LIBRARIES[library])) return "";
  // Since TypeScript 5.7, a plain `Float64Array` no longer fits a variable that began as
  // `new Float64Array(n)`, because its buffer might be shared. Earlier releases' cells rely on that.
  return read()?.replaceAll("ArrayBufferLike = ArrayBufferLike>", "ArrayBufferLike = any>");
}

const major = Number.parseInt(process.versions.node);
const typed = [26, 24, 22].find((version) => version <= major);

/** The declarations of Node's own modules and globals, for the newest Node that is not after this one. */
export const NODE_TYPES = normalizeJoin(
  dirname(require.resolve(`${typed ? `node-types-${typed}` : "@types/node"}/package.json`)),
  "index.d.ts",
);

/** What the kernel itself adds. */
export const KERNEL_GLOBALS = `
/**
 * Asks a question under the cell, and gives what is typed. It throws where nobody can answer, as in
 * \`climate-lab run\`.
 *
 * @example const country = await prompt("Country?")
 */
declare function prompt(question?: string): Promise<string>;
`;
