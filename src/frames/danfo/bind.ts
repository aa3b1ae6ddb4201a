/**
 * Makes methods of verbs. Verbs see only tables, and here alone results are wrapped in Danfo's
 * classes, given their inputs' sources, or put in place.
 */
import { sourceOfAll, withSource } from "../../common/source";
import { Grouping } from "../core/grouping";
import { isList } from "../core/pairing";
import { Table } from "../core/table";
import { copyOf, hold, tableOf, type Holder } from "./holder";
import { BASE, inner, library } from "./library";

export type Verb<Subject> = (subject: Subject, ...args: never[]) => unknown;

const { BASE_CONFIG } = inner<{ BASE_CONFIG: object }>("shared/defaults");

/** What stands behind an object that is neither frame nor series: groups, or a moving window. */
const subjects = new WeakMap<object, unknown>();

export function standFor(prototype: object, subject: unknown): object {
  const made = Object.create(prototype) as object;
  subjects.set(made, subject);
  return made;
}

/** A program that loads Danfo itself may have made frames before the core was there. They get a table now. */
function adopted(value: unknown): Table | undefined {
  if (!Object.prototype.isPrototypeOf.call(BASE.both, value as object)) return undefined;
  return tableOf(value) ?? tableOf(hold(value as Holder, copyOf(value as Holder)));
}

export const subjectOf = <T>(value: object): T => (adopted(value) ?? subjects.get(value)) as T;

/** A result as users hold it, with the sources of `inputs` and the first one's print settings. */
export function wrap(result: unknown, inputs: readonly object[]): unknown {
  const source = sourceOfAll(inputs);
  if (result instanceof Grouping) return withSource(standFor(BASE.groups, result), source);
  if (!(result instanceof Table)) return result;
  const { prototype } = result.isSeries ? library.Series : library.DataFrame;
  const holder = Object.create(prototype) as Holder;
  holder.$config = new library.Config({
    ...BASE_CONFIG,
    ...(inputs[0] as Holder | undefined)?.$config,
  });
  return withSource(hold(holder, result), source);
}

/** A frame or series as its table, which is noted in `inputs`. Anything else stays as it is. */
export function unwrap(value: unknown, inputs: object[]): unknown {
  const table = adopted(value);
  if (table) inputs.push(value as object);
  return table ?? value;
}

const holdsTable = (value: unknown): boolean =>
  adopted(Array.isArray(value) ? value[0] : value) !== undefined;

/** As `unwrap`, but also for those within an options object, such as `loc` and `concat` take. */
function unwrapArgument(given: unknown, inputs: object[]): unknown {
  const isObject = typeof given === "object" && given !== null && !isList(given);
  if (!isObject || adopted(given) || !Object.values(given).some(holdsTable))
    return unwrap(given, inputs);
  const open = (value: unknown): unknown =>
    Array.isArray(value) ? value.map((item) => unwrap(item, inputs)) : unwrap(value, inputs);
  return Object.fromEntries(Object.entries(given).map(([key, value]) => [key, open(value)]));
}

/** Puts a table into a frame or series that users already hold. */
export function putInPlace(holder: object, table: Table, inputs: readonly object[] = []): void {
  withSource(hold(holder as Holder, table), sourceOfAll([holder, ...inputs]));
}

interface MethodOptions {
  /** The object to work on, if it is not the one whose method is called. */
  ownerOf?: (self: never) => object;
  /** Whether a function among the arguments takes and returns frames or series. */
  callsBack?: boolean;
}

export function method<Subject>(
  verb: Verb<Subject>,
  { ownerOf, callsBack }: MethodOptions = {},
): (this: object, ...args: unknown[]) => unknown {
  return function (...given) {
    const owner = ownerOf ? ownerOf(this as never) : this;
    const subject = subjectOf<Subject>(owner);
    const inputs = [owner];
    const isInPlace = Boolean((given.at(-1) as { inplace?: boolean } | undefined)?.inplace);
    const args = given.map((arg) => {
      if (!callsBack || typeof arg !== "function") return unwrapArgument(arg, inputs);
      return (part: Table) => unwrap(Reflect.apply(arg, null, [wrap(part, [owner])]), inputs);
    });
    const result = verb(subject, ...(args as never[]));
    const fits = result instanceof Table && result.isSeries === tableOf(owner)?.isSeries;
    return isInPlace && fits ? putInPlace(owner, result, inputs) : wrap(result, inputs);
  };
}

export function define(owner: object, name: string | symbol, value: unknown): void {
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

export function defineGetter(owner: object, name: string, get: (this: object) => unknown): void {
  Object.defineProperty(owner, name, { get, configurable: true });
}

export function bind<Subject>(
  prototype: object,
  verbs: Record<string, Verb<Subject>>,
  options?: MethodOptions,
): void {
  for (const [name, verb] of Object.entries(verbs)) define(prototype, name, method(verb, options));
}

/** One of Danfo's free functions, such as `concat`. */
export function freeFunction(verb: (...args: never[]) => unknown): (...args: unknown[]) => unknown {
  return (...given) => {
    const inputs: object[] = [];
    const args = given.map((arg) => unwrapArgument(arg, inputs));
    return wrap(verb(...(args as never[])), inputs);
  };
}
