/** From what was found, and what the teacher marked, to points. */
import type { CheckReport } from "../check-folder";
import { byName, countPassed } from "../mark";
import type { OwnTests } from "../own-tests";
import type { Rubric } from "./rubric";

/** Something that has a column in the table, and a line in the feedback. */
export interface Part {
  readonly kind: "function" | "ownTests" | "penalty" | "manual";
  readonly name: string;
  /** Absent while the teacher has not marked it. */
  readonly score?: number;
  readonly max: number;
}

export const rounded = (points: number): number => Number(points.toFixed(2)) + 0;

export const totalOf = (parts: readonly Part[], key: "score" | "max" = "score"): number =>
  rounded(parts.reduce((sum, part) => sum + (part[key] ?? 0), 0));

/** The share of the tests that pass, times the share of the functions' lines that they reach. */
function shareEarned(own: OwnTests | undefined): number {
  if (!own?.coverage?.lines || own.marks.length === 0) return 0;
  const { marks, coverage } = own;
  return (countPassed(marks) / marks.length) * (coverage.reached / coverage.lines);
}

/** @param entered The teacher's marks, by item. */
export function partsOf(
  { assignment, points }: Rubric,
  { marks, own, penalty }: CheckReport,
  entered: ReadonlyMap<string, number>,
): Part[] {
  const { ownTests, typeErrorPenalty, manual } = assignment;
  const parts = byName(marks).map(([name, its]): Part => {
    const max = points.get(name)!;
    return { kind: "function", name, score: rounded((max * countPassed(its)) / its.length), max };
  });
  if (ownTests > 0) {
    const score = rounded(ownTests * shareEarned(own));
    parts.push({ kind: "ownTests", name: "own_tests", score, max: ownTests });
  }
  // It comes off what the code earned, and never off the teacher's marks.
  if (typeErrorPenalty > 0) {
    const score = 0 - Math.min(penalty, totalOf(parts));
    parts.push({ kind: "penalty", name: "penalty", score, max: 0 });
  }
  for (const [name, max] of Object.entries(manual))
    parts.push({ kind: "manual", name, score: entered.get(name), max });
  return parts;
}

/** A part's name for the student. */
export function labelOf({ kind, name }: Part): string {
  return kind === "ownTests" ? "Your own tests" : kind === "penalty" ? "Type errors" : name;
}
