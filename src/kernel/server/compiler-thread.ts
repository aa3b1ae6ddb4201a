import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Compiler } from "../compiler/compiler";
import { Peer } from "../peer";

/** How long the compiler may go on with a cell that was interrupted. A new one takes about as long. */
const GRACE_MS = 2000;

/** The server's handle on the compiler's thread. */
export class CompilerThread {
  private worker!: Worker;
  private peer = Promise.resolve(this.start());

  readonly ask: Peer<Compiler>["ask"] = (name, ...args) =>
    this.peer.then((peer) => peer.ask(name, ...args));

  /** Gives up on what was asked. A compiler that stays busy with it is replaced. */
  abandon(): void {
    this.peer = this.peer.then(async (peer) => {
      if (await Promise.race([peer.ask("completeness", ""), sleep(GRACE_MS)])) return peer;
      void this.worker.terminate();
      return this.start();
    });
  }

  private start(): Peer<Compiler> {
    this.worker = new Worker(require.resolve("../compiler/main"), {
      // Nearly all that it makes lives long, so frequent small collections would be wasted.
      resourceLimits: { maxYoungGenerationSizeMb: 192 },
    });
    return new Peer(this.worker, {});
  }
}
