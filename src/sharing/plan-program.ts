/** Chooses the steps that a page runs, by rehearsing them until its controls agree with the kernel's. */
import { messageOf } from "../common/check";
import type { Bundle } from "../display/html";
import type { Cell } from "../workspace/notebook-file";
import { bundleOwn } from "./bundle";
import { contentOf } from "./live/probe";
import type { Fault, Program, Step } from "./program";
import { Machine, type Entry } from "./rehearsal/machine";
import { Rehearsal } from "./rehearsal/rehearsal";
import { trySettings } from "./rehearsal/try-settings";
import type { Panel } from "./run-in-kernel";
import { compileCells } from "./steps/compile-cells";
import { neededSteps } from "./steps/needed-steps";
import type { KnownStep } from "./steps/steps-of";

export interface Plan {
  runtime: string;
  program: Program;
  entries: Entry[];
  /** The code in which a kind of chart could be named: the user's, and the library's for charts. */
  chartCode: string;
  faults: Map<Panel, Fault>;
  /** The live panels with too many settings to try. */
  notAllTried: Panel[];
}

const DIFFERS =
  "It gives other results in a page than in the kernel. It may depend on the environment, or on a file that it changes.";

interface Verdict {
  fault?: Fault;
  /** What the panel showed at the first setting at which it differed from the kernel. */
  odd?: string;
}

async function judge(rehearsal: Rehearsal, { id, cell, samples }: Panel): Promise<Verdict> {
  if (rehearsal.fault) return { fault: rehearsal.fault };
  try {
    for (const { values, content } of samples) {
      const drawing = await rehearsal.draw(id, values);
      if (contentOf(drawing) === content) continue;
      if (drawing.error !== undefined) return { fault: { cell, reason: drawing.error } };
      return { fault: { cell, reason: DIFFERS }, odd: contentOf(drawing) };
    }
    return {};
  } catch (error) {
    return { fault: { cell, reason: messageOf(error) } };
  }
}

class Planner {
  constructor(
    private readonly steps: readonly KnownStep[],
    private readonly machine: Machine,
    private readonly runtime: string,
  ) {}

  async rehearse<T>(steps: readonly Step[], then: (done: Rehearsal) => Promise<T>): Promise<T> {
    const rehearsal = new Rehearsal(this.machine, this.runtime);
    try {
      await rehearsal.run(steps);
      return await then(rehearsal);
    } finally {
      await rehearsal.close();
    }
  }

  /** The steps with which a panel agrees with the kernel, or why there are none. */
  async stepsFor(panel: Panel): Promise<Step[] | Fault> {
    const needed = neededSteps(panel.cell, this.steps);
    const { fault, odd } = await this.attempt(needed, panel);
    if (!fault) return needed;
    // One that draws random numbers, or reads the clock, cannot even agree with itself.
    if (odd !== undefined && odd !== (await this.attempt(needed, panel)).odd) return needed;
    return (await this.widen(needed, panel)) ?? fault;
  }

  private attempt(
    steps: readonly Step[],
    panel: Panel,
  ): Promise<Verdict & { rehearsal: Rehearsal }> {
    return this.rehearse(steps, async (rehearsal) => ({
      rehearsal,
      ...(await judge(rehearsal, panel)),
    }));
  }

  /** All the steps that can run, if that helps, less each that only brings in a file for nothing. */
  private async widen(needed: readonly Step[], panel: Panel): Promise<Step[] | undefined> {
    const settle = async (steps: readonly Step[]): Promise<[Step[], Rehearsal] | undefined> => {
      const { rehearsal, fault } = await this.attempt(steps, panel);
      if (!fault) return [[...steps], rehearsal];
      const running = steps.filter((step) => !rehearsal.failures.has(step));
      const mayHelp = running.length < steps.length && needed.every((s) => running.includes(s));
      return mayHelp ? settle(running) : undefined;
    };

    let best = await settle(this.steps);
    const kept = new Set(needed);
    while (best) {
      const [steps, { readers }] = best;
      const reader = steps.find((step) => readers.has(step) && !kept.has(step));
      if (!reader) return steps;
      kept.add(reader);
      best = (await settle(steps.filter((step) => step !== reader))) ?? best;
    }
    return undefined;
  }
}

/** `onDrawn` gets what the controls show at other settings than their first. */
export async function planProgram(
  cells: readonly Cell[],
  panels: readonly Panel[],
  folder: string,
  onDrawn: (bundles: Bundle[]) => void,
): Promise<Plan> {
  const runtime = await bundleOwn("runtime/main.js");
  const compiled = compileCells(cells, folder);
  const machine = new Machine(folder, compiled);
  const planner = new Planner(compiled.steps, machine, runtime);

  const faults = new Map<Panel, Fault>();
  const chosen = new Set<Step>();
  for (const panel of panels) {
    const found = await planner.stepsFor(panel);
    if (Array.isArray(found)) found.forEach((step) => chosen.add(step));
    else faults.set(panel, found);
  }

  const steps = compiled.steps.filter((step) => chosen.has(step));
  return planner.rehearse(steps, async (rehearsal) => {
    const notAllTried: Panel[] = [];
    for (const panel of panels.filter((each) => !faults.has(each))) {
      // Steps that worked apart may still fail together.
      if (rehearsal.fault) faults.set(panel, rehearsal.fault);
      else if (!(await trySettings(rehearsal, panel, onDrawn))) notAllTried.push(panel);
    }
    const { tape, entries } = rehearsal;
    const program = {
      place: machine.place,
      steps: steps.map(({ cell, js }) => ({ cell, js })),
      tape,
    };
    const chartCode = [...steps.map(({ js }) => js), ...rehearsal.chartCode].join();
    return { runtime, program, entries: [...entries.values()], chartCode, faults, notAllTried };
  });
}
