/** What the runner's thread does. */
import { join } from "node:path";
import { bundleOf } from "../../display/bundle-of";
import type { Bundle } from "../../display/html";
import { display, isChart } from "../../display/output";
import { textOf } from "../../display/text-of";
import { interrupted } from "../errors";
import type { Facts } from "../facts";
import type { CellScript } from "../program";
import { canTerminateIn, forgetHalfLoaded, terminate } from "./break-in";
import { Cell } from "./cell";
import { describeVariables } from "./describe";
import { Modules, type CompileModule } from "./modules";
import { asPartOf, currentRequest, Request, type Outcome } from "./requests";
import { comms } from "./surroundings";
import { frameLines, runtimeError, stackOf, traceHere } from "./traceback";

/** The frames of `traceHere`, of `breakIn` and of the inspector's call to that. */
const BREAK_IN_FRAMES = 3;

/** A string is quoted, so that `"5"` differs from `5`. */
function resultOf(value: unknown): Bundle {
  const bundle = typeof value === "string" ? { "text/plain": textOf(value) } : bundleOf(value);
  // As Jupyter will get it. A function in it could not be sent to the server's thread.
  return JSON.parse(JSON.stringify(bundle)) as Bundle;
}

export class Runner {
  private readonly cellPath = join(process.cwd(), "cell.ts");
  private readonly modules: Modules;
  private running?: Request;
  /** That of the latest request, if it was a cell. */
  private cell?: Cell;
  /** The number of the last interrupt that has been dealt with. */
  private interrupts = 0;
  /** Where the code was when `breakIn` found it, until `interrupt` has been told. */
  private brokenAt?: Error;

  constructor(
    compileModule: CompileModule,
    private readonly exit: () => void,
  ) {
    this.modules = new Modules(process.cwd(), compileModule);
  }

  /** With `showsCharts`, a chart as the last value is displayed, which lets its picture follow. */
  run(
    id: number,
    script: CellScript,
    modules: ReadonlyMap<string, string>,
    showsCharts: boolean,
  ): Promise<Outcome> {
    this.modules.inMemory = modules;
    const cell = new Cell(script);
    const work = async (): Promise<Bundle | undefined> => {
      const last = await cell.run(this.cellPath, this.modules);
      if (last?.value === undefined || currentRequest().isStopped) return undefined;
      const result = resultOf(last.value);
      return showsCharts && isChart(result) ? void display(result) : result;
    };
    return this.serve(id, work, cell);
  }

  /** What the variables that the code names hold now. */
  describe(code: string): Facts {
    return describeVariables(code);
  }

  commMessage(id: number, commId: string, data: unknown): Promise<Outcome> {
    return this.serve(id, async () => void (await comms.get(commId)?.onMessage(data)));
  }

  closeComm(commId: string): void {
    comms.delete(commId);
  }

  /** Each open comm's id and target. */
  listComms(): [string, string][] {
    return [...comms].map(([id, { target }]) => [id, target]);
  }

  /** Stops the running request, and says how it ended: its own answer may have been cut off. */
  interrupt(number: number): Outcome {
    this.interrupts = number;
    const error = interrupted(this.brokenAt && frameLines(this.brokenAt));
    if (this.brokenAt) forgetHalfLoaded();
    this.brokenAt = undefined;
    this.running?.stop(error);
    return { error, notRun: this.cell?.abandon() };
  }

  /** Frees the thread, if it is so busy that the call to `interrupt` has not come through. */
  breakIn(number: number): void {
    const here = traceHere();
    const running = stackOf(here).at(BREAK_IN_FRAMES);
    if (number <= this.interrupts || !running || running.isAwaiting) return;
    // It may be an earlier cell's, whose timer has the thread.
    currentRequest().isStopped = true;
    // The first time, that may be enough: a loop of awaits ends by itself.
    if (!this.brokenAt) this.brokenAt = here;
    else if (canTerminateIn(running.text)) terminate();
  }

  /** Ends the thread, after its `exit` listeners have cleaned up. */
  close(): void {
    this.exit();
  }

  private async serve(
    id: number,
    work: () => Promise<Bundle | undefined>,
    cell?: Cell,
  ): Promise<Outcome> {
    this.cell = cell;
    // It was waiting behind the code that was ended, so the interrupt is for it too.
    if (this.brokenAt)
      return { error: interrupted(frameLines(this.brokenAt)), notRun: cell?.abandon() };
    const request = new Request(id);
    this.running = request;
    const finished = asPartOf(request, async (): Promise<Outcome> => {
      const result = await work();
      for (const held of request.held) await held;
      return { result };
    }).catch((error: unknown) => ({ error: runtimeError(error) }));

    const outcome = await Promise.race([request.stopped, finished]);
    if (this.running === request) this.running = undefined;
    return outcome.error ? { ...outcome, notRun: cell?.abandon() } : outcome;
  }
}
