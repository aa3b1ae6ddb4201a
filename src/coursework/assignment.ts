/** An assignment is a folder: a starter, `checks`, and perhaps `hidden` checks. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { checkArray, checkObject, messageOf, quote } from "../common/check";
import { readInput } from "../common/files";
import { packagePath } from "../common/paths";

export const SOLUTION = "solution.ts";
export const SETTINGS = "assignment.json";
export const CHECKS = "checks";
export const HIDDEN = "hidden";

export interface Assignment {
  readonly folder: string;
  /** The library's functions that a solution may call. */
  readonly mayUse: readonly string[];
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

/** A hint for a folder that has no solution, if a file there is nearly named so. */
export function renameHint(folder: string): string {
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

function readMayUse(path: string): string[] {
  if (!existsSync(path)) return [];
  const text = new TextDecoder().decode(readInput(path));
  try {
    const settings = JSON.parse(text) as { mayUse?: string[] };
    checkObject("Its content", settings, 'an object such as { "mayUse": ["globeRect"] }');
    checkArray("mayUse", settings.mayUse, "names");
    return settings.mayUse!;
  } catch (error) {
    throw new Error(`${path}: ${messageOf(error)}`, { cause: error });
  }
}

/** Reads a folder that holds an assignment, or one that was handed out. */
export function readAssignment(folder: string): Assignment {
  for (const part of [SOLUTION, CHECKS]) {
    if (!existsSync(join(folder, part)))
      throw new Error(
        `${resolve(folder)} is not an assignment's folder: it has no ${part}.${renameHint(folder)}`,
      );
  }
  return { folder: resolve(folder), mayUse: readMayUse(join(folder, SETTINGS)) };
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
