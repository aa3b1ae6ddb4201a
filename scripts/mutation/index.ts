/**
 * `npx tsx scripts/mutation/index.ts [regions emissions-looping …]`, after a build: how many of the
 * mutants of the right solutions the assignments' checks catch. It lists the survivors.
 *
 * A mutant that changes what the course requires is caught if it loses a point. One that changes only
 * what the advice covers is caught if it loses a point or is given more advice.
 */
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { packagePath } from "../../src/common/paths";
import { oneLine } from "../../src/coursework/text";
import { seededRandom } from "../data/random";
import { load, verdictOn } from "./in-process";
import { mutantsOf } from "./mutants";
import { PROBES, type Probe, type Solution } from "./probes";

const SEED = 1990;
const STYLES = ["looping", "recursive", "functional"];
const TARGET = 0.95;
const TIMEOUT_MS = 5000;

type Fate = "unchanged" | "loses points" | "is advised" | "survives";

/** Undefined if the call throws, or does not end. */
function attempt<Result>(call: () => Result): Result | undefined {
  try {
    return runInNewContext("call()", { call }, { timeout: TIMEOUT_MS }) as Result;
  } catch {
    return undefined;
  }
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

/** A function that tells whether any probe gives another result for some code than for `right`. */
function differenceFrom(right: string, probes: Probe[]): (code: string) => boolean {
  const original = load(right);
  const expected = probes.map((probe) => resultOf(probe, original));
  function differs(code: string): boolean {
    const solution = load(code);
    return probes.some((probe, i) => resultOf(probe, solution) !== expected[i]);
  }
  return (code) => attempt(() => differs(code)) ?? true;
}

/** A function that gives the fate of each mutant of a right solution. */
function judgeOf(right: string, assignment: string, scratch: string): (code: string) => Fate {
  const { required, advised } = PROBES[assignment](seededRandom(SEED), scratch);
  const breaksRule = differenceFrom(right, required);
  const breaksAdvice = differenceFrom(right, advised);
  const baseline = verdictOn(right, assignment);
  if (baseline.lost.length > 0) throw new Error(`A right solution of ${assignment} loses points.`);

  return (code) => {
    const isWrong = breaksRule(code);
    if (!isWrong && !breaksAdvice(code)) return "unchanged";
    const verdict = attempt(() => verdictOn(code, assignment));
    if (!verdict || verdict.lost.length > 0) return "loses points";
    return !isWrong && verdict.advice > baseline.advice ? "is advised" : "survives";
  };
}

/** Prints the outcome for one solution, and gives the share that is caught. */
function tryMutants(file: string, scratch: string): number {
  const [assignment] = file.split("-");
  const source = readFileSync(packagePath("test", "coursework", "solutions", `${file}.ts`), "utf8");
  const judge = judgeOf(source, assignment, scratch);
  const mutants = mutantsOf(source).map((mutant) => ({ ...mutant, fate: judge(mutant.code) }));
  const withFate = (fate: Fate): typeof mutants => mutants.filter((one) => one.fate === fate);

  const changing = mutants.length - withFate("unchanged").length;
  const caught = changing - withFate("survives").length;
  const percent = ((100 * caught) / changing).toFixed(1);
  console.log(
    `${file}: ${mutants.length} mutants, ${changing} change behaviour, ${caught} caught (${percent}%), ${withFate("is advised").length} of them by advice`,
  );
  for (const { line, from, to } of withFate("survives"))
    console.log(`  line ${line}: ${oneLine(from)} → ${oneLine(to)}`);
  return caught / changing;
}

function main(names: string[]): void {
  const files = names.flatMap((name) =>
    name in PROBES ? STYLES.map((style) => `${name}-${style}`) : name,
  );
  const scratch = mkdtempSync(join(tmpdir(), "climate-lab-mutation-"));
  // The checks leave their own files there too.
  process.env.TMPDIR = process.env.TEMP = scratch;
  try {
    for (const file of files) if (tryMutants(file, scratch) < TARGET) process.exitCode = 1;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PROBES));
