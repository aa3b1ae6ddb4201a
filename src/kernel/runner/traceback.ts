/** Errors in terms of the user's own cells and files. */
import { SourceMap, type SourceMapPayload } from "node:module";
import { dirname } from "node:path";
import { inspect, types } from "node:util";
import { cutShort } from "../../display/text-of";
import { lazy } from "../../common/lazy";
import { cellError, linesOf, placeLines, red, type CellError, type Place } from "../errors";
import { HOOKS, VARIABLES, type Script } from "../program";

/** The longest round of functions calling each other that is counted rather than listed. */
const MAX_CYCLE = 8;
const MAX_ENTRIES = 20;
const MAX_CAUSES = 5;
const KERNEL_FOLDER = dirname(__dirname);

const COMPILED_NAME = new RegExp(
  String.raw`\(0 ?, (?:${VARIABLES}|\w+_\d+)\.([^)]+)\)|${VARIABLES}\.|${HOOKS}\.resume`,
  "g",
);

interface Frame {
  /** As in a stack. */
  text: string;
  /** Only the user's own frames have one. */
  place?: Place;
  name?: string;
  /** It is not on the stack, but waits for what is. */
  isAwaiting: boolean;
}

/** A frame, or a note that counts frames which are left out. */
type Entry = Frame | string;

const scripts = new Map<string, (line: number, column: number) => Place>();
const tracebacks = new WeakMap<object, Frame[]>();
let lastThrown: { value: unknown; site: object } | undefined;

/** Records where a script comes from, and gives the file name to run it under. */
export function register(label: string, source: string, { map, lines }: Script): string {
  const sourceMap = lazy(() => new SourceMap(JSON.parse(map) as SourceMapPayload));
  const texts = lazy(() => linesOf(source));
  // A cell's number or a file's path is not enough: older versions of their functions live on.
  const filename = `${label}#${scripts.size}`;
  scripts.set(filename, (row, column) => {
    const { originalLine = 0 } = sourceMap().findEntry(row - 1, column - 1) as {
      originalLine?: number;
    };
    const line = lines?.[originalLine] ?? originalLine + 1;
    return { label, line, text: texts()[line - 1] ?? "" };
  });
  return filename;
}

function frameOf(site: NodeJS.CallSite): Frame {
  const place = scripts.get(site.getFileName() ?? "")?.(
    site.getLineNumber() ?? 1,
    site.getColumnNumber() ?? 1,
  );
  const isAwaiting = site.isAsync();
  if (!place) return { text: (site as { toString(): string }).toString(), isAwaiting };
  const name = site.getFunctionName()?.replace(`${VARIABLES}.`, "");
  const where = `${place.label}:${place.line}`;
  return { text: name ? `${name} (${where})` : where, place, name, isAwaiting };
}

function framesOf(sites: NodeJS.CallSite[]): Frame[] {
  // Deep recursion has very many frames, at very few positions.
  const known = new Map<string, Frame>();
  return sites.map((site) => {
    const key = `${site.getFileName()} ${site.getPosition()}`;
    if (!known.has(key)) known.set(key, frameOf(site));
    return known.get(key)!;
  });
}

const count = (number: number): string => number.toLocaleString("en-US");

function withRepeatsCounted(frames: Frame[]): Entry[] {
  const entries: Entry[] = [];
  for (let i = 0; i < frames.length;) {
    let [size, repeats] = [1, 0];
    for (let cycle = 1; cycle <= MAX_CYCLE; cycle++) {
      let matching = 0;
      while (frames[i + cycle + matching]?.text === frames[i + matching].text) matching++;
      const rounds = Math.floor(matching / cycle);
      if (rounds > 1 && rounds * cycle > repeats * size) [size, repeats] = [cycle, rounds];
    }
    entries.push(...frames.slice(i, i + size));
    if (repeats > 0)
      entries.push(
        `the ${size === 1 ? "call" : `${size} calls`} above repeated ${count(repeats)} more times`,
      );
    i += size * (repeats + 1);
  }
  const half = MAX_ENTRIES / 2;
  if (entries.length <= MAX_ENTRIES + 1) return entries;
  return [
    ...entries.slice(0, half),
    `${count(entries.length - MAX_ENTRIES)} more entries`,
    ...entries.slice(-half),
  ];
}

/** Makes `error.stack` name cells and source lines, and keeps the frames for `frameLines`. */
export function traceErrors(): void {
  // The cell that began a deep recursion is in the last frame.
  Error.stackTraceLimit = Infinity;
  Error.prepareStackTrace = (error, sites) => {
    const frames = framesOf(sites);
    tracebacks.set(error, frames);
    const lines = withRepeatsCounted(
      frames.filter(({ text }) => !text.includes(KERNEL_FOLDER) && !text.includes("node:")),
    ).map((entry) => (typeof entry === "string" ? `    ... ${entry}` : `    at ${entry.text}`));
    return [Error.prototype.toString.call(error), ...lines].join("\n");
  };
}

/** All the frames of an error, or of an object that `Error.captureStackTrace` was called on. */
export function stackOf(error: object): Frame[] {
  // V8 hands the frames over when the stack is first read.
  void Reflect.get(error, "stack");
  return tracebacks.get(error) ?? [];
}

/** An error that holds the present stack, whatever a cell or a library has done to `Error`. */
export function traceHere(): Error {
  const theirs = ["prepareStackTrace", "stackTraceLimit"].map((key) => [
    key,
    Reflect.get(Error, key) as unknown,
  ]);
  traceErrors();
  const here = new Error();
  stackOf(here);
  Object.assign(Error, Object.fromEntries(theirs));
  return here;
}

/** The user's own frames, from the innermost out. */
export function frameLines(error: object): string[] {
  return withRepeatsCounted(stackOf(error).filter(({ place }) => place)).flatMap((entry) =>
    typeof entry === "string"
      ? [`  … ${entry}`]
      : placeLines(entry.place!, entry.name ? `, in ${entry.name}` : ""),
  );
}

export function throwing<T>(value: T): T {
  if (!types.isNativeError(value)) lastThrown = { value, site: new Error() };
  return value;
}

function describe(thrown: unknown): CellError {
  if (!types.isNativeError(thrown) && !(thrown instanceof Error)) {
    const site =
      lastThrown && Object.is(lastThrown.value, thrown) ? frameLines(lastThrown.site) : [];
    return cellError(
      "Error",
      cutShort(typeof thrown === "string" ? thrown : inspect(thrown)),
      site,
    );
  }
  // A class that extends Error inherits the name "Error", unless it sets its own.
  const inherits =
    !Object.hasOwn(thrown, "name") &&
    !Object.hasOwn(Object.getPrototypeOf(thrown) as object, "name");
  const name = (inherits && thrown.constructor.name) || String(thrown.name);
  const message = String(thrown.message).replace(COMPILED_NAME, "$1");
  return cellError(name, cutShort(message), frameLines(thrown));
}

export function runtimeError(thrown: unknown): CellError {
  try {
    const error = describe(thrown);
    const seen = new Set([thrown]);
    for (const each of seen) {
      if (!(each instanceof Error)) continue;
      const causes: unknown[] =
        each instanceof AggregateError ? [each.cause, ...(each.errors as unknown[])] : [each.cause];
      for (const cause of causes) {
        if (cause === undefined || seen.has(cause) || seen.size > MAX_CAUSES) continue;
        seen.add(cause);
        const [heading, ...frames] = describe(cause).traceback;
        const addsNothing =
          cause instanceof Error &&
          each.message.includes(cause.message) &&
          frames.every((line) => error.traceback.includes(line));
        if (!addsNothing) error.traceback.push(`${red("Caused by")} ${heading}`, ...frames);
      }
    }
    return error;
  } catch {
    return cellError("Error", "the cell threw a value that cannot be shown.");
  }
}
