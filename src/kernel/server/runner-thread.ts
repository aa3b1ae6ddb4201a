import { once } from "node:events";
import { Session } from "node:inspector";
import { setTimeout as sleep } from "node:timers/promises";
import { SHARE_ENV, Worker } from "node:worker_threads";
import { createHotline, Peer } from "../peer";
import { BREAK_IN } from "../program";
import type { Host } from "../runner/host";
import type { Outcome } from "../runner/requests";
import type { Runner } from "../runner/runner";

/** Room for over 100,000 calls. Unlike the main thread's, its size is not the system's to limit. */
const STACK_MEGABYTES = 16;
/** How long the thread gets to take an interrupt by itself, before each try at breaking in. */
const PATIENCE_MS = 25;
const EXIT_MS = 500;
const NAME = "cells";

/** The server's handle on the thread that runs the user's code. */
export class RunnerThread {
  peer!: Peer<Runner>;
  private readonly hotline = createHotline();
  private readonly worker = new Worker(require.resolve("../runner/main"), {
    name: NAME,
    env: SHARE_ENV,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    workerData: this.hotline[1],
    transferList: [this.hotline[1].port],
  });
  private ready?: Promise<void>;
  private interrupts = 0;

  /** `onCrash` is told if the thread dies, which it does when it runs out of memory. */
  connect(host: Omit<Host, "ready" | "catchUp" | "chdir">, onCrash: (error: Error) => void): void {
    this.ready = new Promise((ready) => {
      const whole: Host = {
        ...host,
        ready,
        catchUp: () => undefined,
        chdir: (folder) => process.chdir(folder),
      };
      this.peer = new Peer(this.worker, whole, this.hotline[0]);
    });
    this.worker.on("error", onCrash);
  }

  /** Stops whatever is running, and gives the outcome for the request that it was serving. */
  async interrupt(): Promise<Outcome> {
    await this.ready;
    const number = ++this.interrupts;
    const inspector = new Session();
    inspector.connect();
    const breakIn = this.evaluator(inspector, `${BREAK_IN}(${number})`);
    // Asked anew each time, since breaking in can cut a call off as it arrives.
    const answers: Promise<Outcome>[] = [];
    for (;;) {
      answers.push(this.peer.ask("interrupt", number));
      const outcome = await Promise.race([...answers, sleep(PATIENCE_MS)]);
      if (outcome) {
        inspector.disconnect();
        return outcome;
      }
      breakIn();
    }
  }

  async close(): Promise<void> {
    this.peer.tell("close");
    await Promise.race([once(this.worker, "exit"), sleep(EXIT_MS)]).catch(() => undefined);
  }

  /** A function that has the expression evaluated in the thread at once, however busy that is. */
  private evaluator(inspector: Session, expression: string): () => void {
    let sessionId: string | undefined;
    inspector.on("NodeWorker.attachedToWorker", ({ params }) => {
      if (params.workerInfo.title.endsWith(NAME)) sessionId ??= params.sessionId;
    });
    inspector.post("NodeWorker.enable", { waitForDebuggerOnStart: false });
    const message = JSON.stringify({ id: 1, method: "Runtime.evaluate", params: { expression } });
    // One at a time. A second would take the termination that the first has asked for, and let it
    // strike later, at a point that Node does not survive.
    let isPending = false;
    inspector.on("NodeWorker.receivedMessageFromWorker", () => (isPending = false));
    return () => {
      if (sessionId === undefined || isPending) return;
      isPending = true;
      inspector.post("NodeWorker.sendMessageToWorker", { sessionId, message });
    };
  }
}
