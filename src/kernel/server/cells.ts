/** Takes each cell through the compiler and the runner, and keeps what the cells have declared. */
import { setTimeout as sleep } from "node:timers/promises";
import { cellError, interrupted } from "../errors";
import { noFacts, type Facts } from "../facts";
import { emptyNotebook } from "../program";
import type { Outcome } from "../runner/requests";
import type { CompilerThread } from "./compiler-thread";
import type { RunnerThread } from "./runner-thread";

/** A timer's callback may be keeping the runner. The cell is then checked without its frames. */
const DESCRIBE_MS = 500;

export class Cells {
  notebook = emptyNotebook();
  /** Ends the wait for the compiler or the runner. It is given the runner's account of the interrupt. */
  private onInterrupt?: (outcome: Promise<Outcome>) => void;
  /** The interrupt that is on its way. A second press joins it. */
  private interruption?: Promise<Outcome>;

  constructor(
    private readonly compiler: CompilerThread,
    private readonly runner: RunnerThread,
    private readonly buildErrors?: string,
  ) {}

  async execute(id: number, code: string, label: string, showsCharts: boolean): Promise<Outcome> {
    if (this.buildErrors !== undefined)
      return {
        error: cellError("BuildError", `${this.buildErrors}Mend it, then restart the kernel.`),
      };
    const before = this.notebook;
    const compiled = await this.compiling(code, (facts) =>
      this.compiler.ask("compile", before, code, label, facts),
    );
    if (!compiled) return { error: interrupted() };
    const { notebook, script, error } = compiled;
    this.notebook = notebook;
    if (!script) return { error };

    const outcome = await this.running(
      this.runner.peer.ask("run", id, script, notebook.modules, showsCharts),
    );
    if (outcome.notRun?.length)
      this.notebook = await this.compiler.ask("afterFailure", before, notebook, outcome.notRun);
    return outcome;
  }

  /** The compiler's answer about the code, or nothing if an interrupt comes first. */
  compiling<T>(code: string, ask: (facts: Facts) => Promise<T>): Promise<T | undefined> {
    const answer = this.factsFor(code).then(ask);
    return this.unlessInterrupted<T | undefined>(answer, () => void this.compiler.abandon());
  }

  running(answer: Promise<Outcome>): Promise<Outcome> {
    return this.unlessInterrupted(answer, (outcome) => outcome);
  }

  /** With no cell running, it still stops a timer's callback that keeps the thread. */
  async interrupt(): Promise<void> {
    this.interruption ??= this.runner.interrupt().finally(() => (this.interruption = undefined));
    this.onInterrupt?.(this.interruption);
    await this.interruption;
  }

  /** Asked anew each time, because a timer or a control can change a frame between cells. */
  private async factsFor(code: string): Promise<Facts> {
    // The first cell does not wait for the runner to load.
    if (this.notebook.variables.size === 0) return noFacts();
    const late = sleep(DESCRIBE_MS, noFacts(), { ref: false });
    return Promise.race([this.runner.peer.ask("describe", code).catch(noFacts), late]);
  }

  private async unlessInterrupted<T>(
    answer: Promise<T>,
    instead: (outcome: Outcome) => T,
  ): Promise<T> {
    try {
      return await new Promise<T>((resolve, reject) => {
        // What comes next must not meet an interrupt that is still on its way.
        answer.finally(() => this.interruption).then(resolve, reject);
        this.onInterrupt = (outcome) => resolve(outcome.then(instead));
      });
    } finally {
      this.onInterrupt = undefined;
    }
  }
}
