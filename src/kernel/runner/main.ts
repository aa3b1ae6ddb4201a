/** The thread that runs the user's code. */
import { parentPort, workerData } from "node:worker_threads";
import { danfo } from "../../frames/danfo/load";
import { Peer, type Hotline } from "../peer";
import type { Host } from "./host";
import { BREAK_IN } from "../program";
import { Runner } from "./runner";
import { connectSurroundings } from "./surroundings";
import { traceErrors } from "./traceback";

const runner: Runner = new Runner(
  (...args) => host.askSync("compileModule", ...args),
  process.exit.bind(process),
);
const host = new Peer<Host>(parentPort!, runner, workerData as Hotline);
Object.defineProperty(globalThis, BREAK_IN, { value: runner.breakIn.bind(runner) });

// Loaded while the compiler is getting ready, so that the first cell need not wait for them.
try {
  module.require("../../index");
  danfo();
} catch {
  // The cell that imports them will say what is wrong.
}
connectSurroundings(host);
traceErrors();
host.tell("ready");
