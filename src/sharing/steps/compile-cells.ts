/** The notebook's code as JavaScript, by the kernel's own compiler. */
import "../../kernel/compiler/for-tslab";
import { Compiler } from "../../kernel/compiler/compiler";
import { emptyNotebook } from "../../kernel/program";
import type { Cell } from "../../workspace/notebook-file";
import { stepsOf, withChangesOfCalls, type KnownStep } from "./steps-of";

export interface Compiled {
  steps: KnownStep[];
  /** The cells that stand for files, by path. */
  inMemory: ReadonlyMap<string, string>;
  compileModule(path: string, source: string, mayWait: boolean): string;
}

/** The compiler looks for imports from the working folder. */
function inFolder<T>(folder: string, work: () => T): T {
  const before = process.cwd();
  process.chdir(folder);
  try {
    return work();
  } finally {
    process.chdir(before);
  }
}

/** `cells` have been run. One that the run skipped is skipped here too. */
export function compileCells(cells: readonly Cell[], folder: string): Compiled {
  return inFolder(folder, () => {
    const compiler = new Compiler();
    const steps: KnownStep[] = [];
    let notebook = emptyNotebook();
    for (const [position, { source, execution_count }] of cells.entries()) {
      if (!execution_count) continue;
      const compiled = compiler.compile(notebook, [source].flat().join(""), "");
      notebook = compiled.notebook;
      if (compiled.script) steps.push(...stepsOf(position, compiled.script));
    }
    return {
      steps: withChangesOfCalls(steps),
      inMemory: notebook.modules,
      compileModule: (path, source, mayWait) =>
        compiler.compileModule(path, source, notebook.mode, mayWait).js,
    };
  });
}
