/** Takes each cell through the compiler and the runner, and keeps what the cells have declared. */
import { cellError, interrupted } from "../errors";
import { emptyNotebook } from "../program";
import type { Outcome } from "../runner/requests";
import type { CompilerThread } from "./compiler-thread";
import type { RunnerThread } from "./runner-thread";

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
    const compiled = await this.compiling(this.compiler.ask("compile", before, code, label));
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

  /** The compiler's answer, or nothing if an interrupt comes first. */
  compiling<T>(answer: Promise<T>): Promise<T | undefined> {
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
