/** Finds modules as the kernel does, and gives them as CommonJS for a browser. */
import { readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { transform, type BuildFailure, type Plugin } from "esbuild";
import { packagePath } from "../../common/paths";
import { findModule } from "../../kernel/find-module";
import { isLent, isLibrary, isPath, packageOf } from "../../kernel/packages";
import { bundle } from "../bundle";
import type { Found } from "../program";
import type { Compiled } from "../steps/compile-cells";
import { pagePath, realPath } from "./paths";

/** What the user's code gets for these names. */
const OURS = new Map([
  ["climate-lab", packagePath("dist", "index.js")],
  ["danfojs-node", join(__dirname, "..", "live", "danfo.js")],
  ["tslab", join(__dirname, "..", "live", "tslab.js")],
]);

/** Names stay, because a control shows a class by its name. */
const SMALLER = { minify: false, minifyWhitespace: true, minifySyntax: true };

const LEAVE_TO_RUNTIME: Plugin = {
  name: "leave-to-runtime",
  setup: (build) =>
    build.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      isBuiltin(path) || OURS.has(path) ? { external: true } : undefined,
    ),
};

function nodeResolve(id: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(id);
  } catch {
    return undefined;
  }
}

/** In place of esbuild's own message, which counts errors and quotes paths. */
function cannotBundle(name: string): (failure: BuildFailure) => never {
  return (failure) => {
    const cause = failure.errors?.[0]?.text ?? failure.message;
    throw new Error(`It needs ${name}, which cannot be put in a page: ${cause}.`);
  };
}

export class Modules {
  /** The packages that the user's code imports, each with the folder that it is imported from. */
  private readonly packages = new Map<string, string>();

  constructor(private readonly compiled: Compiled) {}

  resolve(id: string, importer: string): Found | null {
    if (isBuiltin(id)) return { path: `node:${id.replace(/^node:/, "")}`, isOwn: false };
    const from = this.packages.has(importer) ? packagePath("cell.ts") : realPath(importer);
    const target = id.startsWith("/") ? realPath(id) : id;
    const path = isLibrary(from) ? nodeResolve(target, from) : this.findForUser(target, from);
    if (path !== undefined) return { path: pagePath(path), isOwn: !isLibrary(path) };
    if (isLibrary(from) || isPath(id)) return null;
    this.packages.set(id, dirname(from));
    return { path: id, isOwn: false };
  }

  /** What a list of the page's contents calls a module. climate-lab's own code has no entry. */
  entryOf(path: string): { kind: "module" | "package"; name: string } | undefined {
    if (this.packages.has(path)) return { kind: "package", name: packageOf(path) };
    const name = realPath(path);
    return isLibrary(name) || this.inMemory(name) ? undefined : { kind: "module", name };
  }

  async code(path: string, mayWait: boolean): Promise<string> {
    if (this.packages.has(path)) return this.bundlePackage(path);
    const file = realPath(path);
    const source = this.inMemory(file) ?? readFileSync(file, "utf8").replace(/^\uFEFF/, "");
    if (file.endsWith(".json")) return `module.exports = JSON.parse(${JSON.stringify(source)});`;
    if (file.endsWith(".node")) throw new Error("It needs a compiled add-on of Node's.");
    if (!isLibrary(file)) return this.compiled.compileModule(file, source, mayWait);
    // File by file, so that what the library loads only at first use stays out of the page.
    const { code } = await transform(source, {
      ...SMALLER,
      format: "cjs",
      supported: { "dynamic-import": false },
    }).catch(cannotBundle(packageOf(path.split("/node_modules/").at(-1)!)));
    return code;
  }

  private inMemory(file: string): string | undefined {
    return this.compiled.inMemory.get(file.replaceAll("\\", "/"));
  }

  private findForUser(id: string, from: string): string | undefined {
    if (id.startsWith("climate-lab/"))
      return nodeResolve(packagePath(...id.split("/").slice(1)), from);
    const path = OURS.get(id) ?? findModule(id, from, this.compiled.inMemory);
    if (path === packagePath("src", "index.ts")) return OURS.get("climate-lab");
    return path ?? (isPath(id) ? nodeResolve(id, from) : undefined);
  }

  /** Whole, and in its build for browsers if it has one. */
  private bundlePackage(id: string): Promise<string> {
    return bundle({
      ...SMALLER,
      entryPoints: [id],
      absWorkingDir: this.packages.get(id),
      nodePaths: isLent(id) ? module.paths : [],
      plugins: [LEAVE_TO_RUNTIME],
      format: "cjs",
    }).catch(cannotBundle(id));
  }
}
