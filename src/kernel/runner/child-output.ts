/** Brings the output that a child process inherits to the cell. It would go to Jupyter's log. */
import childProcess, { type ChildProcess } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

type Stream = "stdout" | "stderr";
type Options = { stdio?: unknown } | undefined;

/** A child's `stdio` as a list, with what `replace` gives in place of each stream of ours. */
function redirect(stdio: unknown, replace: (ours: Stream, fd: number) => unknown): unknown[] {
  const list: unknown[] = Array.isArray(stdio) ? stdio : [stdio, stdio, stdio];
  return list.map((given, fd) => {
    const target = given === "inherit" ? fd : given;
    if (target === 1 || target === process.stdout) return replace("stdout", fd);
    if (target === 2 || target === process.stderr) return replace("stderr", fd);
    return given;
  });
}

/** `spawn`, `fork` and `exec` all end in this method. */
function forwardFromSpawn(): void {
  const prototype = childProcess.ChildProcess.prototype as unknown as {
    spawn: (this: ChildProcess, options: Options) => unknown;
  };
  const { spawn } = prototype;
  prototype.spawn = function (options) {
    const piped = new Map<number, Stream>();
    const stdio = redirect(options?.stdio, (ours, fd) => {
      piped.set(fd, ours);
      return "pipe";
    });
    const result = spawn.call(this, piped.size > 0 ? { ...options, stdio } : options);
    for (const [fd, ours] of piped) {
      this.stdio?.[fd]?.on("data", (chunk: Buffer) => process[ours].write(chunk));
      // The caller asked for no pipe, and one that found it might print it a second time.
      if (fd === 1) this.stdout = null;
      if (fd === 2) this.stderr = null;
    }
    return result;
  };
}

/** Through files, because a pipe would have a size limit and change what the call returns. */
function forwardFromSync(name: "spawnSync" | "execSync" | "execFileSync"): void {
  const original = childProcess[name] as (...args: unknown[]) => unknown;
  Reflect.set(childProcess, name, (...args: unknown[]) => {
    const options = args.at(-1) as Options;
    if (options?.stdio === undefined) return original(...args);

    const folder = mkdtempSync(join(tmpdir(), "climate-lab-"));
    const files = new Map<Stream, number>();
    try {
      const stdio = redirect(options.stdio, (ours) => {
        if (!files.has(ours)) files.set(ours, openSync(join(folder, ours), "w"));
        return files.get(ours);
      });
      return original(...args.slice(0, -1), { ...options, stdio });
    } finally {
      for (const [ours, file] of files) {
        closeSync(file);
        process[ours].write(readFileSync(join(folder, ours)));
      }
      rmSync(folder, { recursive: true });
    }
  });
}

export function forwardChildOutput(): void {
  forwardFromSpawn();
  for (const name of ["spawnSync", "execSync", "execFileSync"] as const) forwardFromSync(name);
  syncBuiltinESMExports();
}
