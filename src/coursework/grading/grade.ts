/** Grades a class: hand-ins in, and two tables and a folder for each student out. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { writeWhole } from "../../common/files";
import type { Assignment } from "../assignment";
import type { HandIn } from "../hand-ins/class-list";
import { passed, type Mark } from "../mark";
import type { Limits } from "../runner/messages";
import { doubtfulChecks } from "./doubtful-checks";
import { feedbackPage } from "./feedback";
import { gradeOne, type Grade } from "./grade-one";
import { MARKS, updateMarks } from "./marks-file";
import { gradescopeResults } from "./results";
import { rubricOf, type Rubric } from "./rubric";
import { TABLE, tableOf } from "./table";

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

function writeForStudent(grade: Grade, rubric: Rubric, out: string): void {
  const shown = rubric.assignment.showHidden ? grade : concealed(grade);
  const isTaken = [TABLE, MARKS].includes(grade.student.toLowerCase());
  const folder = join(out, isTaken ? `${grade.student}_` : grade.student);
  mkdirSync(folder, { recursive: true });
  writeWhole(
    join(folder, "results.json"),
    `${JSON.stringify(gradescopeResults(shown), null, 2)}\n`,
  );
  writeWhole(join(folder, "feedback.html"), feedbackPage(shown, rubric.title));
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
      grades[i] = await gradeOne(handIn, rubric, { limits, entered: entered[i] });
      writeForStudent(grades[i], rubric, out);
      onGraded(grades[i], ++done, handIns.length);
    }
  }
  await Promise.all(Array.from({ length: jobs }, work));
  writeWhole(join(out, TABLE), tableOf(grades));
  return { grades, warnings: [...doubtfulChecks(rubric.checks, grades), ...warnings] };
}
