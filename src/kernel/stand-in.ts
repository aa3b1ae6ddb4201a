/** Keeps tslab from loading what the kernel does not use. */
import Module, { createRequire } from "node:module";

/** The file of tslab's own, older TypeScript. */
export const TSLAB_TYPESCRIPT = createRequire(require.resolve("tslab")).resolve(
  "@tslab/typescript-for-tslab",
);

/** Makes this thread's `require` give `exports` for a file, which is then never read. */
export function standIn(file: string, exports: object): void {
  require.cache[file] = Object.assign(new Module(file), { filename: file, loaded: true, exports });
}
