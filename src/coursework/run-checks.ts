/** From a build to a mark for each check. `check` and `grade` share this, so they agree. */
import { CHECKS, CODE, isCheck, isIn, SOLUTION, type Assignment } from "./assignment";
import type { Build, Slip } from "./build";
import { describePlace } from "./compile";
import { markOf, passed, unwrittenIn, type Mark } from "./mark";
import { runTests, type Run, type TestResult } from "./run-tests";
import type { Limits } from "./runner/messages";

export const USUAL_LIMITS: Limits = { seconds: 1, megabytes: 512 };

/** A check whose title starts so is shown when it fails, and is worth no points. */
const ADVICE = /^advice: */i;

export interface CheckOptions {
  readonly limits: Limits;
  /** Whether the hidden checks run too. */
  readonly hidden: boolean;
  /** The functions to check. Default: all. */
  readonly only?: readonly string[];
}

export interface Checked {
  /** One for each check that is worth points. */
  readonly marks: readonly Mark[];
  /** The advice that the solution does not follow. */
  readonly advice: readonly Mark[];
  readonly slips: readonly Slip[];
  /** The solution, and the student's files that it imports. */
  readonly modules: readonly string[];
}

function marksOf(results: TestResult[]): Mark[] {
  const names = results.filter(({ file }) => isIn(CHECKS, file)).map(({ titles }) => titles[0]);
  // A hidden check under "area, near the poles" or "hidden: area" counts for area.
  const nameIn = ({ titles }: TestResult): string | undefined =>
    [titles[0], ...titles.slice(0, -1).flatMap((title) => title.split(/[^\w$]+/))].find((word) =>
      names.includes(word),
    );
  return results.map((result) => markOf(result, nameIn(result)));
}

/** For each function that earns nothing, the library's answer that it used. One use is enough. */
function takenFromLibrary(marks: Mark[], { results, read, suites }: Run): Map<string, string> {
  const uses = results.flatMap(({ called }, i) =>
    called.filter((used) => suites.includes(used)).map((used) => [marks[i].name, used] as const),
  );
  const namesakes = [
    ...read,
    ...uses.filter(([name, used]) => name === used).map(([name]) => name),
  ];
  // A borrowed area costs area, and is not paid for again by the student's own densest.
  const others = uses.filter(([, used]) => !namesakes.includes(used));
  return new Map([...others, ...namesakes.map((name) => [name, name] as const)]);
}

/** The marks, where a failure whose cause lies outside its check is told by that cause. */
function explained(build: Build, run: Run, { mayUse }: Assignment): Mark[] {
  const marks = marksOf(run.results);
  const taken = takenFromLibrary(marks, run);
  const slips = build.slipsIn(run.modules);
  const allowed = mayUse.length > 0 ? `its types and ${mayUse.join(", ")}` : "only its types";
  const rule = `${SOLUTION} may use ${allowed}.`;

  return marks.map((mark, i): Mark => {
    if (taken.has(mark.name)) {
      const failure = `It uses ${taken.get(mark.name)} from "climate-lab", and so earns nothing. ${rule}`;
      return { ...mark, failure, cause: "library" };
    }
    if (passed(mark)) return mark;
    const slip = slips.find(({ names }) => names.includes(mark.name));
    if (slip)
      return { ...mark, failure: `It was left out: ${describePlace(slip.place)}\n${slip.reason}` };
    if (build.lacksExport(SOLUTION, mark.name)) {
      const hint = `${SOLUTION} does not export ${mark.name}. Start its definition with "export", without "default".`;
      return { ...mark, failure: `${hint}\n${mark.failure}`, cause: "export" };
    }
    const blanks = run.results[i].called.filter((used) => !run.suites.includes(used));
    if (blanks.length === 0) return mark;
    const hint = `It calls ${blanks.join(", ")} from "climate-lab", which gives no result in a check. ${rule}`;
    return { ...mark, failure: `${mark.failure}\n${hint}`, cause: mark.cause ?? "library" };
  });
}

/** @throws If the solution or the checks cannot be loaded, with the reason. */
export async function runChecks(
  build: Build,
  assignment: Assignment,
  options: CheckOptions,
): Promise<Checked> {
  const specs = build.stage.files.filter(
    (file) => CODE.test(file) && (options.hidden ? isCheck(file) : isIn(CHECKS, file)),
  );
  const run = await runTests(build, { ...options, specs, mayUse: assignment.mayUse });
  const all = explained(build, run, assignment);
  const marks = all.filter(({ title }) => !ADVICE.test(title));
  if (marks.length === 0) throw new Error(`The folder ${CHECKS} has no checks in it.`);

  // Advice is of use once a function does something right.
  const isBegun = (name: string): boolean =>
    marks.some((mark) => mark.name === name && passed(mark));
  const advice = all
    .filter((mark) => ADVICE.test(mark.title) && !passed(mark) && !unwrittenIn(mark))
    .filter(({ name }) => isBegun(name))
    .map((mark) => ({ ...mark, title: mark.title.replace(ADVICE, "") }));
  const modules = [...new Set([SOLUTION, ...run.modules])];
  return { marks, advice, slips: build.slipsIn(run.modules), modules };
}
