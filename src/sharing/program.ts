/**
 * What a page runs. A browser has no disk and no `require`, so the cells are first rehearsed in Node,
 * with the very runtime of the page. Each question that they put to the machine is recorded with its
 * answer, and the page answers from that tape. So it holds what the cells used, and nothing else.
 */

/** A cell's lines, or one of its imports. */
export interface Step {
  /** The cell's position in the notebook, from 0. */
  cell: number;
  /** The body of an async function, from the kernel's compiler. */
  js: string;
}

/** Why some controls cannot be live. */
export interface Fault {
  cell: number;
  reason: string;
}

export interface Found {
  /** For a package that esbuild has bundled, its name. */
  path: string;
  /** Whether it is one of the user's modules, which may await outside a function. */
  isOwn: boolean;
}

/** The questions. Paths are absolute, with forward slashes. `null` means that there is no such thing. */
export interface Host {
  stat(path: string): { isFolder: boolean; size: number } | null;
  list(path: string): string[];
  /** A character for each byte. */
  read(path: string): string;
  resolve(id: string, from: string): Found | null;
  /** A module as CommonJS. With `mayWait` it is the body of an async function. */
  code(path: string, mayWait: boolean): string;
  /** A browser can hash only asynchronously. */
  digest(algorithm: string, text: string, encoding: "hex" | "base64"): string;
}

export type Ask = <Name extends keyof Host>(
  name: Name,
  ...args: Parameters<Host[Name]>
) => ReturnType<Host[Name]>;

/** Answers, by `questionOf`. */
export type Tape = Record<string, unknown>;

export const questionOf = (name: string, args: unknown[]): string =>
  JSON.stringify([name, ...args]);

/** Where the cells believe themselves to be. */
export interface Place {
  folder: string;
  home: string;
  env: Record<string, string>;
  /** The path of `live/session.js`. */
  session: string;
}

export interface Program {
  place: Place;
  steps: Step[];
  tape: Tape;
}
