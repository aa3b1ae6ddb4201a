/**
 * `npx tsx scripts/mutation/index.ts [regions emissions-looping …]`, after a build: how many of the
 * mutants of the right solutions the assignments' checks catch. It lists the survivors.
 *
 * A mutant that changes what the course requires is caught if it loses a point. One that changes only
 * what the advice covers is caught if it loses a point or is given more advice.
 */
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { compileFunction, runInNewContext } from "node:vm";
import { ts } from "../../src/kernel/compiler/typescript";
import { packagePath } from "../../src/common/paths";
import { findAssignment, SOLUTION, type Assignment } from "../../src/coursework/assignment";
import { Build } from "../../src/coursework/build";
import { passed } from "../../src/coursework/mark";
import { runChecks, USUAL_LIMITS } from "../../src/coursework/run-checks";
import { withStage } from "../../src/coursework/stage";
import { oneLine } from "../../src/coursework/text";
import { seededRandom } from "../data/random";
import { mutantsOf, type Mutant } from "./mutants";
import { PROBES, type Probe, type Solution } from "./probes";

const SEED = 1990;
const STYLES = ["looping", "recursive", "functional"];
const TARGET = 0.95;

function load(code: string): Solution {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    esModuleInterop: true,
  };
  const { outputText } = ts.transpileModule(code, { compilerOptions });
  const exports = {};
  const run = compileFunction(outputText, ["exports", "require"]) as (...args: unknown[]) => void;
  run(exports, createRequire(__filename));
  return exports as Solution;
}

/** To ten digits, so that another order of the same arithmetic is no change. */
function resultOf(probe: Probe, solution: Solution): string {
  try {
    return JSON.stringify([probe(solution)], (_, value: unknown) =>
      typeof value === "number" ? (value + 0).toPrecision(10) : value,
    );
  } catch {
    return "throws";
  }
}

/** Whether any probe gives another result than `expected`. Code that cannot load or end does. */
function differs(code: string, probes: Probe[], expected: string[]): boolean {
  function compare(): boolean {
    const solution = load(code);
    return probes.some((probe, i) => resultOf(probe, solution) !== expected[i]);
  }
  try {
    return runInNewContext("compare()", { compare }, { timeout: 3000 }) as boolean;
  } catch {
    return true;
  }
}

/** How many checks the code fails, and how much advice it is given. */
async function verdictOn(
  code: string,
  assignment: Assignment,
): Promise<{ lost: number; advice: number }> {
  const work = [{ path: SOLUTION, read: () => Buffer.from(code) }];
  const { marks, advice } = await withStage(assignment.folder, work, async (stage) =>
    runChecks(new Build(stage), assignment, { limits: USUAL_LIMITS, hidden: true }),
  );
  return { lost: marks.filter((mark) => !passed(mark)).length, advice: advice.length };
}

async function tryMutants(file: string, scratch: string): Promise<number> {
  const [name] = file.split("-");
  const assignment = findAssignment(name);
  const source = readFileSync(packagePath("test", "coursework", "solutions", `${file}.ts`), "utf8");
  const { required, advised } = PROBES[name](seededRandom(SEED), scratch);
  const right = load(source);
  const [requiredResults, advisedResults] = [required, advised].map((probes) =>
    probes.map((probe) => resultOf(probe, right)),
  );
  const baseline = await verdictOn(source, assignment);
  if (baseline.lost > 0) throw new Error(`${file} does not get full marks.`);

  const mutants = mutantsOf(source);
  const survivors: Mutant[] = [];
  let [changing, byAdvice] = [0, 0];
  const waiting = mutants.values();
  async function work(): Promise<void> {
    for (const mutant of waiting) {
      const isWrong = differs(mutant.code, required, requiredResults);
      if (!isWrong && !differs(mutant.code, advised, advisedResults)) continue;
      changing++;
      const { lost, advice } = await verdictOn(mutant.code, assignment);
      if (lost > 0) continue;
      if (!isWrong && advice > baseline.advice) byAdvice++;
      else survivors.push(mutant);
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));

  const caught = changing - survivors.length;
  console.log(
    `${file}: ${mutants.length} mutants, ${changing} change behaviour, ${caught} caught (${((100 * caught) / changing).toFixed(1)}%), ${byAdvice} of them by advice`,
  );
  for (const { line, from, to } of survivors.sort((a, b) => a.line - b.line))
    console.log(`  line ${line}: ${oneLine(from)} → ${oneLine(to)}`);
  return caught / changing;
}

async function main(names: string[]): Promise<void> {
  const files = names.flatMap((name) =>
    name in PROBES ? STYLES.map((style) => `${name}-${style}`) : name,
  );
  const scratch = mkdtempSync(join(tmpdir(), "climate-lab-mutation-"));
  try {
    for (const file of files) if ((await tryMutants(file, scratch)) < TARGET) process.exitCode = 1;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

void main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PROBES));
