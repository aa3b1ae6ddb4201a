/** The compiler's thread. */
import { parentPort } from "node:worker_threads";
import { saveCodeCache } from "./typescript";
import { Peer } from "../peer";
import { emptyNotebook } from "../program";
import { Compiler } from "./compiler";

/** How long the first cell has the thread to itself. */
const HEAD_START_MS = 600;
const FIRST_CELL =
  'import { show } from "climate-lab"; const first = await [0].map((x) => x); show(first);';

const compiler = new Compiler();
new Peer(parentPort!, compiler);

// Reads the library's declarations while Jupyter is still connecting.
compiler.compile(emptyNotebook(), FIRST_CELL, "");
// Then the rest, because JupyterLab waits only a second for the answer to a Tab.
setTimeout(() => {
  compiler.complete(emptyNotebook(), FIRST_CELL, FIRST_CELL.length);
  saveCodeCache();
}, HEAD_START_MS);
