/** What a student gets: the visible checks, their own tests, and the lines that those never reach. */
import { isOwnTest, readAssignment, type Assignment } from "./assignment";
import { examine, failedWholly, type Findings } from "./examine";
import { passed } from "./mark";
import { findInNotebooks, type NotebookWork } from "./notebook-work";
import { USUAL_LIMITS } from "./run-checks";
import { filesOf, withStage, type WorkFile } from "./stage";

export interface CheckReport extends Findings {
  /** The points that the type errors would cost. */
  readonly penalty: number;
  /** Functions that pass no check, and that a notebook defines. */
  readonly inNotebook?: NotebookWork;
  /** The points that the teacher has set, such as "area 10". */
  readonly scheme: readonly string[];
}

/** @param files All that the student has, with their notebooks. */
export function reportOf(
  findings: Findings,
  { typeErrorPenalty, points, ownTests, manual }: Assignment,
  files: readonly WorkFile[],
): CheckReport {
  return {
    ...findings,
    penalty: findings.typeErrors.length > 0 ? typeErrorPenalty : 0,
    inNotebook: findInNotebooks(files, failedWholly(findings.marks)),
    scheme: [
      ...Object.entries(points).map(([name, max]) => `${name} ${max}`),
      ...(ownTests > 0 ? [`your own tests ${ownTests}`] : []),
      ...Object.entries(manual).map(([item, max]) => `${item} ${max} (marked by your teacher)`),
    ],
  };
}

/** Advice, and whatever else costs nothing, fails nobody. */
export function allPassed({ problem, marks, own, penalty }: CheckReport): boolean {
  const all = [...marks, ...(own?.marks ?? [])];
  return !problem && !own?.problem && penalty === 0 && all.every(passed);
}

/** @param only The functions to check. With it, the student's own tests do not run. */
export async function checkFolder(folder: string, only?: readonly string[]): Promise<CheckReport> {
  const assignment = readAssignment(folder);
  const findings = await withStage(folder, [], (stage) => {
    const tests = only ? undefined : stage.files.filter(isOwnTest);
    return examine(stage, assignment, { limits: USUAL_LIMITS, hidden: false, only, tests });
  });
  return reportOf(findings, assignment, filesOf(folder));
}
