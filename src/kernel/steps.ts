/**
 * Runs a cell that has a top-level `await`, a step at a time. Left to itself, tslab cannot interrupt
 * a loop that comes after an await, and an interrupted cell runs on in the background.
 */
import { runInThisContext } from "node:vm";

const GLOBAL = "__climateLab";
let interrupts = 0;

const hooks = {
  step: (): unknown => undefined,

  async run(cell: Generator<unknown, void, unknown>): Promise<void> {
    const interruptsBefore = interrupts;
    let resume = (): unknown => cell.next();
    // Leaves tslab's own interruptible call first, so that the two are not nested.
    await Promise.resolve();
    while (interrupts === interruptsBefore) {
      hooks.step = resume;
      const { done, value } = runInThisContext(`${GLOBAL}.step()`, {
        breakOnSigint: true,
      }) as IteratorResult<unknown, unknown>;
      if (done) return;
      resume = await Promise.resolve(value).then(
        (result) => () => cell.next(result),
        (error: unknown) => () => cell.throw(error),
      );
    }
  },
};
Object.defineProperty(globalThis, GLOBAL, { value: hooks });

/** The body for tslab's async wrapper, from compiled code whose awaits are written as yields. */
export function inSteps(code: string): string {
  return `return ${GLOBAL}.run((function* () { ${code}\n})());`;
}

export function stopSteps(): void {
  interrupts++;
}
