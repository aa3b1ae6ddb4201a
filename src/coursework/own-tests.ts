/** A student's own tests, and the lines that they reach. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../common/check";
import type { Assignment } from "./assignment";
import type { Build } from "./build";
import { coverageOf, type Coverage } from "./coverage";
import { markOf, type Mark } from "./mark";
import { runTests } from "./run-tests";
import type { Limits } from "./runner/messages";

/** Students may well try the whole emissions file here. */
const LEAST_SECONDS = 5;

export interface OwnTests {
  readonly marks: readonly Mark[];
  /** Why they could not run. */
  readonly problem?: string;
  /** Absent if no test loaded the solution. */
  readonly coverage?: Coverage;
}

/** @param modules The files whose lines the tests should reach. */
export async function runOwnTests(
  build: Build,
  { mayUse }: Assignment,
  options: { specs: readonly string[]; modules: readonly string[]; limits: Limits },
): Promise<OwnTests> {
  const { specs, modules } = options;
  if (specs.length === 0) return { marks: [] };
  const coverageFolder = join(build.stage.scratch, "coverage");
  mkdirSync(coverageFolder);
  try {
    const limits = { ...options.limits, seconds: Math.max(LEAST_SECONDS, options.limits.seconds) };
    const run = await runTests(build, { specs, mayUse, limits, coverageFolder });
    const marks = run.results.map((result) => markOf(result));
    if (!modules.some((file) => run.modules.has(file))) return { marks };
    return { marks, coverage: await coverageOf(build, modules, coverageFolder) };
  } catch (error) {
    return { marks: [], problem: messageOf(error) };
  }
}
