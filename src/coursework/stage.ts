/** Students' code runs in a copy, so that their folder is never changed. */
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { CODE, filesIn, isCheck } from "./assignment";
import { textOf } from "./text";

export interface WorkFile {
  /** From the solution's folder, with forward slashes. */
  readonly path: string;
  readonly read: () => Buffer;
}

export interface Stage {
  /** The copy. Its code is in UTF-8, with line feeds. */
  readonly folder: string;
  /** Its files, sorted. */
  readonly files: readonly string[];
  /** For temporary files, beside the copy. */
  readonly scratch: string;
}

export const filesOf = (folder: string): WorkFile[] =>
  filesIn(folder).map((path) => ({ path, read: () => readFileSync(join(folder, path)) }));

export const isNotebook = (path: string): boolean => path.endsWith(".ipynb");

/** A package.json could change how the code is loaded, and notebooks are large and never run. */
const isLeftOut = (path: string): boolean => basename(path) === "package.json" || isNotebook(path);

/** A student's code lies over the teacher's. The checks and the data stay the teacher's. */
function laidOver(teachers: readonly WorkFile[], students: readonly WorkFile[]): WorkFile[] {
  const layers = [
    ...teachers.filter(({ path }) => CODE.test(path)),
    ...students.filter(({ path }) => !isCheck(path)),
    ...teachers.filter(({ path }) => !CODE.test(path)),
  ];
  return [...new Map(layers.map((file) => [file.path, file])).values()];
}

function contentOf({ path, read }: WorkFile): string | Buffer {
  return /\.[cm]?[jt]s$/.test(path) ? textOf(read()).replace(/\r\n?/g, "\n") : read();
}

/** Copies an assignment's folder with a student's work in it, lets `use` work there, and removes it. */
export async function withStage<Result>(
  assignmentFolder: string,
  work: readonly WorkFile[],
  use: (stage: Stage) => Promise<Result>,
): Promise<Result> {
  const files = laidOver(filesOf(assignmentFolder), work).filter(({ path }) => !isLeftOut(path));
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "climate-lab-")));
  const folder = join(scratch, "work");
  try {
    for (const file of files) {
      mkdirSync(dirname(join(folder, file.path)), { recursive: true });
      writeFileSync(join(folder, file.path), contentOf(file));
    }
    writeFileSync(join(folder, "package.json"), '{ "type": "commonjs" }');
    return await use({ folder, files: files.map(({ path }) => path).sort(), scratch });
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
