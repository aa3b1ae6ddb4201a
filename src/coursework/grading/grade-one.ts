/** From one student's hand-in to their grade. Whatever it holds, this never throws. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../../common/check";
import { isOwnTest, SOLUTION } from "../assignment";
import { reportOf, type CheckReport } from "../check-folder";
import { examine, nothingRan, type Findings } from "../examine";
import { chooseWork, type Work } from "../hand-ins/choose-work";
import type { HandIn, Student } from "../hand-ins/class-list";
import { filesHandedIn, type Handed } from "../hand-ins/handed-files";
import type { Mark } from "../mark";
import type { Limits } from "../runner/messages";
import { withStage, type Stage } from "../stage";
import { isSameCode } from "../syntax";
import { textOf } from "../text";
import type { Entered } from "./marks-file";
import { choiceOf, notesOn } from "./notes";
import type { Rubric } from "./rubric";
import { partsOf, type Part } from "./score";

export interface Listing {
  readonly path: string;
  readonly text: string;
}

export interface Grade extends Student {
  /** It has a mark for each of the assignment's checks, whatever became of the hand-in. */
  readonly report: CheckReport;
  readonly parts: readonly Part[];
  /** The teacher's, for the student. */
  readonly comment: string;
  /** Why the teacher should look, or empty. */
  readonly note: string;
  /** The code that was graded. */
  readonly code: readonly Listing[];
  /** Which file that was, if there were several or it had another name. */
  readonly choice?: string;
  readonly seconds: number;
}

interface Examined {
  readonly findings: Findings;
  readonly work?: Work;
  readonly code: readonly Listing[];
}

const textIn = ({ folder }: Stage, path: string): string =>
  readFileSync(join(folder, path), "utf8");

/** The starter's example of a test earns nothing. */
function writtenTests(stage: Stage, assignmentFolder: string): string[] {
  return stage.files.filter(isOwnTest).filter((path) => {
    const example = join(assignmentFolder, path);
    return !existsSync(example) || !isSameCode(textIn(stage, path), textOf(readFileSync(example)));
  });
}

function whyNoSolution({ files, unreadable, leftOut }: Handed): string {
  if (unreadable.length > 0) return unreadable.join(" ");
  const names = [...files.map(({ shown }) => shown), ...leftOut.map((one) => `${one} (too large)`)];
  if (names.length === 0) return `There is no ${SOLUTION}: nothing was handed in.`;
  const some = [...new Set(names)].slice(0, 5).join(", ");
  return `There is no ${SOLUTION}, only ${some}${names.length > 5 ? " and more" : ""}.`;
}

async function examineHandIn(handed: Handed, rubric: Rubric, limits: Limits): Promise<Examined> {
  const { assignment, starter } = rubric;
  try {
    const work = chooseWork(handed.files, starter);
    if (!work) return { findings: nothingRan(whyNoSolution(handed)), code: [] };
    return await withStage(assignment.folder, work.files, async (stage) => {
      const written = writtenTests(stage, assignment.folder);
      const tests = assignment.ownTests > 0 ? written : undefined;
      const findings = await examine(stage, assignment, { limits, hidden: true, tests });
      const own = findings.modules.filter((file) => work.files.some(({ path }) => path === file));
      const paths = [...new Set([SOLUTION, ...own, ...written])];
      return { findings, work, code: paths.map((path) => ({ path, text: textIn(stage, path) })) };
    });
  } catch (error) {
    return { findings: nothingRan(messageOf(error)), code: [] };
  }
}

/** The rubric's checks, each with its outcome among those that were earned. */
function everyCheck({ checks }: Rubric, earned: readonly Mark[]): Mark[] {
  return checks.map((check) => {
    const { failure, cause, printed } = earned.find(({ id }) => id === check.id) ?? {
      failure: "It did not run.",
    };
    return { ...check, failure, cause, printed };
  });
}

interface GradeOneOptions {
  readonly limits: Limits;
  readonly entered: Entered;
  /** Whether an earlier grading of this student saw other code. */
  readonly hasChanged: (code: readonly Listing[]) => boolean;
}

export async function gradeOne(
  { uploads, ...student }: HandIn,
  rubric: Rubric,
  { limits, entered, hasChanged }: GradeOneOptions,
): Promise<Grade> {
  const start = performance.now();
  const handed = filesHandedIn(uploads);
  const { findings, work, code } = await examineHandIn(handed, rubric, limits);
  const marks = everyCheck(rubric, findings.marks);
  const report = reportOf({ ...findings, marks }, rubric.assignment, handed.files);
  const { overlooked, comment } = entered;
  const hasOldMarks = (entered.marks.size > 0 || comment !== "") && hasChanged(code);
  return {
    ...student,
    report,
    parts: partsOf(rubric, report, entered.marks),
    comment,
    note: notesOn({ report, work, unreadable: handed.unreadable, overlooked, hasOldMarks }),
    code,
    choice: choiceOf(work),
    seconds: (performance.now() - start) / 1000,
  };
}
