/** Grades a class: hand-ins in, and two tables and a folder for each student out. */
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeWhole } from "../../common/files";
import type { Assignment } from "../assignment";
import type { HandIn } from "../hand-ins/class-list";
import { passed, type Mark } from "../mark";
import type { Limits } from "../runner/messages";
import { doubtfulChecks } from "./doubtful-checks";
import { feedbackPage, listsCode } from "./feedback";
import { gradeOne, type Grade, type Listing } from "./grade-one";
import { MARKS, updateMarks } from "./marks-file";
import { gradescopeResults } from "./results";
import { rubricOf, type Rubric } from "./rubric";
import { TABLE, tableOf } from "./table";

const FEEDBACK = "feedback.html";

export interface GradeOptions {
  readonly out: string;
  readonly limits: Limits;
  /** How many submissions run at once. */
  readonly jobs: number;
  readonly onGraded: (grade: Grade, done: number, total: number) => void;
}

/** The grade with nothing left of the hidden checks but whether they passed. */
function concealed(grade: Grade): Grade {
  const { marks, advice } = grade.report;
  const hidden = marks.filter((mark) => mark.hidden);
  const conceal = (mark: Mark): Mark => ({
    id: mark.id,
    name: mark.name,
    title: `hidden check ${hidden.indexOf(mark) + 1}`,
    input: "",
    hidden: true,
    failure: passed(mark) ? undefined : "Its details are not shown.",
  });
  const report = {
    ...grade.report,
    marks: marks.map((mark) => (mark.hidden ? conceal(mark) : mark)),
    advice: advice.filter((mark) => !mark.hidden),
  };
  return { ...grade, report };
}

function folderOf(student: string, out: string): string {
  const isTaken = [TABLE, MARKS].includes(student.toLowerCase());
  return join(out, isTaken ? `${student}_` : student);
}

/** The last feedback page is where the teacher read the code that they marked. */
function differsFromLastPage(folder: string, code: readonly Listing[]): boolean {
  const page = join(folder, FEEDBACK);
  return existsSync(page) && !listsCode(readFileSync(page, "utf8"), code);
}

function writeForStudent(grade: Grade, rubric: Rubric, out: string): void {
  const shown = rubric.assignment.showHidden ? grade : concealed(grade);
  const folder = folderOf(grade.student, out);
  mkdirSync(folder, { recursive: true });
  writeWhole(
    join(folder, "results.json"),
    `${JSON.stringify(gradescopeResults(shown), null, 2)}\n`,
  );
  writeWhole(join(folder, FEEDBACK), feedbackPage(shown, rubric.title));
}

/** @throws If the assignment or the teacher's marks are wrong, before anyone is graded. */
export async function gradeClass(
  assignment: Assignment,
  handIns: readonly HandIn[],
  { out, limits, jobs, onGraded }: GradeOptions,
): Promise<{ grades: Grade[]; warnings: string[] }> {
  const rubric = await rubricOf(assignment, limits);
  mkdirSync(out, { recursive: true });
  const { entered, warnings } = updateMarks(join(out, MARKS), handIns, assignment.manual);

  const grades: Grade[] = [];
  const waiting = handIns.entries();
  let done = 0;
  async function work(): Promise<void> {
    for (const [i, handIn] of waiting) {
      grades[i] = await gradeOne(handIn, rubric, {
        limits,
        entered: entered[i],
        hasChanged: (code) => differsFromLastPage(folderOf(handIn.student, out), code),
      });
      writeForStudent(grades[i], rubric, out);
      onGraded(grades[i], ++done, handIns.length);
    }
  }
  await Promise.all(Array.from({ length: jobs }, work));
  writeWhole(join(out, TABLE), tableOf(grades));
  return { grades, warnings: [...doubtfulChecks(rubric.checks, grades), ...warnings] };
}
