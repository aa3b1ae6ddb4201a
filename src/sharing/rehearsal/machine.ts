/** Answers a rehearsal's questions from this machine. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join, resolve } from "node:path";
import { readInput } from "../../common/files";
import { questionOf, type Host, type Place } from "../program";
import type { Compiled } from "../steps/compile-cells";
import { Modules } from "./modules";
import { pagePath, realPath } from "./paths";

/** A phone has to hold the file several times over as it unpacks the page. */
const MAX_MEGABYTES = 50;

/** The folders in which the library looks for data. Any other variable could be a secret. */
const FOLDER_VARIABLES = ["CLIMATE_LAB_DATA", "XDG_CACHE_HOME", "LOCALAPPDATA"];

/** One thing that a page holds. A file's name is its real path. */
export interface Entry {
  kind: "module" | "package" | "data";
  name: string;
}

type Waiting<T> = {
  [Name in keyof T]: T[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Result | Promise<Result>
    : never;
};

function placeOf(folder: string): Place {
  const env = FOLDER_VARIABLES.flatMap((name): [string, string][] => {
    const value = process.env[name];
    return value ? [[name, pagePath(resolve(folder, value))]] : [];
  });
  return {
    folder: pagePath(folder),
    home: pagePath(homedir()),
    env: Object.fromEntries(env),
    session: pagePath(join(__dirname, "..", "live", "session.js")),
  };
}

function read(path: string): string {
  const file = realPath(path);
  if (statSync(file).size > MAX_MEGABYTES * 2 ** 20)
    throw new Error(`${basename(file)} has over ${MAX_MEGABYTES} MB, too much for a page.`);
  return readInput(file).toString("latin1");
}

export class Machine {
  readonly place: Place;
  private readonly modules: Modules;
  private readonly host: Waiting<Host>;
  /** Several rehearsals ask much the same. */
  private readonly answers = new Map<string, unknown>();

  constructor(folder: string, compiled: Compiled) {
    this.place = placeOf(folder);
    this.modules = new Modules(compiled);
    this.host = {
      stat(path) {
        if (!existsSync(realPath(path))) return null;
        const stats = statSync(realPath(path));
        return { isFolder: stats.isDirectory(), size: stats.size };
      },
      list: (path) => (existsSync(realPath(path)) ? readdirSync(realPath(path)) : []),
      read,
      resolve: (id, from) => this.modules.resolve(id, from),
      code: (path, mayWait) => this.modules.code(path, mayWait),
      digest: (algorithm, text, encoding) => createHash(algorithm).update(text).digest(encoding),
    };
  }

  async answer(name: keyof Host, args: unknown[]): Promise<unknown> {
    const question = questionOf(name, args);
    if (!this.answers.has(question))
      this.answers.set(question, await Reflect.apply(this.host[name], this.host, args));
    return this.answers.get(question);
  }

  /** What an answer puts in the page, if that is for its author to know. */
  entryOf(name: keyof Host, [path]: unknown[]): Entry | undefined {
    if (name === "read") return { kind: "data", name: realPath(path as string) };
    return name === "code" ? this.modules.entryOf(path as string) : undefined;
  }
}
