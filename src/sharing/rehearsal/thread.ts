/** A rehearsal's thread, in which the page's runtime takes the place of Node. */
import { runInThisContext } from "node:vm";
import { parentPort, workerData } from "node:worker_threads";
import { Peer, type Hotline } from "../../kernel/peer";
import type { Ask, Host, Place } from "../program";
import type * as Runtime from "../runtime/main";

export interface Setup {
  hotline: Hotline;
  runtime: string;
  place: Place;
}

interface Recorder {
  answer(name: keyof Host, args: unknown[]): unknown;
}

const { hotline, runtime, place } = workerData as Setup;
const nodeProcess = process;

// It is filled in below, because booting already needs answers.
const session = {};
const recorder = new Peer<Recorder>(parentPort!, session, hotline);
const ask: Ask = (name, ...args) => recorder.askSync("answer", name, args) as never;
Object.setPrototypeOf(session, (runInThisContext(runtime) as typeof Runtime).boot(ask, place));

// In a page, a fault in a timer or a forgotten promise ends nothing.
nodeProcess.on("uncaughtException", () => undefined);
