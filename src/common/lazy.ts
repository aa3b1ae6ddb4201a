import { createRequire } from "node:module";

/** A function that calls `make` the first time, and from then on returns that same result. */
export function lazy<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** A module that is loaded at first use. A relative `id` needs the importing file as `from`. */
export function lazyModule<T>(id: string, from = __filename): () => T {
  return lazy(() => createRequire(from)(id) as T);
}
