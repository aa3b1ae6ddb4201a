/** The compiler's thread. */
import { parentPort } from "node:worker_threads";
import { saveCodeCache } from "./typescript";
import { Peer } from "../peer";
import { Compiler } from "./compiler";

/** Writing the cache takes a moment, which the first cell should not have to wait for. */
const SAVE_CACHE_MS = 2000;

const compiler = new Compiler();
new Peer(parentPort!, compiler);

// Reads the library's declarations while Jupyter is still connecting.
compiler.compile(
  { declarations: "", variables: new Set(), strict: false, modules: new Map() },
  'import { show } from "climate-lab"; show(0);',
  "",
);
setTimeout(saveCodeCache, SAVE_CACHE_MS);
