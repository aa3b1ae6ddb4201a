/** All that is found out about one solution, for its student and for the teacher. */
import { messageOf } from "../common/check";
import type { Assignment } from "./assignment";
import { Build } from "./build";
import { doubtfulLines, type DoubtfulLine } from "./doubtful-lines";
import { byName, countPassed, type Mark } from "./mark";
import { runOwnTests, type OwnTests } from "./own-tests";
import { runChecks, type Checked, type CheckOptions } from "./run-checks";
import type { Stage } from "./stage";
import { typeCheck } from "./type-check";

export interface Findings extends Checked {
  /** Why no check could run. */
  readonly problem?: string;
  readonly typeErrors: readonly string[];
  readonly doubts: readonly DoubtfulLine[];
  /** Absent if they were not asked for. */
  readonly own?: OwnTests;
}

export interface ExamineOptions extends CheckOptions {
  /** The student's own test files, if they are to run. */
  readonly tests?: readonly string[];
}

export function nothingRan(problem: string): Findings {
  return { problem, marks: [], advice: [], slips: [], modules: [], typeErrors: [], doubts: [] };
}

/** The functions that pass no check. */
export const failedWholly = (marks: readonly Mark[]): string[] =>
  byName(marks).flatMap(([name, its]) => (countPassed(its) === 0 ? [name] : []));

/** Never throws. */
export async function examine(
  stage: Stage,
  assignment: Assignment,
  { tests, ...options }: ExamineOptions,
): Promise<Findings> {
  try {
    // First, since the build overwrites a module that is JavaScript already.
    const { typeErrors, doubts: habits } = typeCheck(stage);
    const build = new Build(stage);
    const checked = await runChecks(build, assignment, options);
    const { modules } = checked;
    const own =
      tests &&
      (await runOwnTests(build, assignment, { specs: tests, modules, limits: options.limits }));
    const doubts = [...habits, ...doubtfulLines(build, [...modules, ...(tests ?? [])])];
    return { ...checked, typeErrors, doubts, own };
  } catch (error) {
    return nothingRan(messageOf(error));
  }
}
