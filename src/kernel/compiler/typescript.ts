/** The one way to the compiler, for cells and for grading. It is loaded with V8's code cache. */
import { loadWithCodeCache } from "./code-cache";

export const saveCodeCache = loadWithCodeCache(require.resolve("typescript"));

// eslint-disable-next-line @typescript-eslint/no-require-imports, no-restricted-imports -- It must follow the line above.
export import ts = require("typescript");
