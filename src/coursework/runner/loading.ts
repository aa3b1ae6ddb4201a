/** Loads a job's files, so that what a solution does at its top level spoils no test. */
import { AsyncLocalStorage } from "node:async_hooks";
import { REACHED, send } from "./messages";

const whileLoading = new AsyncLocalStorage<true>();
let isLoaded = false;

/** Whether the running code is a timer or a promise that a file started as it loaded. */
export const isLeftOver = (): boolean => isLoaded && whileLoading.getStore() === true;

/**
 * @param root The suite to which `load` adds the tests.
 * @param onStatement Called before each statement at the top level of the student's modules.
 */
export function loadInto(root: Mocha.Suite, load: () => void, onStatement: () => void): void {
  /** For each module that is loading, the tests from before it. */
  const before = new Map<string, Pick<Mocha.Suite, "suites" | "tests">>();
  function reached(file: string, index?: number): void {
    if (isLoaded) return;
    send({ type: "reached", file, index });
    onStatement();
    if (!before.has(file)) before.set(file, { suites: [...root.suites], tests: [...root.tests] });
    // Tests that a student wrote into the solution are no checks.
    if (index === undefined) Object.assign(root, before.get(file));
  }
  Object.assign(globalThis, { [REACHED]: reached });
  whileLoading.run(true, load);
  isLoaded = true;
}
