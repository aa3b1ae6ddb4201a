/** `climate-lab check`, `grade` and `gradescope`. */
import { mkdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { checkInteger, checkPositive, reject } from "../common/check";
import { writeWhole } from "../common/files";
import { findAssignment } from "../coursework/assignment";
import { autograderZip } from "../coursework/autograder";
import { allPassed, checkFolder } from "../coursework/check-folder";
import { gradeClass } from "../coursework/grading/grade";
import type { Grade } from "../coursework/grading/grade-one";
import { MARKS } from "../coursework/grading/marks-file";
import { rubricOf } from "../coursework/grading/rubric";
import { rounded, totalOf } from "../coursework/grading/score";
import { TABLE } from "../coursework/grading/table";
import { listClass } from "../coursework/hand-ins/class-list";
import { reportText } from "../coursework/report";
import { USUAL_LIMITS } from "../coursework/run-checks";
import { counted, oneLine } from "../coursework/text";

export async function check(folder: string, { only }: { only?: string[] }): Promise<void> {
  const report = await checkFolder(folder, only);
  console.log(reportText(report));
  if (!allPassed(report)) process.exitCode = 1;
}

export interface GradeFlags {
  out: string;
  timeout?: string;
  memory?: string;
  jobs?: string;
}

/** Text that is no number stays as it is, for the message that refuses it. */
function numberOr(usual: number, flag: string | undefined): number {
  return flag === undefined ? usual : ((Number.isNaN(+flag) ? flag : +flag) as number);
}

const print = (line: string): void => console.log(oneLine(line));

function printProgress({ student, parts, note }: Grade, done: number, total: number): void {
  const score = `${totalOf(parts)} of ${totalOf(parts, "max")}`;
  print(`[${done}/${total}] ${student}: ${score}${note && `. ${note}`}`);
}

function printSummary(grades: readonly Grade[], out: string): void {
  print(`Wrote ${join(out, TABLE)}, and a feedback.html and a results.json for each student.`);
  // A byte order mark would tell Excel, but would change the first column's name for scripts.
  if (grades.some(({ student, name }) => /\P{ASCII}/u.test(student + name)))
    print(`To see the names' accents in Excel, open ${TABLE} with Data → From Text/CSV.`);
  const noted = grades.filter(({ note }) => note).length;
  if (noted > 0) print(`Look at the note in ${TABLE} for ${counted(noted, "student")}.`);
  const unmarked = grades.filter(({ parts }) => parts.some(({ score }) => score === undefined));
  if (unmarked.length === 0) return;
  print(
    `Marks are missing for ${counted(unmarked.length, "student")}, and count as 0. Enter them in ${join(out, MARKS)}, and grade again.`,
  );
}

export async function grade(name: string, submissions: string, flags: GradeFlags): Promise<void> {
  const seconds = numberOr(USUAL_LIMITS.seconds, flags.timeout);
  const megabytes = numberOr(USUAL_LIMITS.megabytes, flags.memory);
  const jobs = numberOr(Math.min(8, availableParallelism()), flags.jobs);
  checkPositive("--timeout", seconds);
  checkInteger("--memory", megabytes, { min: 128 });
  checkInteger("--jobs", jobs, { min: 1, max: 256 });

  const assignment = findAssignment(name);
  const { out } = flags;
  const { handIns, loose } = listClass(submissions, out);
  print(`Grading ${counted(handIns.length, "student")}.`);
  const options = { out, limits: { seconds, megabytes }, jobs, onGraded: printProgress };
  const { grades, warnings } = await gradeClass(assignment, handIns, options);
  if (loose.length > 0)
    print(`Warning: Not graded, because their names are no student's: ${loose.join(", ")}`);
  for (const warning of warnings) print(`Warning: ${warning}`);
  printSummary(grades, out);
}

export async function gradescope(name: string, { out }: { out: string }): Promise<void> {
  if (!/\.zip$/i.test(out)) reject("--out", "the name of a .zip file", out);
  const assignment = findAssignment(name);
  const { points } = await rubricOf(assignment, USUAL_LIMITS);
  mkdirSync(dirname(out), { recursive: true });
  writeWhole(out, autograderZip(assignment));
  const total = [...points.values()].reduce((sum, one) => sum + one, assignment.ownTests);
  print(
    `Wrote ${out}. Upload it to Gradescope, and set the autograder's points to ${rounded(total)}.`,
  );
  const manual = Object.keys(assignment.manual);
  if (manual.length > 0)
    print(`Mark these with Gradescope's manual grading: ${manual.join(", ")}.`);
}
