/** The compiler's thread. */
import { setFlagsFromString } from "node:v8";
import { parentPort } from "node:worker_threads";
import "./for-tslab";
import { Peer } from "../peer";
import { emptyNotebook } from "../program";
import { Compiler } from "./compiler";
import { saveCodeCache } from "./typescript";

/** How long the first cell has the thread to itself. */
const HEAD_START_MS = 1000;
const FIRST_CELL =
  'import { show } from "climate-lab"; const first = await [0].map((x) => x); show(first);';

// V8's optimizer would take more processor time than all the rest of the start, on code that has
// mostly finished by then. The flag holds for every thread. A code cache is valid only under the
// flags that it was saved with, so TypeScript is loaded before this and saved after it is undone.
setFlagsFromString("--no-turbofan");

const compiler = new Compiler();
new Peer(parentPort!, compiler);

// Reads the library's declarations while Jupyter is still connecting.
compiler.compile(emptyNotebook(), FIRST_CELL, "");
// After a cell that is already waiting has been checked, and before it runs.
setImmediate(() => setFlagsFromString("--turbofan"));
// Then the rest, because JupyterLab waits only a second for the answer to a Tab.
setTimeout(() => {
  compiler.complete(emptyNotebook(), FIRST_CELL, FIRST_CELL.length);
  saveCodeCache();
}, HEAD_START_MS);
