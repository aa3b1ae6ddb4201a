/** From a submission to a mark for each check. `check` and `grade` share this, so they agree. */
import { CHECKS, HIDDEN, isIn, SOLUTION, type Assignment } from "./assignment";
import { Build, CODE } from "./compile";
import { runTests, type Run, type TestResult } from "./run-tests";
import type { Limits } from "./runner/messages";
import { isCheck, type Stage } from "./stage";
import { checkTypes } from "./type-check";

export const USUAL_LIMITS: Limits = { seconds: 1, megabytes: 512 };

/** One check, which is worth a point. */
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
  /** The start of what it printed. */
  readonly printed?: string;
}

export const passed = (mark: Mark): boolean => mark.failure === undefined;

/** What the starters' stubs throw. */
export const unwrittenIn = ({ failure }: Mark): string | undefined =>
  /^It threw Error: (.* is not written yet)/.exec(failure ?? "")?.[1];

export const scoreOf = (marks: readonly Mark[]): number => marks.filter(passed).length;

/** The marks of each function, in the checks' order. */
export function byName(marks: readonly Mark[]): [string, Mark[]][] {
  const names = [...new Set(marks.map(({ name }) => name))];
  return names.map((name) => [name, marks.filter((mark) => mark.name === name)]);
}

export function markOf({ id, titles, file, failure, printed }: TestResult, name = titles[0]): Mark {
  const [title, ...input] = (titles.slice(1).join(" ") || titles[0]).split("\n");
  return { id, name, title, input: input.join("\n"), hidden: isIn(HIDDEN, file), failure, printed };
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

/** For each function that earns nothing, the library's name that it used. One use is enough. */
function takenFromLibrary(marks: Mark[], { results, read }: Run): Map<string, string> {
  const uses = results.flatMap(({ called }, i) =>
    called.map((used) => [marks[i].name, used] as const),
  );
  const namesakes = [
    ...read,
    ...uses.filter(([name, used]) => name === used).map(([name]) => name),
  ];
  // A borrowed area costs area, and is not paid for again by the student's own densest.
  const others = uses.filter(([, used]) => !namesakes.includes(used));
  return new Map([...others, ...namesakes.map((name) => [name, name] as const)]);
}

/** @throws If the solution does not compile, with the reason. */
export function buildSolution(stage: Stage): Build {
  checkTypes(stage);
  return new Build(stage);
}

/** @throws If the solution or the checks cannot be loaded, with the reason. */
export async function markSolution(
  build: Build,
  { mayUse }: Assignment,
  options: { limits: Limits; hidden: boolean; only?: readonly string[] },
): Promise<Mark[]> {
  const specs = build.stage.files.filter(
    (file) => CODE.test(file) && (options.hidden ? isCheck(file) : isIn(CHECKS, file)),
  );
  const run = await runTests(build, { ...options, specs, mayUse });
  if (run.results.length === 0) throw new Error(`The folder ${CHECKS} has no checks in it.`);
  const marks = marksOf(run.results);
  const taken = takenFromLibrary(marks, run);
  const allowed = mayUse.length > 0 ? `its types and ${mayUse.join(", ")}` : "only its types";
  return marks.map((mark) => {
    if (!passed(mark) && build.lacksExport(SOLUTION, mark.name)) {
      const hint = `${SOLUTION} does not export ${mark.name}. Start its definition with "export", without "default".`;
      return { ...mark, failure: `${hint}\n${mark.failure}` };
    }
    if (!taken.has(mark.name)) return mark;
    const failure = `It uses ${taken.get(mark.name)} from "climate-lab", and so earns nothing. ${SOLUTION} may use ${allowed}.`;
    return { ...mark, failure };
  });
}
