/** Students' code runs in a copy, so that their folder is never changed. */
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { CHECKS, filesIn, HIDDEN, isIn, renameHint, SOLUTION, type Assignment } from "./assignment";

/** A larger file is left out, so that a stray video costs no marks. */
const MAX_FILE_MEGABYTES = 20;
const MAX_MEGABYTES = 200;

export interface Stage {
  /** The copy. */
  readonly folder: string;
  /** Its files, as `filesIn` gives them. */
  readonly files: readonly string[];
  /** For temporary files, beside the copy. */
  readonly scratch: string;
}

export const isCheck = (path: string): boolean => isIn(CHECKS, path) || isIn(HIDDEN, path);

/** A package.json could change how the code is loaded, and notebooks are large and never run. */
const isLeftOut = (path: string): boolean =>
  basename(path) === "package.json" || path.endsWith(".ipynb");

/** Where each file of the copy comes from: the student's lie over the starter's, but never the checks. */
function sourcesOf(assignment: Assignment, submission: string): Map<string, string> {
  const from = (folder: string, keep: (path: string) => boolean): [string, string][] =>
    filesIn(folder)
      .filter((path) => keep(path) && !isLeftOut(path))
      .map((path) => [path, join(folder, path)]);
  const megabytes = (path: string): number => statSync(join(submission, path)).size / 2 ** 20;
  const own = from(submission, (path) => !isCheck(path) && megabytes(path) <= MAX_FILE_MEGABYTES);
  if (!own.some(([path]) => path === SOLUTION))
    throw new Error(`There is no ${SOLUTION}.${renameHint(submission)}`);
  if (own.reduce((sum, [path]) => sum + megabytes(path), 0) > MAX_MEGABYTES)
    throw new Error(`The folder is larger than the limit of ${MAX_MEGABYTES} MB.`);
  return new Map([...from(assignment.folder, () => true), ...own]);
}

/** Makes the copy, lets `use` work in it, and removes it. */
export async function withStage<Result>(
  assignment: Assignment,
  submission: string,
  use: (stage: Stage) => Promise<Result>,
): Promise<Result> {
  const sources = sourcesOf(assignment, submission);
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "climate-lab-")));
  const folder = join(scratch, "work");
  try {
    for (const [path, source] of sources) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      copyFileSync(source, join(folder, path));
    }
    writeFileSync(join(folder, "package.json"), '{ "type": "commonjs" }');
    return await use({ folder, files: [...sources.keys()], scratch });
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
