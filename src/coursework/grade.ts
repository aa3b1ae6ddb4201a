/** Grades a class: a folder for each student in, a table and a results file for each student out. */
import { mkdirSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { messageOf } from "../common/check";
import { csvText } from "../common/csv-text";
import { writeWhole } from "../common/files";
import { filesIn, isClutter, SOLUTION, type Assignment } from "./assignment";
import { doubtfulChecks } from "./doubtful-checks";
import { gradescopeResults } from "./gradescope";
import { buildSolution, byName, markSolution, scoreOf, type Mark } from "./mark";
import type { Limits } from "./runner/messages";
import { isCheck, withStage } from "./stage";

export const TABLE = "grades.csv";

export interface Grade {
  readonly student: string;
  /** One for each of the assignment's checks, whatever became of the submission. */
  readonly marks: readonly Mark[];
  /** Why no check could run. */
  readonly problem?: string;
  readonly seconds: number;
}

export interface GradeOptions {
  readonly out: string;
  readonly limits: Limits;
  /** How many submissions run at once. */
  readonly jobs: number;
  readonly onGraded: (grade: Grade, done: number, total: number) => void;
  readonly onWarning?: (warning: string) => void;
}

const isFolder = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** The students' folders, and the loose files beside them, which are nobody's. */
export function listClass(
  submissions: string,
  out: string,
): Record<"students" | "loose", string[]> {
  if (!isFolder(submissions)) throw new Error(`${submissions} is not a folder.`);
  const names = readdirSync(submissions)
    .filter((name) => !isClutter(name))
    .filter((name) => !(resolve(out) + sep).startsWith(resolve(submissions, name) + sep))
    .sort();
  const students = names.filter((name) => isFolder(join(submissions, name)));
  if (students.length === 0 || names.includes(SOLUTION))
    throw new Error(`${submissions} must hold a folder for each student, with ${SOLUTION} in it.`);
  if (students.includes(TABLE))
    throw new Error(`Rename the folder ${join(submissions, TABLE)}: the grades need that name.`);
  return { students, loose: names.filter((name) => !students.includes(name)) };
}

/** An unpacked archive often has the work one folder down. */
function workIn(folder: string): string {
  const found = filesIn(folder).filter((path) => basename(path) === SOLUTION && !isCheck(path));
  if (found.length > 1 && !found.includes(SOLUTION))
    throw new Error(`There is more than one ${SOLUTION}: ${found.join(", ")}.`);
  return found.length === 1 ? join(folder, dirname(found[0])) : folder;
}

function markFolder(assignment: Assignment, folder: string, limits: Limits): Promise<Mark[]> {
  return withStage(assignment, folder, (stage) =>
    markSolution(buildSolution(stage), assignment, { limits, hidden: true }),
  );
}

/** The checks as they run on the starter. No submission has a say in what there is to earn. */
async function checksOf(assignment: Assignment, limits: Limits): Promise<Mark[]> {
  try {
    return await markFolder(assignment, assignment.folder, limits);
  } catch (error) {
    throw new Error(
      `The checks in ${assignment.folder} do not run on its own starter. ${messageOf(error)}`,
      { cause: error },
    );
  }
}

function tableOf(grades: readonly Grade[]): string {
  const header = [
    "student",
    "score",
    "max_score",
    ...byName(grades[0].marks).map(([name]) => name),
  ];
  const rows = grades.map(({ student, marks }) => {
    const scores = byName(marks).map(([, its]) => scoreOf(its));
    return [student, ...[scoreOf(marks), marks.length, ...scores].map(String)];
  });
  return csvText([header, ...rows]);
}

export async function gradeClass(
  assignment: Assignment,
  submissions: string,
  students: readonly string[],
  { out, limits, jobs, onGraded, onWarning }: GradeOptions,
): Promise<Grade[]> {
  const checks = await checksOf(assignment, limits);
  mkdirSync(out, { recursive: true });

  async function gradeOne(student: string): Promise<Grade> {
    const start = performance.now();
    let [earned, problem]: [Mark[], string | undefined] = [[], undefined];
    try {
      earned = await markFolder(assignment, workIn(join(submissions, student)), limits);
    } catch (error) {
      problem = messageOf(error);
    }
    const marks = checks.map((check) => {
      const { failure, printed } = earned.find(({ id }) => id === check.id) ?? {
        failure: "It did not run.",
      };
      return { ...check, failure, printed };
    });
    return { student, marks, problem, seconds: (performance.now() - start) / 1000 };
  }

  const grades: Grade[] = [];
  const waiting = students.entries();
  let done = 0;
  async function work(): Promise<void> {
    for (const [i, student] of waiting) {
      grades[i] = await gradeOne(student);
      const results = JSON.stringify(gradescopeResults(grades[i]), null, 2);
      mkdirSync(join(out, student), { recursive: true });
      writeWhole(join(out, student, "results.json"), `${results}\n`);
      onGraded(grades[i], ++done, students.length);
    }
  }
  await Promise.all(Array.from({ length: jobs }, work));
  writeWhole(join(out, TABLE), tableOf(grades));
  for (const warning of doubtfulChecks(checks, grades)) onWarning?.(warning);
  return grades;
}
