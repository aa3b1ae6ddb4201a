/** An assignment is a folder: a starter, `checks`, and perhaps `hidden` checks. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { quote } from "../common/check";
import { packagePath } from "../common/paths";
import { readSettings, type Settings } from "./settings";

export const SOLUTION = "solution.ts";
export const SETTINGS = "assignment.json";
export const CHECKS = "checks";
export const HIDDEN = "hidden";

export interface Assignment extends Settings {
  readonly folder: string;
}

/** What tools leave in a folder, and is nobody's work. */
export const isClutter = (name: string): boolean =>
  name.startsWith(".") || name === "node_modules" || name === "__MACOSX";

/** The ordinary files in a folder and below it, sorted, as relative paths with forward slashes. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !isClutter(name))
    .flatMap((entry) => {
      if (!entry.isDirectory()) return entry.isFile() ? [entry.name] : [];
      return filesIn(join(folder, entry.name)).map((path) => `${entry.name}/${path}`);
    })
    .sort();
}

/** In any case of letters, so that a folder named Hidden is not handed out. */
export const isIn = (folder: string, path: string): boolean =>
  path.toLowerCase().startsWith(`${folder}/`);

export const isCheck = (path: string): boolean => isIn(CHECKS, path) || isIn(HIDDEN, path);

export const CODE = /(?<!\.d)\.[cm]?[jt]s$/;

export const isOwnTest = (path: string): boolean => path.endsWith(".test.ts") && !isCheck(path);

/** The solution, or a file that it may import. */
export const isModule = (path: string): boolean =>
  CODE.test(path) && !isCheck(path) && !isOwnTest(path);

/** A hint for a folder that has no solution, if a file there is nearly named so. */
function renameHint(folder: string): string {
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(folder)
    : [];
  const near = names.find(
    (name) => /^solutions?\b.*\.([jt]s|txt)$/i.test(name) && !/\.test\./i.test(name),
  );
  return near === undefined || names.includes(SOLUTION)
    ? ""
    : ` Rename ${quote(near)} to ${SOLUTION}.`;
}

/** Reads a folder that holds an assignment, or one that was handed out. */
export function readAssignment(folder: string): Assignment {
  for (const part of [SOLUTION, CHECKS]) {
    if (!existsSync(join(folder, part)))
      throw new Error(
        `${resolve(folder)} is not an assignment's folder: it has no ${part}.${renameHint(folder)}`,
      );
  }
  return { folder: resolve(folder), ...readSettings(join(folder, SETTINGS)) };
}

/** A bare name means the shipped assignment, even if a folder of that name is here. */
export function findAssignment(nameOrPath: string): Assignment {
  const shipped = readdirSync(packagePath("assignments")).filter((name) =>
    existsSync(packagePath("assignments", name, CHECKS)),
  );
  if (shipped.includes(nameOrPath)) return readAssignment(packagePath("assignments", nameOrPath));
  if (existsSync(nameOrPath)) return readAssignment(nameOrPath);
  throw new Error(
    `There is no assignment ${quote(nameOrPath)}. Give one of ${shipped.join(", ")}, or the path of an assignment's folder.`,
  );
}
