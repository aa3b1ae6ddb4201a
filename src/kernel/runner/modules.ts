/** `require` for cells. It loads the user's own modules itself, so that an edit can be picked up. */
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { messageOf } from "../../common/check";
import { packagePath } from "../../common/paths";
import { danfo } from "../../frames/danfo/load";
import { isLent, isLibrary, isPath, ownPath, packageOf } from "../packages";
import type { Script } from "../program";
import { hooksFor, toFunction } from "./evaluate";

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".json"];

interface Loaded {
  exports: unknown;
  /** Set once it has run to its end, so one that failed or was interrupted counts as changed. */
  source?: string;
  /** The user's own modules that it has imported. */
  imports: Set<Loaded>;
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

function loadPackage(id: string, from: string): unknown {
  // The mended one, and the one that is connected to this kernel.
  if (id === "danfojs-node") return danfo();
  const ownRequire = createRequire(__filename);
  if (id === "tslab") return ownRequire(id);
  const own = ownPath(id, dirname(from));
  if (own !== undefined) return ownRequire(own);

  const nodeRequire = createRequire(from);
  const isInstalled = nodeRequire.resolve
    .paths(id)
    ?.some((folder) => existsSync(join(folder, packageOf(id))));
  if (isInstalled || isBuiltin(id) || id.startsWith("#")) return nodeRequire(id);
  if (isLent(id)) return ownRequire(id);
  // Node is not asked, because it would remember the package as missing after it has been installed.
  throw Object.assign(new Error(`Cannot find module '${id}'.`), { code: "MODULE_NOT_FOUND" });
}

export class Modules {
  /** Cells that stand for files, by path. */
  inMemory: ReadonlyMap<string, string> = new Map();
  private readonly loaded = new Map<string, Loaded>();

  constructor(
    private readonly folder: string,
    private readonly compile: (path: string, source: string) => Script,
  ) {}

  /** Forgets each module whose file has changed, and each that imports one which is forgotten. */
  private dropStale(): void {
    const stale = new Set(
      [...this.loaded]
        .filter(([path, { source }]) => source === undefined || this.read(path) !== source)
        .map(([, module]) => module),
    );
    for (const module of stale)
      for (const other of this.loaded.values()) if (other.imports.has(module)) stale.add(other);
    for (const [path, module] of this.loaded) if (stale.has(module)) this.loaded.delete(path);
  }

  requireFrom(from: string, importer?: Loaded): NodeJS.Require {
    const nodeRequire = createRequire(from);
    const require = (id: string): unknown => {
      if (!isPath(id)) return loadPackage(id, from);
      const path = this.find(resolve(dirname(from), id));
      if (path === undefined || isLibrary(path) || path.endsWith(".node")) return nodeRequire(id);
      if (path === packagePath("src", "index.ts")) return loadPackage("climate-lab", from);
      if (!importer) this.dropStale();
      const module = this.loaded.get(path) ?? this.load(path);
      importer?.imports.add(module);
      return module.exports;
    };
    return Object.assign(require, nodeRequire);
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

  /** In TypeScript's order, so that what runs is what was checked. */
  private find(base: string): string | undefined {
    const path = [
      base.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"),
      base,
      ...EXTENSIONS.map((extension) => base + extension),
      ...(existsSync(join(base, "package.json"))
        ? []
        : EXTENSIONS.map((extension) => join(base, `index${extension}`))),
    ].find(
      (each) =>
        /\.([cm]?[jt]sx?|json|node)$/.test(each) &&
        (this.inMemoryAt(each) !== undefined || isFile(each)),
    );
    return path !== undefined && isFile(path) ? realpathSync(path) : path;
  }

  private load(path: string): Loaded {
    const label = relative(this.folder, path);
    const source = this.read(path);
    if (source === undefined) throw new Error(`${label} cannot be read.`);
    const module: Loaded = { exports: {}, imports: new Set() };
    // Listed before it runs, for a module that imports it in turn.
    this.loaded.set(path, module);
    if (path.endsWith(".json")) module.exports = parseJson(source, label);
    else {
      const script = { ...this.compile(path, source), label, source };
      const scope = { module, exports: module.exports, require: this.requireFrom(path, module) };
      toFunction("function", script, hooksFor(path), scope).call(module.exports);
    }
    module.source = source;
    return module;
  }
}

function parseJson(source: string, label: string): unknown {
  try {
    return JSON.parse(source);
  } catch (error) {
    throw Object.assign(error as Error, { message: `${label}: ${messageOf(error)}` });
  }
}
