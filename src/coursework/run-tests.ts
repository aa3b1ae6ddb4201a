/**
 * Runs tests in a process of their own. If a test ends that process, or a statement of the student's
 * keeps the files from loading, a new process goes on without it.
 */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { checkOneOf } from "../common/check";
import { packagePath } from "../common/paths";
import { isCheck } from "./assignment";
import type { Build } from "./build";
import { describePlace } from "./compile";
import { MESSAGES_FD, type Job, type Message, type TestInfo, type Thrown } from "./runner/messages";

const RUNNER = packagePath("dist", "coursework", "runner", "main.js");

/** Each costs a new process. With more than these, the file is hardly a solution. */
const MAX_LEFT_OUT = 40;

export interface TestResult extends TestInfo {
  /** Why it failed. Absent if it passed. */
  failure?: string;
  /** Whether it hung, ran out of memory or ended the process. */
  wasStopped: boolean;
  /** The start of what it printed. */
  printed: string;
  /** The library's functions that the solution called during it. */
  called: string[];
}

export interface Run {
  readonly results: TestResult[];
  /** The library's values that the solution read. */
  readonly read: Set<string>;
  /** The titles of the outer `describe`s, whether they ran or not. */
  readonly suites: readonly string[];
  /** The student's files that were loaded, without the tests. */
  readonly modules: Set<string>;
}

export interface RunOptions extends Omit<Job, "skip"> {
  /** Where V8 is to write which code ran. */
  readonly coverageFolder?: string;
}

async function runProcess(build: Build, options: RunOptions, skip: string[]): Promise<Message[]> {
  const { folder, scratch } = build.stage;
  const jobFile = join(scratch, "job.json");
  const job: Job = { ...options, skip, specs: options.specs.map((spec) => build.outputOf(spec)) };
  writeFileSync(jobFile, JSON.stringify(job));
  const child = spawn(process.execPath, [RUNNER, jobFile], {
    cwd: folder,
    stdio: ["ignore", "ignore", "ignore", "pipe"],
    // A teacher's tokens and settings are none of a submission's business.
    env: {
      PATH: process.env.PATH,
      CLIMATE_LAB_DATA: process.env.CLIMATE_LAB_DATA,
      CLIMATE_LAB_OFFLINE: process.env.CLIMATE_LAB_OFFLINE,
      NODE_V8_COVERAGE: options.coverageFolder,
      TMPDIR: scratch,
      TEMP: scratch,
    },
  });
  const lines: string[] = [];
  createInterface(child.stdio[MESSAGES_FD] as Readable).on("line", (line) => lines.push(line));
  await once(child, "close");
  // A process that is killed may leave half a line.
  return lines.filter((line) => line.endsWith("}")).map((line) => JSON.parse(line) as Message);
}

function describeError(build: Build, { message, stack }: Thrown): string {
  const places = build.placesIn(stack).filter(({ file }) => !isCheck(file));
  const lines = [...new Set(places.map(describePlace))].slice(0, 3);
  return [message, ...lines.map((line) => `  at ${line}`)].join("\n");
}

/** What one process reported. */
class Attempt {
  loaded: { tests: TestInfo[]; suites: string[] } | undefined;
  /** By id: the failure, or undefined for a pass. */
  readonly outcomes = new Map<string, string | undefined>();
  /** By id. */
  readonly printed = new Map<string, string>();
  readonly calls: { id: string; name: string }[] = [];
  readonly read = new Set<string>();
  readonly modules = new Set<string>();
  /** The index of the running statement in each module that is loading, the innermost last. */
  readonly loading = new Map<string, number>();
  /** Why the process ended early, if it did. */
  reason: string | undefined = "It crashed, perhaps by using too much memory.";
  private running = "";

  constructor(build: Build, messages: Message[]) {
    for (const message of messages) {
      if (message.type === "reached") this.reach(message.file, message.index);
      if (message.type === "loaded") this.loaded = message;
      if (message.type === "started") this.running = message.id;
      if (message.type === "called") this.calls.push({ id: this.running, name: message.name });
      if (message.type === "read") this.read.add(message.name);
      if (message.type === "stopped") this.reason = message.reason;
      if (message.type === "unloadable") this.reason = describeError(build, message.error);
      if (message.type === "finished") this.reason = undefined;
      if (message.type === "printed")
        this.printed.set(this.running, (this.printed.get(this.running) ?? "") + message.text);
      if (message.type === "ended")
        this.outcomes.set(message.id, message.error && describeError(build, message.error));
    }
  }

  private reach(file: string, index: number | undefined): void {
    this.modules.add(file);
    if (index === undefined) this.loading.delete(file);
    else this.loading.set(file, index);
  }
}

/** @throws If the files cannot be loaded, with the reason. */
export async function runTests(build: Build, options: RunOptions): Promise<Run> {
  const stopped = new Map<string, string>();
  const printed = new Map<string, string>();
  // Those that ended well run again, so that the last process has the coverage of them all.
  for (;;) {
    const attempt = new Attempt(build, await runProcess(build, options, [...stopped.keys()]));
    const { loaded, outcomes, calls, read, modules, reason } = attempt;
    const statement = [...attempt.loading].at(-1);
    if (!loaded && statement && build.slipsIn(modules).length < MAX_LEFT_OUT) {
      build.leaveOut(...statement, reason!);
      continue;
    }
    if (!loaded) throw new Error(`The code could not be loaded. ${reason}`);
    const { tests, suites } = loaded;
    options.only?.forEach((name) => checkOneOf("The name to check", name, suites));
    attempt.printed.forEach((text, id) => printed.set(id, text.trimEnd()));
    const culprit = tests.find(({ id }) => !outcomes.has(id) && !stopped.has(id));
    if (reason && culprit) {
      stopped.set(culprit.id, reason);
      continue;
    }
    const results = tests.map(({ id, titles, file }) => ({
      id,
      titles,
      file: relative(build.stage.folder, file).replaceAll("\\", "/"),
      failure: outcomes.has(id) ? outcomes.get(id) : (stopped.get(id) ?? "It did not run."),
      wasStopped: stopped.has(id),
      printed: printed.get(id) ?? "",
      called: calls.filter((call) => call.id === id).map(({ name }) => name),
    }));
    return { results, read, suites, modules };
  }
}
