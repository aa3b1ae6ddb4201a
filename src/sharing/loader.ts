/** `require` and `import`, with modules that come from the host. */
import { HOOKS, type Hooks } from "../kernel/program";
import type { Ask, Found } from "./program";

/** Node's own modules, by their names without "node:". */
export type BuiltIns = (name: string) => unknown;

interface Loaded {
  exports: unknown;
  /** Settles when a module that awaits has run to its end. */
  done?: unknown;
}

/** A CommonJS module is its own default export, as under TypeScript's `esModuleInterop`. */
export function asNamespace(loaded: unknown): Record<string, unknown> {
  const exports = Object(loaded) as Record<string, unknown>;
  return exports.__esModule ? exports : { ...exports, default: loaded };
}

const folderOf = (path: string): string => path.replace(/\/[^/]*$/, "");

export class Loader {
  /** `node:module`. Danfo's slow dependencies are put off by replacing its `prototype.require`. */
  private readonly nodeModule = {
    prototype: {
      require(this: { load(id: string): unknown }, id: string): unknown {
        return this.load(id);
      },
    },
    createRequire: (from: string) => this.requireFrom(from.replace(/^file:\/\//, "")),
  };
  private readonly loaded = new Map<string, Loaded>();

  constructor(
    private readonly ask: Ask,
    private readonly builtIns: BuiltIns,
  ) {}

  requireFrom(from: string): (id: string) => unknown {
    const load = (id: string): unknown => this.start(this.find(id, from), false, []).exports;
    const require = (id: string): unknown => this.nodeModule.prototype.require.call({ load }, id);
    return Object.assign(require, { resolve: (id: string) => this.find(id, from).path, cache: {} });
  }

  /** `importers` are the modules that are waiting for the one at `path`. */
  hooksFor(path: string, importers: string[] = []): Hooks {
    const need = async (id: string): Promise<Loaded> => {
      const found = this.find(id, path);
      const waiting = [...importers, path];
      const module = this.start(found, found.isOwn, waiting);
      // Of modules that import each other, only the first waits, or they would wait for ever.
      if (!waiting.includes(found.path)) await module.done;
      return module;
    };
    const same = <T>(value: T): T => value;
    return {
      pause: same,
      resume: same,
      throwing: same,
      meta: { url: `file://${encodeURI(path)}`, filename: path, dirname: folderOf(path) },
      need,
      load: async (id) => asNamespace((await need(id)).exports),
    };
  }

  /** Runs code that sees the entries of `scope` as if they were globals. */
  evaluate(
    js: string,
    path: string,
    hooks: Hooks,
    scope: { exports: unknown; module?: Loaded },
    mayWait = true,
  ): unknown {
    const names = {
      require: this.requireFrom(path),
      __filename: path,
      __dirname: folderOf(path),
      [HOOKS]: hooks,
      ...scope,
    };
    // Two functions, so that the code may declare any of these names itself.
    const body = `return ${mayWait ? "async " : ""}function () {\n${js}\n}`;
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- Running the cells is the job.
    const bind = new Function(...Object.keys(names), body) as (...all: unknown[]) => () => unknown;
    return bind(...Object.values(names)).call(scope.exports);
  }

  private find(id: string, from: string): Found {
    const found = this.ask("resolve", id, from);
    if (found) return found;
    throw Object.assign(new Error(`Cannot find module '${id}'.`), { code: "MODULE_NOT_FOUND" });
  }

  private start({ path }: Found, mayWait: boolean, importers: string[]): Loaded {
    if (path === "node:module") return { exports: this.nodeModule };
    if (path.startsWith("node:")) return { exports: this.builtIns(path.slice("node:".length)) };
    const known = this.loaded.get(path);
    if (known) return known;

    const js = this.ask("code", path, mayWait);
    const module: Loaded = { exports: {} };
    // Listed before it runs, for a module that imports it in turn.
    this.loaded.set(path, module);
    try {
      const scope = { module, exports: module.exports };
      module.done = this.evaluate(js, path, this.hooksFor(path, importers), scope, mayWait);
    } catch (error) {
      this.loaded.delete(path);
      throw error;
    }
    return module;
  }
}
