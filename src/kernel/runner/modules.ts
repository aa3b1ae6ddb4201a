/** `import` and `require` for cells. It loads the user's own modules itself, so that an edit can be picked up. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { relative } from "node:path";
import { messageOf } from "../../common/check";
import { packagePath } from "../../common/paths";
import { findModule } from "../find-module";
import { isLibrary } from "../packages";
import type { Script } from "../program";
import { hooksFor, toFunction } from "./evaluate";
import { importPackage, requirePackage } from "./load-package";
import { currentRequest, type Request } from "./requests";

export type CompileModule = (path: string, source: string, mayWait: boolean) => Script;

interface Loaded {
  exports: unknown;
  /** Set once it has run to its end, so one that failed or was interrupted counts as changed. */
  source?: string;
  /** The user's own modules that it has imported. */
  imports: Set<Loaded>;
  /** Set while it is waiting, for an import or at an `await` of its own. */
  running?: { request: Request; importer?: Loaded; done: Promise<void> };
}

/** Whether one module imports another, directly or not. */
function leadsTo(start: Loaded, goal?: Loaded): boolean {
  const reached = new Set([start]);
  for (const module of reached) for (const next of module.imports) reached.add(next);
  return goal !== undefined && reached.has(goal);
}

export class Modules {
  /** Cells that stand for files, by path. */
  inMemory: ReadonlyMap<string, string> = new Map();
  private readonly loaded = new Map<string, Loaded>();

  constructor(
    private readonly folder: string,
    private readonly compile: CompileModule,
  ) {}

  /** Forgets each module whose file has changed, and each that imports one which is forgotten. */
  private dropStale(): void {
    const stale = new Set(
      [...this.loaded]
        .filter(([, { running }]) => running?.request !== currentRequest())
        .filter(([path, { source }]) => source === undefined || this.read(path) !== source)
        .map(([, module]) => module),
    );
    for (const module of stale)
      for (const other of this.loaded.values()) if (other.imports.has(module)) stale.add(other);
    for (const [path, module] of this.loaded) if (stale.has(module)) this.loaded.delete(path);
  }

  requireFrom(from: string, importer?: Loaded): NodeJS.Require {
    const require = (id: string): unknown => {
      const own = this.own(id, from, importer, false);
      return typeof own === "string" ? requirePackage(own, from) : own.exports;
    };
    return Object.assign(require, createRequire(from));
  }

  /** The exports come in a box, because a module may export a `then`. */
  async import(id: string, from: string, importer?: Loaded): Promise<{ exports: unknown }> {
    const own = this.own(id, from, importer, true);
    if (typeof own === "string") return importPackage(own, from);
    // Of modules that import each other, only the first waits, or they would wait for ever.
    if (own.running?.importer === importer || !leadsTo(own, importer)) await own.running?.done;
    return own;
  }

  /** The user's own module, which has at least begun to run, or else the name to ask Node for. */
  private own(
    id: string,
    from: string,
    importer: Loaded | undefined,
    mayWait: boolean,
  ): Loaded | string {
    const path = findModule(id, from, this.inMemory);
    if (path === undefined || isLibrary(path) || path.endsWith(".node")) return id;
    if (path === packagePath("src", "index.ts")) return "climate-lab";
    if (!importer) this.dropStale();
    const known = this.loaded.get(path);
    const module = known ?? { exports: {}, imports: new Set() };
    // Listed before it runs, for a module that imports it in turn.
    this.loaded.set(path, module);
    importer?.imports.add(module);
    if (!known) this.run(module, path, importer, mayWait);
    return module;
  }

  private inMemoryAt(path: string): string | undefined {
    return this.inMemory.get(path.replaceAll("\\", "/"));
  }

  private read(path: string): string | undefined {
    try {
      return this.inMemoryAt(path) ?? readFileSync(path, "utf8").replace(/^\uFEFF/, "");
    } catch {
      return undefined;
    }
  }

  private run(module: Loaded, path: string, importer: Loaded | undefined, mayWait: boolean): void {
    const label = relative(this.folder, path);
    const source = this.read(path);
    if (source === undefined) throw new Error(`${label} cannot be read.`);
    const finish = (): void => void Object.assign(module, { source, running: undefined });
    if (path.endsWith(".json")) {
      module.exports = parseJson(source, label);
      return finish();
    }
    const script = { ...this.compile(path, source, mayWait), label, source };
    const hooks = hooksFor(path, (id) => this.import(id, path, module));
    const scope = { module, exports: module.exports, require: this.requireFrom(path, module) };
    const body = toFunction(mayWait ? "async function" : "function", script, hooks, scope);
    const result = body.call(module.exports);
    if (!mayWait) return finish();
    const done = (result as Promise<unknown>).then(finish, (error: unknown) => {
      module.running = undefined;
      throw error;
    });
    module.running = { request: currentRequest(), importer, done };
  }
}

function parseJson(source: string, label: string): unknown {
  try {
    return JSON.parse(source);
  } catch (error) {
    throw Object.assign(error as Error, { message: `${label}: ${messageOf(error)}` });
  }
}
