/** Which of a student's files is their solution, and which go with it. */
import { posix } from "node:path";
import { CHECKS, CODE, HIDDEN, SOLUTION } from "../assignment";
import type { WorkFile } from "../stage";
import { isSameCode } from "../syntax";
import { textOf } from "../text";
import type { HandedFile } from "./handed-files";

const NAMED_SOLUTION = /solution.*\.([cm]?[jt]s|txt)$/i;
const TEST = /[._-](test|spec)s?\b/i;
/** What a browser or a file manager adds to a second copy, as in "solution.test (1).ts". */
const TEST_COPY = /(?<=\.test)[ _-]*(\(\d+\)|\d+|copy)(?=\.ts$)|(?<=\.test\.ts)\.txt$/i;
const BACKUP = /(?<![a-z])(old|backups?|bak|copy|orig|original|draft|previous)(?![a-z])/i;
const STUB = /^\s*throw .* is not written yet/gm;

/** More than this is no coursework, and would take long to copy and compile. */
const MAX_FILES = 2000;

export interface Starter {
  readonly code: string;
  /** The example in solution.test.ts. */
  readonly test?: string;
  /** What the checks call. */
  readonly names: readonly string[];
}

export interface Work {
  /** The solution's folder, with the solution as `solution.ts`. */
  readonly files: readonly WorkFile[];
  /** The solution's path as it was handed in. */
  readonly graded: string;
  /** The other files that might have been the solution. */
  readonly passedOver: readonly string[];
  readonly isNamedSolution: boolean;
  readonly isUntouched: boolean;
}

interface Candidate {
  readonly file: HandedFile;
  readonly isNamedSolution: boolean;
  readonly isUntouched: boolean;
  /** How many of the assignment's names it mentions. */
  readonly mentions: number;
  /** How many of the starter's stubs are left in it. */
  readonly stubs: number;
}

function couldBeSolution({ path }: HandedFile): boolean {
  const name = posix.basename(path);
  const folder = posix.basename(posix.dirname(path)).toLowerCase();
  if (TEST.test(name) || name.endsWith(".d.ts") || [CHECKS, HIDDEN].includes(folder)) return false;
  return NAMED_SOLUTION.test(name) || CODE.test(name);
}

function candidateOf(file: HandedFile, { code, names }: Starter): Candidate {
  const text = textOf(file.read());
  const words = new Set(text.match(/[\w$]+/g));
  const mentions = /\bexport\s*\*/.test(text) ? names : names.filter((name) => words.has(name));
  return {
    file,
    isNamedSolution: NAMED_SOLUTION.test(posix.basename(file.path)),
    isUntouched: mentions.length > 0 && isSameCode(text, code),
    mentions: mentions.length,
    stubs: text.match(STUB)?.length ?? 0,
  };
}

/** Each counts against a candidate, and the first that differs decides. Then the latest try wins. */
const DRAWBACKS: ((candidate: Candidate) => boolean | number)[] = [
  // Empty, or of another assignment.
  ({ mentions }) => mentions === 0,
  ({ isUntouched }) => isUntouched,
  ({ file }) => BACKUP.test(file.shown),
  ({ isNamedSolution }) => !isNamedSolution,
  // Of two tries, the one that got further. Only Canvas tells which came later.
  ({ stubs }) => stubs,
  // This is the file that `check` read.
  ({ file }) => posix.basename(file.path) !== SOLUTION,
  // A .js file beside a .ts file was compiled from it.
  ({ file }) => !file.path.endsWith(".ts"),
  ({ file }) => file.path.split("/").length,
  // A browser calls a second copy "solution (1).ts".
  ({ file }) => -Number(/\((\d+)\)/.exec(file.shown)?.[1] ?? 0),
];

function compare(one: Candidate, other: Candidate): number {
  const differences = DRAWBACKS.map((of) => Number(of(one)) - Number(of(other)));
  return differences.find((difference) => difference !== 0) ?? 0;
}

/** The best first. */
function candidatesAmong(files: readonly HandedFile[], starter: Starter): Candidate[] {
  const possible = files.filter(couldBeSolution);
  const isNamed = ({ path }: HandedFile): boolean => NAMED_SOLUTION.test(posix.basename(path));
  const named = possible.filter(isNamed).map((file) => candidateOf(file, starter));
  if (named.some(({ mentions, isUntouched }) => mentions > 0 && !isUntouched))
    return named.sort(compare);
  // The work may be under a name of the student's choice.
  const others = possible
    .filter((file) => !isNamed(file))
    .map((file) => candidateOf(file, starter))
    .filter(({ mentions }) => mentions > starter.names.length / 2);
  return [...named, ...others].sort(compare);
}

/** The student's tests import the solution by the name that they gave it, and must reach the graded one. */
function aliasOf({ path }: HandedFile): WorkFile[] {
  const name = posix.basename(path);
  if (!CODE.test(name) || /^solution\./i.test(name)) return [];
  return [{ path: name, read: () => Buffer.from('export * from "./solution";') }];
}

/** Copies of tests under their first names, the latest last, unless that name holds written tests. */
function copiedTests(files: readonly WorkFile[], { test = "" }: Starter): WorkFile[] {
  const isWritten = (name: string): boolean =>
    files.some(({ path, read }) => path === name && !isSameCode(textOf(read()), test));
  return files
    .filter(({ path }) => TEST_COPY.test(path))
    .sort((a, b) => a.path.localeCompare(b.path, "en", { numeric: true }))
    .map(({ path, read }) => ({ path: path.replace(TEST_COPY, ""), read }))
    .filter(({ path }) => !isWritten(path));
}

function filesBeside(
  solution: HandedFile,
  files: readonly HandedFile[],
  starter: Starter,
): WorkFile[] {
  const folder = solution.path.slice(0, -posix.basename(solution.path).length);
  const inside = files
    .filter(({ path }) => path.startsWith(folder))
    .map(({ path, read }) => ({ path: path.slice(folder.length), read }))
    .filter(({ path }) => path.toLowerCase() !== SOLUTION);
  if (inside.length > MAX_FILES)
    throw new Error(`The folder of ${solution.shown} has more than ${MAX_FILES} files.`);
  // Of two with one path the later in the list counts, so the latest try goes last.
  return [
    ...inside.toReversed(),
    ...copiedTests(inside, starter),
    ...aliasOf(solution),
    { path: SOLUTION, read: solution.read },
  ];
}

/** Undefined if nothing looks like a solution. @throws If a likely file cannot be read. */
export function chooseWork(files: readonly HandedFile[], starter: Starter): Work | undefined {
  const [best, ...rest] = candidatesAmong(files, starter);
  if (!best) return undefined;
  const { file, isNamedSolution, isUntouched } = best;
  const others = new Set(rest.map((other) => other.file.shown));
  others.delete(file.shown);
  return {
    files: filesBeside(file, files, starter),
    graded: file.shown,
    passedOver: [...others],
    isNamedSolution,
    isUntouched,
  };
}
