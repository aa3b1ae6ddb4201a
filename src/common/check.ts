/** Argument checks. Each error names the argument, the value and what is allowed. */
import { inspect } from "node:util";
import { didYouMean } from "./suggest";

/** A value as it is quoted in a message, cut short if it is long. */
export function quote(value: unknown): string {
  if (typeof value !== "string") {
    return inspect(value, { depth: 0, maxArrayLength: 5, breakLength: Infinity });
  }
  return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
}

/** Throws "<name> must be <allowed>, but is <value>". */
export function reject(name: string, allowed: string, value: unknown): never {
  throw new Error(`${name} must be ${allowed}, but is ${quote(value)}.`);
}

/** Inclusive bounds. */
interface Bounds {
  min?: number;
  max?: number;
}

function checkRange(
  name: string,
  kind: string,
  isKind: boolean,
  value: number,
  { min, max }: Bounds,
): void {
  if (isKind && value >= (min ?? -Infinity) && value <= (max ?? Infinity)) return;
  if (min === undefined) reject(name, kind, value);
  reject(
    name,
    max === undefined ? `${kind}, ${min} or more` : `${kind} from ${min} to ${max}`,
    value,
  );
}

export function checkNumber(name: string, value: number, bounds: Bounds = {}): void {
  checkRange(name, "a finite number", Number.isFinite(value), value, bounds);
}

export function checkPositive(name: string, value: number): void {
  if (!(Number.isFinite(value) && value > 0)) reject(name, "a finite number above 0", value);
}

export function checkInteger(name: string, value: number, bounds: Bounds = {}): void {
  checkRange(name, "a whole number", Number.isSafeInteger(value), value, bounds);
}

export function checkBoolean(name: string, value: boolean): void {
  if (typeof value !== "boolean") reject(name, "true or false", value);
}

export function checkText(name: string, value: string): void {
  if (typeof value !== "string" || value.trim() === "")
    reject(name, "text that is not empty", value);
}

export function checkObject(name: string, value: unknown, what: string): void {
  if (typeof value !== "object" || value === null || Array.isArray(value))
    reject(name, what, value);
}

export function checkArray(name: string, value: unknown, items: string): void {
  if (!Array.isArray(value)) reject(name, `an array of ${items}`, value);
}

export function checkNotEmpty(name: string, value: readonly unknown[], item: string): void {
  if (!Array.isArray(value) || value.length === 0)
    reject(name, `an array with at least one ${item}`, value);
}

export function checkOneOf(name: string, value: string, allowed: readonly string[]): void {
  if (allowed.includes(value)) return;
  const choices = allowed.map(quote).join(", ");
  reject(name, allowed.length === 1 ? choices : `one of ${choices}`, value);
}

/** Refuses a misspelt option, which would otherwise leave its default in force without a word. */
export function checkOptions(options: object, known: readonly string[]): void {
  checkObject("options", options, `an object with any of: ${known.join(", ")}`);
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    throw new Error(
      `Unknown option ${quote(key)}.${didYouMean(key, known)} The options are: ${known.join(", ")}.`,
    );
  }
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
