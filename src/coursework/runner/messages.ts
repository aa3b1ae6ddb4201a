/** What passes between the grader and the process that runs students' code. */
import { writeSync } from "node:fs";

export interface Limits {
  /** Of processor time for one test, so that a busy machine fails nobody. */
  readonly seconds: number;
  readonly megabytes: number;
}

/** The process gets this as a JSON file. All paths are absolute. */
export interface Job {
  /** The files that define tests. They alone get the whole library. */
  readonly specs: readonly string[];
  readonly mayUse: readonly string[];
  readonly limits: Limits;
  /** The ids of tests to leave out. */
  readonly skip: readonly string[];
  /** If given, only tests in a top-level `describe` with one of these titles run. */
  readonly only?: readonly string[];
}

export interface TestInfo {
  /** The same from one run to the next. */
  readonly id: string;
  /** Those of each `describe` around it, and last its own. */
  readonly titles: readonly string[];
  readonly file: string;
}

export interface Thrown {
  readonly message: string;
  readonly stack: string;
}

/** The global function that a student's modules call before each statement, and at their end. */
export const REACHED = "__climateLabReached";

export type Message =
  /** A module's statement with this index is about to run. With none, the module has loaded. */
  | { type: "reached"; file: string; index?: number }
  | { type: "loaded"; tests: TestInfo[]; suites: string[] }
  | { type: "unloadable"; error: Thrown }
  | { type: "started"; id: string }
  | { type: "ended"; id: string; error?: Thrown }
  | { type: "printed"; text: string }
  /** The solution called one of the library's functions, or read one of its values. */
  | { type: "called" | "read"; name: string }
  | { type: "stopped"; reason: string }
  | { type: "finished" };

/** Apart from stdout, where students print. */
export const MESSAGES_FD = 3;

/** Synchronous, so that nothing is lost if the process dies in the next instant. */
export function send(message: Message): void {
  writeSync(MESSAGES_FD, `${JSON.stringify(message)}\n`);
}
