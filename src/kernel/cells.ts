/** Runs cells with tslab's executor, and keeps the last value or the error that it would only print. */
import { createConverter } from "tslab/dist/converter";
import { createExecutor, type Executor } from "tslab/dist/executor";
import { lazy } from "../common/lazy";
import { bundleOf } from "../display/bundle-of";
import type { Bundle } from "../display/html";
import { createCompiler } from "./compiler";
import { cellError, compileError, runtimeError, type CellError, type Diagnostic } from "./errors";
import { stopSteps } from "./steps";

interface Outcome {
  result?: Bundle;
  error?: CellError;
}

export interface Cells extends Executor {
  /** How the last cell ended. */
  outcome(): Outcome;
  /** Gets the compiler ready, so that the first cell does not have to. */
  warmUp(): void;
}

export function createCells(buildErrors?: string): Cells {
  let values: unknown[] = [];
  let thrown: unknown[] = [];
  let diagnostics: Diagnostic[] = [];
  let outcome: Outcome = {};

  const node = createCompiler();
  const browser = lazy(() => createConverter({ isJS: false, isBrowser: true }));
  const compilers = {
    node,
    get browser() {
      return browser();
    },
    close: () => node.close(),
  };
  const executor = createExecutor(process.cwd(), compilers, {
    log: (value: unknown) => values.push(value),
    // What was thrown comes alone. A compiler's message comes after a format string.
    error: (first: unknown, ...rest: unknown[]) => {
      const [file, line, column, message] = rest as [string, number, number, string];
      if (rest.length === 0) thrown.push(first);
      else diagnostics.push({ file, line, column, message });
    },
  });

  async function run(code: string): Promise<Outcome> {
    if (buildErrors !== undefined)
      return { error: cellError("BuildError", `${buildErrors}Mend it, then restart the kernel.`) };
    [values, thrown, diagnostics] = [[], [], []];
    await executor.execute(code);
    if (diagnostics.length > 0) return { error: compileError(diagnostics, code) };
    if (thrown.length > 0) return { error: runtimeError(thrown[0]) };
    // tslab passes over null, but here that is an answer: the empty list.
    if (executor.locals.tsLastExpr === null) values.push(null);
    delete executor.locals.tsLastExpr;
    return values.length > 0 ? { result: bundleOf(values[0]) } : {};
  }

  return {
    ...executor,
    outcome: () => outcome,
    warmUp: () => void node.convert("", 'import { show } from "climate-lab"; show(0);'),
    // Always true: after a failure, tslab would drop whatever is run in the next 200 ms.
    async execute(code) {
      outcome = await run(code).catch((error: unknown) => ({ error: runtimeError(error) }));
      return true;
    },
    interrupt() {
      stopSteps();
      executor.interrupt();
    },
  };
}
