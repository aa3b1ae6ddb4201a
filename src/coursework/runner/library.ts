/**
 * The library as a solution sees it. Its answers must earn nothing, and a chart that was left in for
 * debugging must cost nothing. So its version of a checked function works, and is reported. Its other
 * functions give a blank: code that only shows the blank passes, and code that needs it fails.
 */
import { inspect } from "node:util";
import { send } from "./messages";

type Callable = (...args: unknown[]) => unknown;

const blankTarget = Object.assign(function () {}.bind(null), {
  [inspect.custom]: () => "(not made while checks run)",
});

/** Whatever is done with it gives it again, and throws nothing. */
const BLANK: unknown = new Proxy(blankTarget, {
  apply: () => BLANK,
  construct: () => BLANK as object,
  get(_, key) {
    if (key === "then") return undefined;
    if (key === Symbol.toPrimitive) return () => NaN;
    if (key === Symbol.iterator) return () => [].values();
    return key === inspect.custom ? blankTarget[inspect.custom] : BLANK;
  },
});

const print = (value: unknown): void => console.log(value);

/** A check has no cell to show things under, and must start no other check and no browser. */
const REPLACED = new Map<string, Callable>([
  ["show", print],
  ["say", print],
  ["check", () => BLANK],
  ["saveChart", () => BLANK],
]);

/** Undefined while the files load. */
let checkedNames: readonly string[] | undefined;

export function startChecking(names: readonly string[]): void {
  checkedNames = names;
}

const told = new Set<string>();

/** Each use is told once for each test, however often a loop repeats it. */
export function forgetUses(): void {
  told.clear();
}

function tell(type: "called" | "read", name: string): void {
  if (!told.has(name)) send({ type, name });
  told.add(name);
}

function standIn(name: string, real: Callable): Callable {
  const isClass = String(real).startsWith("class");
  return function (...args) {
    tell("called", name);
    // A teacher's own file may prepare data as it loads.
    if (checkedNames && !checkedNames.includes(name)) return BLANK;
    // An instance would go on working where no stand-in sees it.
    if (isClass) throw new Error(`${name} is from the library, and a solution may not use it.`);
    // Without its options, by which one answer could be made to give another.
    return real(...(checkedNames ? args.slice(0, real.length) : args));
  };
}

export function guarded(library: Record<string, unknown>, mayUse: readonly string[]): object {
  const view = Object.defineProperty({}, "__esModule", { value: true });
  for (const name of Object.keys(library)) {
    const get = (): unknown => {
      const value = library[name];
      if (mayUse.includes(name) || name === "formatNumber") return value;
      if (typeof value === "function")
        return REPLACED.get(name) ?? standIn(name, value as Callable);
      tell("read", name);
      return value;
    };
    Object.defineProperty(view, name, { enumerable: true, get });
  }
  return view;
}
