/** Loads tslab's TypeScript. Import this before TypeScript or tslab, which then get this copy. */
import { loadWithCodeCache } from "./code-cache";

const file = require.resolve("@tslab/typescript-for-tslab");

export const saveCodeCache = loadWithCodeCache(file);

const loaded = require.cache[file]!;
// Its own exports are read-only.
loaded.exports = { ...(loaded.exports as object) };

/** Replaces functions that tslab calls. TypeScript itself keeps using its own. */
export function replaceForTslab(functions: object): void {
  Object.assign(loaded.exports as object, functions);
}
