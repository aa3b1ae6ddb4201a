/**
 * Runs a solution and a shipped assignment's checks in this process. The grader starts a process
 * for each solution, which is too slow for thousands of them.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import { compileFunction } from "node:vm";
import { packagePath } from "../../src/common/paths";
import { CHECKS, filesIn, SOLUTION } from "../../src/coursework/assignment";
import { compileFile } from "../../src/coursework/compile";
import type { Solution } from "./probes";

const requirePackage = createRequire(__filename);

/** The exports of a module, which sees each of `scope` as a variable. */
function evaluate(file: string, source: string, scope: Record<string, unknown>): unknown {
  const exports = {};
  const run = compileFunction(compileFile(file, source).code, ["exports", ...Object.keys(scope)]);
  Reflect.apply(run, undefined, [exports, ...Object.values(scope)]);
  return exports;
}

export function load(code: string): Solution {
  return evaluate(SOLUTION, code, { require: requirePackage }) as Solution;
}

export interface Verdict {
  /** For each check that is worth points and fails: its function, and why. */
  readonly lost: { name: string; failure: string }[];
  /** How much advice is given. */
  readonly advice: number;
}

/** @throws If the code cannot be loaded. */
export function verdictOn(code: string, assignment: string): Verdict {
  const folder = packagePath("assignments", assignment, CHECKS);
  const solution = load(code);
  const verdict = { lost: [] as Verdict["lost"], advice: 0 };
  let name = "";

  function describe(title: string, body: () => void): void {
    name = title;
    body();
  }
  function it(title: string, body: () => void): void {
    try {
      body();
    } catch (error) {
      if (title.startsWith("advice:")) verdict.advice++;
      else verdict.lost.push({ name, failure: String(error) });
    }
  }
  function require(request: string): unknown {
    if (request === "../solution") return solution;
    return request.startsWith(".") ? run(`${posix.basename(request)}.ts`) : requirePackage(request);
  }
  function run(file: string): unknown {
    const source = readFileSync(`${folder}/${file}`, "utf8");
    return evaluate(file, source, { require, describe, it });
  }

  for (const file of filesIn(folder)) if (file.endsWith(".test.ts")) run(file);
  return verdict;
}
