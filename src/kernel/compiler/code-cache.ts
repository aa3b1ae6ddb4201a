/** Keeps V8's compiled form of a large module between kernel starts. Node 20 has no cache of its own. */
import { existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { dirname } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import { writeWhole } from "../../common/files";
import { cachePath } from "../../common/paths";

/**
 * Loads a CommonJS file so that `require` finds it loaded. Call the function that this returns once
 * the module has been used, because V8 compiles a function only when it first runs.
 */
export function loadWithCodeCache(file: string): () => void {
  const cache = cachePath(`compiled-${statSync(file).size}-${cachedDataVersionTag()}.bin`);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(Module.wrap(readFileSync(file, "utf8")), {
    filename: file,
    cachedData,
  });

  const loaded = Object.assign(new Module(file), { filename: file, loaded: true });
  const body = script.runInThisContext() as (...args: unknown[]) => void;
  body(loaded.exports, createRequire(file), loaded, file, dirname(file));
  require.cache[file] = loaded;

  return () => {
    if (script.cachedDataRejected === false) return;
    try {
      mkdirSync(dirname(cache), { recursive: true });
      writeWhole(cache, script.createCachedData());
    } catch {
      // Without a cache the next start is only slower.
    }
  };
}
