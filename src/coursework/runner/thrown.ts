/** Puts what a test threw into a student's words. */
import { inspect, types } from "node:util";
import type { Thrown } from "./messages";

const MAX_LENGTH = 1500;

/** chai says "expected 5 to equal 7" when it got 5, and cuts long values short. */
const COMPARISON = /^(.*?: )?expected .* to (deeply )?equal /s;

const shown = (value: unknown): string =>
  inspect(value, { depth: 4, breakLength: Infinity, compact: true, maxArrayLength: 20 });

/** Why chai's plain `equal` may have refused two values that the student takes for the same. */
function hintOnEqual(expected: unknown, actual: unknown): string {
  if ([expected, actual].every((value) => typeof value === "object" && value !== null))
    return ". They are two objects: compare them with to.deep.equal";
  if (typeof expected !== "number" || typeof actual !== "number") return "";
  const isRounding = Math.abs(expected - actual) < 1e-12 * Math.max(1, Math.abs(expected));
  return isRounding ? `. Decimals are rounded: write to.be.closeTo(${expected}, 1e-9)` : "";
}

function messageFor(error: Error): string {
  if (error.name !== "AssertionError") {
    // The compiler writes a call of an imported function as (0 , solution_1.area)().
    const message = String(error.message).replace(/\(0 ?, \w+\.(\w+)\)/g, "$1");
    const hint = /^Maximum call stack/.test(message) ? ". Does the recursion ever stop?" : "";
    return `It threw ${error.name}: ${message.split("\nRequire stack")[0]}${hint}`;
  }
  const comparison = COMPARISON.exec(error.message);
  if (!comparison) return error.message;
  const { expected, actual } = error as { expected?: unknown; actual?: unknown };
  const [wanted, got] = [shown(expected), shown(actual)];
  const gap = wanted.length + got.length > 60 ? "\n  " : " ";
  const hint = comparison[2] === undefined ? hintOnEqual(expected, actual) : "";
  return `${comparison[1]?.trim() ?? ""}${gap}expected ${wanted},${gap}but got ${got}${hint}`.trim();
}

export function describeThrown(thrown: unknown): Thrown {
  if (!(thrown instanceof Error || types.isNativeError(thrown)))
    return { message: `It threw ${shown(thrown).slice(0, MAX_LENGTH)}`, stack: "" };
  const frames = String(thrown.stack)
    .split("\n")
    .filter((line) => /^\s+at /.test(line));
  return { message: messageFor(thrown).slice(0, MAX_LENGTH), stack: frames.join("\n") };
}
