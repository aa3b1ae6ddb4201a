import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { median } from "simple-statistics";

/** What every benchmark is given. */
export interface Setting {
  /** With pandas, ipykernel and FaIR. */
  python: string;
  emissionsFile: string;
  scratch: string;
}

/** One line of the results. The target is the most that `ours / theirs` may be. */
export interface Comparison {
  work: string;
  beside: string;
  ours: number;
  theirs: number;
  unit: "ms" | "MB";
  target?: number;
}

export interface Sample {
  ms: number;
  /** The process's peak resident memory. */
  mb: number;
}

export const here = (name: string): string => join(__dirname, name);

export function output(command: string, args: string[]): string {
  return execFileSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

export function timed(work: () => unknown): Sample {
  const start = performance.now();
  work();
  return { ms: performance.now() - start, mb: process.resourceUsage().maxRSS / 1024 };
}

/** Runs a script that measures itself in a process of its own, and prints a `Sample`. */
export function sampleOf(command: string, script: string, ...args: string[]): Sample {
  const loader = script.endsWith(".ts") ? ["--require", "tsx/cjs"] : [];
  return JSON.parse(output(command, [...loader, here(script), ...args])) as Sample;
}

/** Medians over rounds in which each contestant takes a turn, so that all meet the same conditions. */
export function medians<Name extends string>(
  rounds: number,
  contestants: Record<Name, () => Sample>,
): Record<Name, Sample> {
  const entries = Object.entries<() => Sample>(contestants);
  // The first round only warms the caches.
  const samples = Array.from({ length: rounds + 1 }, () => entries.map(([, run]) => run())).slice(
    1,
  );
  const middle = (i: number, key: keyof Sample): number =>
    median(samples.map((round) => round[i][key]));
  return Object.fromEntries(
    entries.map(([name], i) => [name, { ms: middle(i, "ms"), mb: middle(i, "mb") }]),
  ) as Record<Name, Sample>;
}
