/** Reading and writing users' files, with errors in plain words. */
import { readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { checkText, messageOf } from "./check";

export const MAX_FILE_BYTES = 256 * 2 ** 20;
export const SIZE_LIMIT = `the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`;

const RETRY_MS = 50;
const PATIENCE_MS = 1000;
const HELD_OPEN =
  "it is read-only, or open in another program, such as Excel. Close it there, and try again";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EISDIR: "this is a folder, not a file",
  EBUSY: "the file is open in another program",
  ENOSPC: "the disk is full",
};

function causeOf(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
}

/** A file's bytes. One that is too large is refused before any of it is read. */
export function readInput(path: string): Buffer {
  checkText("path", path);
  try {
    const stats = statSync(path);
    if (!stats.isFile())
      throw new Error(stats.isDirectory() ? CAUSES.EISDIR : "not an ordinary file");
    if (stats.size > MAX_FILE_BYTES) {
      throw new Error(`the file is larger than ${SIZE_LIMIT}`);
    }
    return readFileSync(path);
  } catch (error) {
    throw new Error(`${path}: ${causeOf(error)}.`, { cause: error });
  }
}

/** Windows cannot replace an open file. Virus scanners and OneDrive let go of one in a moment. */
function replaceFile(from: string, to: string): void {
  for (let waited = 0; ; waited += RETRY_MS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (process.platform !== "win32" || !["EPERM", "EACCES", "EBUSY"].includes(code)) throw error;
      if (waited >= PATIENCE_MS) throw new Error(HELD_OPEN, { cause: error });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

/** Writes a file whole or not at all: the content is renamed into place once it is complete. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  checkText("path", path);
  let partial: string | undefined;
  try {
    // A file that is replaced keeps its permissions, and a link stays a link.
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) throw new Error("it exists and is not an ordinary file");
    const target = existing ? realpathSync(path) : path;
    partial = `${target}.${process.pid}.partial`;
    writeFileSync(partial, content, { mode: existing?.mode });
    replaceFile(partial, target);
  } catch (error) {
    if (partial !== undefined) rmSync(partial, { force: true });
    throw new Error(`Cannot write ${path}: ${causeOf(error)}.`, { cause: error });
  }
}

/** Refuses an output that is one of the inputs, under whatever spelling or link. */
export function checkNotAnInput(output: string, inputs: readonly string[]): void {
  const identity = (path: string): string | undefined => {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats && `${stats.dev}:${stats.ino}`;
  };
  const target = identity(output);
  const same = target && inputs.find((input) => identity(input) === target);
  if (same) throw new Error(`The output ${output} is the input ${same}. Write it somewhere else.`);
}
