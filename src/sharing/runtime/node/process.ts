import type { Place } from "../../program";
import { refuse } from "./refuse";

/** As much of Node's `process` as means something in a page. */
export function processIn({ folder, env }: Place): object {
  const ignore = (): void => undefined;
  return {
    // A page has no network, and draws its own charts.
    env: { ...env, CLIMATE_LAB_OFFLINE: "1", CLIMATE_LAB_PICTURES: "off" },
    cwd: () => folder,
    platform: "linux",
    // By these, packages tell a browser from Node.
    browser: true,
    version: "",
    versions: {},
    pid: 1,
    argv: [],
    stdout: {},
    stderr: {},
    nextTick: (work: (...args: unknown[]) => void, ...args: unknown[]) =>
      queueMicrotask(() => work(...args)),
    on: ignore,
    once: ignore,
    off: ignore,
    emitWarning: ignore,
    chdir: () => refuse("process.chdir"),
    exit: () => refuse("process.exit"),
  };
}
