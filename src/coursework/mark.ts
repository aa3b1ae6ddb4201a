/** The outcome of one check. */
import { HIDDEN, isIn } from "./assignment";
import type { TestResult } from "./run-tests";

export interface Mark {
  readonly id: string;
  /** The function that it counts for. */
  readonly name: string;
  readonly title: string;
  /** The lines of its title after the first. */
  readonly input: string;
  readonly hidden: boolean;
  /** Why it failed. Absent if it passed. */
  readonly failure?: string;
  /** Set where the failure is more than a wrong result. */
  readonly cause?: "library" | "export" | "stopped";
  /** The start of what it printed. */
  readonly printed?: string;
}

export const passed = (mark: Mark): boolean => mark.failure === undefined;

/** What the starters' stubs throw. */
export const unwrittenIn = ({ failure }: Mark): string | undefined =>
  /^It threw Error: (.* is not written yet)/.exec(failure ?? "")?.[1];

export const countPassed = (marks: readonly Mark[]): number => marks.filter(passed).length;

export const namesOf = (marks: readonly Mark[]): string[] => [
  ...new Set(marks.map(({ name }) => name)),
];

/** The marks of each function, in the checks' order. */
export function byName(marks: readonly Mark[]): [string, Mark[]][] {
  return namesOf(marks).map((name) => [name, marks.filter((mark) => mark.name === name)]);
}

export function markOf(result: TestResult, name = result.titles[0]): Mark {
  const { id, titles, file, failure, wasStopped, printed } = result;
  const [title, ...input] = (titles.slice(1).join(" ") || titles[0]).split("\n");
  const cause = wasStopped ? "stopped" : undefined;
  const hidden = isIn(HIDDEN, file);
  return { id, name, title, input: input.join("\n"), hidden, failure, cause, printed };
}
