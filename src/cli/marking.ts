/** `climate-lab check` and `climate-lab grade`. */
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { checkInteger, checkPositive } from "../common/check";
import { findAssignment } from "../coursework/assignment";
import { allPassed, checkFolder } from "../coursework/check-folder";
import { gradeClass, listClass, TABLE, type Grade } from "../coursework/grade";
import { scoreOf, USUAL_LIMITS } from "../coursework/mark";
import { printable, reportText } from "../coursework/report";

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

function printProgress({ student, marks, problem }: Grade, done: number, total: number): void {
  const reason = problem ? `. ${problem.split("\n").slice(0, 2).join(" ")}` : "";
  const line = `[${done}/${total}] ${student}: ${scoreOf(marks)} of ${marks.length}${reason}`;
  console.log(printable(line).replaceAll("\n", " "));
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
  const { students, loose } = listClass(submissions, out);
  if (loose.length > 0)
    console.log(printable(`Not graded, because they are not folders: ${loose.join(", ")}`));
  const limits = { seconds, megabytes };
  await gradeClass(assignment, submissions, students, {
    out,
    limits,
    jobs,
    onGraded: printProgress,
    onWarning: (warning) => console.log(printable(`Warning: ${warning}`)),
  });
  console.log(`Wrote ${join(out, TABLE)}, and a results.json for each student.`);
}
