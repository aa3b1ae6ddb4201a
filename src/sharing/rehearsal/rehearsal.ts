/** One run of some steps in the page's runtime, with all that they ask of the machine on tape. */
import { Worker } from "node:worker_threads";
import { messageOf } from "../../common/check";
import { createHotline, Peer } from "../../kernel/peer";
import type { Drawing } from "../live/controls";
import type { Session } from "../live/session";
import { questionOf, type Fault, type Host, type Step, type Tape } from "../program";
import type { Entry, Machine } from "./machine";
import type { Setup } from "./thread";

/** About that of a browser's worker, so that too deep a recursion shows here and not in the page. */
const STACK_MEGABYTES = 0.7;

export class Rehearsal {
  readonly tape: Tape = {};
  /** What the tape holds, by name. */
  readonly entries = new Map<string, Entry>();
  /** The user's modules and packages, and the library's modules for charts. */
  readonly chartCode: string[] = [];
  /** The steps that threw, each with its message. */
  readonly failures = new Map<Step, string>();
  /** The steps that were the first to read one of `entries`. */
  readonly readers = new Set<Step>();
  /** The paths that have been looked at since a caller last cleared this. */
  readonly touched = new Set<unknown>();
  private readonly worker: Worker;
  private readonly session: Peer<Session>;
  private readonly crash: Promise<never>;

  constructor(
    private readonly machine: Machine,
    runtime: string,
  ) {
    const [here, hotline] = createHotline();
    const workerData: Setup = { hotline, runtime, place: machine.place };
    this.worker = new Worker(require.resolve("./thread"), {
      workerData,
      transferList: [hotline.port],
      resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    });
    this.crash = new Promise((_, reject) => this.worker.on("error", reject));
    this.session = new Peer(this.worker, this, here);
  }

  /** That of the first step that threw. */
  get fault(): Fault | undefined {
    const [first] = this.failures;
    return first && { cell: first[0].cell, reason: first[1] };
  }

  /** The thread calls this. */
  async answer(name: keyof Host, args: unknown[]): Promise<unknown> {
    const answer = await this.machine.answer(name, args);
    if (name === "stat") this.touched.add(args[0]);
    const entry = this.machine.entryOf(name, args);
    if (entry) this.entries.set(entry.name, entry);
    if (name === "code" && (entry || String(args[0]).includes("/dist/charts/")))
      this.chartCode.push(answer as string);
    return (this.tape[questionOf(name, args)] = answer);
  }

  /** It goes on after a step that fails, because other controls may not need that one. */
  async run(steps: readonly Step[]): Promise<void> {
    for (const step of steps) {
      const before = this.entries.size;
      const running = this.session.ask("run", { cell: step.cell, js: step.js });
      await this.unlessCrashed(running.catch((error) => this.failures.set(step, messageOf(error))));
      if (this.entries.size > before) this.readers.add(step);
    }
  }

  draw(panel: string, values: readonly number[]): Promise<Drawing> {
    return this.unlessCrashed(this.session.ask("draw", panel, values));
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }

  private unlessCrashed<T>(work: Promise<T>): Promise<T> {
    return Promise.race([work, this.crash]);
  }
}
