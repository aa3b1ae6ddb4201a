/** What there is to earn. It comes from a run on the starter, so that no submission has a say in it. */
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { messageOf, quote } from "../../common/check";
import { didYouMean } from "../../common/suggest";
import { SETTINGS, SOLUTION, type Assignment } from "../assignment";
import { Build } from "../build";
import type { Starter } from "../hand-ins/choose-work";
import { byName, namesOf, type Mark } from "../mark";
import { runChecks } from "../run-checks";
import type { Limits } from "../runner/messages";
import { withStage } from "../stage";
import { textOf } from "../text";

/** The columns of the two tables that an item's name must not be taken for. */
const COLUMNS = "student score max_score name id late note comment own_tests penalty".split(" ");

export interface Rubric {
  readonly assignment: Assignment;
  readonly title: string;
  readonly starter: Starter;
  /** Each check, with the starter's outcome. */
  readonly checks: readonly Mark[];
  /** By function. */
  readonly points: ReadonlyMap<string, number>;
}

function checkNames({ folder, points, manual }: Assignment, functions: string[]): void {
  const refuse = (reason: string): never => {
    throw new Error(`${join(folder, SETTINGS)}: ${reason}`);
  };
  for (const name of Object.keys(points).filter((name) => !functions.includes(name)))
    refuse(`points names ${quote(name)}, which has no checks.${didYouMean(name, functions)}`);
  const taken = [...COLUMNS, ...functions].map((name) => name.toLowerCase());
  for (const item of Object.keys(manual)) {
    if (taken.includes(item.trim().toLowerCase()))
      refuse(`manual cannot have an item ${quote(item)}, since another column has that name.`);
    taken.push(item.trim().toLowerCase());
  }
}

async function runOnStarter(assignment: Assignment, limits: Limits): Promise<readonly Mark[]> {
  try {
    const { marks } = await withStage(assignment.folder, [], (stage) =>
      runChecks(new Build(stage), assignment, { limits, hidden: true }),
    );
    return marks;
  } catch (error) {
    throw new Error(
      `The checks in ${assignment.folder} do not run on its own starter. ${messageOf(error)}`,
      { cause: error },
    );
  }
}

/** @throws If the checks do not run on the starter, or the settings do not fit them. */
export async function rubricOf(assignment: Assignment, limits: Limits): Promise<Rubric> {
  const checks = await runOnStarter(assignment, limits);
  const names = namesOf(checks);
  checkNames(assignment, names);
  const given = new Map(Object.entries(assignment.points));
  const textIn = (file: string): string | undefined => {
    const path = join(assignment.folder, file);
    return existsSync(path) ? textOf(readFileSync(path)) : undefined;
  };
  return {
    assignment,
    title: basename(assignment.folder),
    starter: { code: textIn(SOLUTION)!, test: textIn("solution.test.ts"), names },
    checks,
    points: new Map(byName(checks).map(([name, its]) => [name, given.get(name) ?? its.length])),
  };
}
