import { existsSync, lstatSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CHECKS, filesIn, HIDDEN, isIn, SOLUTION, type Assignment } from "./assignment";
import { linkTools } from "./link-tools";
import { textOf } from "./text";

const IGNORED = "node_modules/\n.ipynb_checkpoints/\nreports/\n";
const STUB = /not written yet|not implemented|\btodo\b/i;

/** Writes a file unless something has its name, and says whether it did. */
function writeNew(path: string, content: string | Buffer): boolean {
  if (lstatSync(path, { throwIfNoEntry: false })) return false;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { flag: "wx" });
  return true;
}

/** Two assignments in one folder would share a solution.ts, and neither could pass. */
function checkRoomFor(files: string[], folder: string): void {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isDirectory()) throw new Error(`${folder} is a file, not a folder.`);
  const present = existsSync(join(folder, CHECKS)) ? filesIn(join(folder, CHECKS)) : [];
  const tests = present.filter((path) => path.includes(".test."));
  if (tests.length > 0 && !tests.some((path) => files.includes(`${CHECKS}/${path}`))) {
    throw new Error(
      `${folder} holds another assignment. Each needs a folder, and a ${SOLUTION}, of its own.`,
    );
  }
}

/** Whether its starter has no stub left, as when the teacher wrote their answers there. */
export function looksSolved({ folder }: Assignment): boolean {
  return !STUB.test(textOf(readFileSync(join(folder, SOLUTION))));
}

/** Hands out all of an assignment but its hidden folder. A file that is already there is kept. */
export function assign(assignment: Assignment, folder: string): { path: string; isNew: boolean }[] {
  const files = filesIn(assignment.folder).filter((path) => !isIn(HIDDEN, path));
  checkRoomFor(files, folder);
  const written = files.map((file) => {
    const path = join(folder, file);
    return { path, isNew: writeNew(path, readFileSync(join(assignment.folder, file))) };
  });
  writeNew(join(folder, ".gitignore"), IGNORED);
  linkTools(folder);
  return written;
}
