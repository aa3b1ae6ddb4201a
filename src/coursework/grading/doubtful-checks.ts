/** A teacher's own checks can be wrong, and the grades alone would not show it. */
import { SOLUTION } from "../assignment";
import { countPassed, passed, unwrittenIn, type Mark } from "../mark";
import type { Grade } from "./grade-one";

/** Warnings about checks that give points for nothing, or that nobody passes. `starter` is its marks. */
export function doubtfulChecks(starter: readonly Mark[], grades: readonly Grade[]): string[] {
  const free = countPassed(starter);
  const isSolved = free > 1 && free > starter.length / 2;
  const reports = grades.map(({ student, report }) => ({ student, ...report }));
  const warnings = starter.flatMap((check, i) => {
    const which = `The check "${check.name}: ${check.title}"`;
    if (passed(check))
      return isSolved ? [] : `${which} passes on the untouched starter, so it is a free point.`;
    // Those who did not write the function, or whose code did not load, say nothing about the check.
    const tried = reports.filter(({ problem, marks }) => !problem && !unwrittenIn(marks[i]));
    if (tried.length === 0 || tried.some(({ marks }) => passed(marks[i]))) return [];
    const [best] = tried.sort((a, b) => countPassed(b.marks) - countPassed(a.marks));
    const [reason] = best.marks[i].failure!.split("\n");
    return `${which} was passed by nobody, so make sure that it is right. For ${best.student}: ${reason}`;
  });
  if (!isSolved) return warnings;
  return [
    `The assignment's own ${SOLUTION} passes ${free} of ${starter.length} checks. It is the starter that students get, so keep your answers in another folder.`,
    ...warnings,
  ];
}
