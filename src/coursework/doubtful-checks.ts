/** A teacher's own checks can be wrong, and the grades alone would not show it. */
import type { Grade } from "./grade";
import { passed, type Mark } from "./mark";

/** Warnings about checks that give points for nothing, or that nobody passes. `starter` is its marks. */
export function doubtfulChecks(starter: readonly Mark[], grades: readonly Grade[]): string[] {
  return starter.flatMap((check, i) => {
    const which = `The check "${check.name}: ${check.title}"`;
    if (passed(check)) return `${which} passes on the untouched starter, so it is a free point.`;
    // Only those who got some of that function right say anything about the check.
    const tried = grades.filter(({ marks }) =>
      marks.some((mark) => mark.name === check.name && passed(mark)),
    );
    if (tried.length === 0 || tried.some(({ marks }) => passed(marks[i]))) return [];
    const [reason] = tried[0].marks[i].failure!.split("\n");
    return `${which} was passed by nobody, so make sure that it is right. For ${tried[0].student}: ${reason}`;
  });
}
