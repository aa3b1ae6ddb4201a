/** Why a teacher should look at a hand-in. Wrong answers alone are no reason, unless all are wrong. */
import { SOLUTION } from "../assignment";
import type { CheckReport } from "../check-folder";
import { failedWholly } from "../examine";
import type { Work } from "../hand-ins/choose-work";
import { countPassed, namesOf, unwrittenIn, type Mark } from "../mark";
import { counted, oneLine } from "../text";

const MAX_NOTE_LENGTH = 200;

export interface Evidence {
  readonly report: CheckReport;
  /** Absent if there was no solution. */
  readonly work?: Work;
  readonly unreadable: readonly string[];
  /** The items that the teacher has marked for others only. */
  readonly overlooked: readonly string[];
  /** Whether the teacher's marks or comment were for other code. */
  readonly hasOldMarks: boolean;
}

type Note = (evidence: Evidence) => string | false | undefined;

const firstLine = (text: string): string => text.split("\n")[0];

const withCause = ({ marks }: CheckReport, cause: Mark["cause"]): Mark[] =>
  marks.filter((mark) => mark.cause === cause);

/** These can be why points are lost. */
const CAUSES: Note[] = [
  ({ report }) => report.problem,
  ({ work }) => work?.isUntouched && `${work.graded} is the untouched starter`,
  ({ report: { inNotebook } }) =>
    inNotebook &&
    `The notebook ${inNotebook.notebook} defines ${inNotebook.names.join(", ")}, but only ${SOLUTION} is graded`,
  ({ report }) => {
    const zeroed = failedWholly(report.marks);
    const names = namesOf(withCause(report, "library")).filter((name) => zeroed.includes(name));
    return names.length > 0 && `The library is used in place of own code for ${names.join(", ")}`;
  },
  ({ report }) => {
    const names = namesOf(withCause(report, "export"));
    return names.length > 0 && `${SOLUTION} defines ${names.join(", ")} without "export"`;
  },
  ({ report }) => {
    const stopped = withCause(report, "stopped");
    if (stopped.length === 0) return false;
    const { name, failure } = stopped[0];
    return `${counted(stopped.length, "check")} had to be stopped, first in ${name}: ${firstLine(failure!)}`;
  },
];

/** Which file was graded, unless that goes without saying. */
export function choiceOf(work: Work | undefined): string | undefined {
  if (!work || (work.passedOver.length === 0 && work.isNamedSolution)) return undefined;
  const others = work.passedOver.length > 0 ? `, not ${work.passedOver.join(" or ")}` : "";
  return `Graded ${work.graded}${others}`;
}

const REMARKS: Note[] = [
  ({ work }) => choiceOf(work),
  ({ hasOldMarks }) =>
    hasOldMarks && "The code has changed since the last grading, so check your marks and comment",
  ({ work, unreadable }) => work && unreadable.join(" "),
  ({ report: { slips } }) => {
    if (slips.length === 0) return false;
    const { place, reason } = slips[0];
    return `Ran without ${counted(slips.length, "top-level statement")}, first at ${place.file}, line ${place.line}: ${firstLine(reason)}`;
  },
  ({ report: { typeErrors } }) => {
    if (typeErrors.length === 0) return false;
    // The last line of a message starts with its place.
    const [place] = typeErrors[0].split("\n").at(-1)!.split(":");
    return `Has ${counted(typeErrors.length, "type error")}, first at ${place}`;
  },
  ({ report: { own } }) => own?.problem && `The student's own tests did not run: ${own.problem}`,
  ({ overlooked }) => overlooked.length > 0 && `No mark is entered for ${overlooked.join(", ")}`,
];

function whyNoCheckPasses(marks: readonly Mark[]): string {
  const tried = marks.find((mark) => !unwrittenIn(mark));
  if (!tried) return "No check passes, since no function is written yet";
  return `No check passes. The first, of ${tried.name}: ${firstLine(tried.failure!)}`;
}

function sentenceOf(note: string): string {
  const line = oneLine(note);
  if (line.length > MAX_NOTE_LENGTH) return `${line.slice(0, MAX_NOTE_LENGTH)}…`;
  return /[.?;]$/.test(line) ? line : `${line}.`;
}

/** A sentence for each reason, on one line. Empty if there is none. */
export function notesOn(evidence: Evidence): string {
  const found = (notes: Note[]): string[] => notes.flatMap((note) => note(evidence) || []);
  const causes = found(CAUSES);
  const { marks } = evidence.report;
  if (causes.length === 0 && countPassed(marks) === 0) causes.push(whyNoCheckPasses(marks));
  return [...causes, ...found(REMARKS)].map(sentenceOf).join(" ");
}
