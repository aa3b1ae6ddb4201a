import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import { HOOKS, type Hooks, type Script } from "../program";
import { pause, resume, timers } from "./requests";
import { register, throwing } from "./traceback";

/** A CommonJS module is its own default export, as under TypeScript's `esModuleInterop`. */
export function asNamespace(loaded: unknown): Record<string, unknown> {
  const exports = Object(loaded) as Record<string, unknown>;
  if (exports.__esModule || Reflect.get(exports, Symbol.toStringTag) === "Module") return exports;
  const namespace = { default: loaded };
  for (const key of Object.keys(exports).filter((each) => each !== "default"))
    Object.defineProperty(namespace, key, { get: () => exports[key], enumerable: true });
  return namespace;
}

export function hooksFor(filename: string, need: Hooks["need"]): Hooks {
  const meta = { url: pathToFileURL(filename).href, filename, dirname: dirname(filename) };
  const load = async (id: string): Promise<unknown> => asNamespace((await need(id)).exports);
  return { pause, resume, throwing, meta, need, load };
}

/** Makes a function of a script, which sees the entries of `scope` as if they were globals. */
export function toFunction(
  kind: "function" | "async function",
  script: Script & { label: string; source: string },
  hooks: Hooks,
  scope: object,
): () => unknown {
  const { filename: __filename, dirname: __dirname } = hooks.meta;
  const names = { ...timers, __filename, __dirname, [HOOKS]: hooks, ...scope };
  // Two functions, so that the script may declare any of these names itself.
  const code = `(${Object.keys(names).join(", ")}) => ${kind} () {\n${script.js}\n}`;
  const filename = register(script.label, script.source, script);
  const bind = runInThisContext(code, { filename, lineOffset: -1 }) as (
    ...values: unknown[]
  ) => () => unknown;
  return bind(...Object.values(names));
}
