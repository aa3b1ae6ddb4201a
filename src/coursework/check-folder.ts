/** What a student gets: the visible checks, their own tests, and the lines that those never reach. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../common/check";
import { readAssignment, type Assignment } from "./assignment";
import type { Build } from "./compile";
import { unreachedLines, type Stretch } from "./coverage";
import { buildSolution, markOf, markSolution, passed, USUAL_LIMITS, type Mark } from "./mark";
import { runTests } from "./run-tests";
import { isCheck, withStage } from "./stage";

export interface OwnTests {
  readonly marks: readonly Mark[];
  /** Why they could not run. */
  readonly problem?: string;
  /** Absent if no test loaded the solution. */
  readonly unreached?: readonly Stretch[];
}

export interface CheckReport {
  readonly marks: readonly Mark[];
  /** Why no check could run. */
  readonly problem?: string;
  /** Absent if only some functions were checked. */
  readonly own?: OwnTests;
}

export const allPassed = ({ marks, problem, own }: CheckReport): boolean =>
  problem === undefined && marks.every(passed) && (!own || allPassed(own));

async function runOwnTests(build: Build, { mayUse }: Assignment): Promise<OwnTests> {
  const specs = build.stage.files.filter((file) => /\.test\.ts$/.test(file) && !isCheck(file));
  if (specs.length === 0) return { marks: [] };
  const coverageFolder = join(build.stage.scratch, "coverage");
  mkdirSync(coverageFolder);
  try {
    // Students may well try the whole emissions file here.
    const limits = { ...USUAL_LIMITS, seconds: 5 };
    const { results } = await runTests(build, { specs, mayUse, limits, coverageFolder });
    const marks = results.map((result) => markOf(result));
    return { marks, unreached: await unreachedLines(build, coverageFolder) };
  } catch (error) {
    return { marks: [], problem: messageOf(error) };
  }
}

/** @param only The functions to check. With it, the student's own tests do not run. */
export function checkFolder(folder: string, only?: readonly string[]): Promise<CheckReport> {
  const assignment = readAssignment(folder);
  return withStage(assignment, folder, async (stage) => {
    try {
      const build = buildSolution(stage);
      const options = { limits: USUAL_LIMITS, hidden: false, only };
      const marks = await markSolution(build, assignment, options);
      return { marks, own: only ? undefined : await runOwnTests(build, assignment) };
    } catch (error) {
      return { marks: [], problem: messageOf(error) };
    }
  });
}
