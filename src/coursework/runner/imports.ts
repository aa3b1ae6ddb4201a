/** Decides what each import in the copy gets, and keeps the library's answers from the solution. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import Module, { createRequire, isBuiltin } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import { foldersUpFrom, packagePath } from "../../common/paths";
import { isInside, isPath } from "../../kernel/packages";
import { guarded } from "./library";
import type { Job } from "./messages";

type Load = (request: string, parent?: NodeJS.Module, isMain?: boolean) => unknown;

const packages = new Map<string, boolean>();

function isOurPackage(folder: string): boolean {
  const manifest = join(folder, "package.json");
  if (!packages.has(folder)) {
    const text = existsSync(manifest) ? readFileSync(manifest, "utf8") : "";
    packages.set(folder, /"name":\s*"climate-lab"/.test(text));
  }
  return packages.get(folder)!;
}

/** The built file behind a path into the library's code, in this copy of the package or any other. */
function libraryFile(path: string): string | undefined {
  if (!/[\\/](dist|src)([\\/]|$)/.test(path)) return undefined;
  const root = foldersUpFrom(path).find(isOurPackage);
  const [first, ...rest] = root ? relative(root, path).split(sep) : [];
  return first === "dist" || first === "src" ? join(root!, "dist", ...rest) : undefined;
}

/** The file that an import in the copy means. */
function locate(request: string, importer: string): string {
  const name = request.replace(/^climate-lab(?=\/|$)/, () => packagePath());
  if (!isPath(name)) return require.resolve(name);
  const path = resolve(dirname(importer), name).replace(/\.[cm]?[jt]s$/, "");
  const { resolve: find } = createRequire(importer);
  try {
    return find(libraryFile(path) ?? path);
  } catch {
    // A check may name the solution as if it lay beside it.
    if (/^\.\/solution(\.[jt]s)?$/.test(request)) return resolve("solution.js");
    // The student's own computer may not tell capitals from small letters.
    const sameButForCase = readdirSync(".", { recursive: true, encoding: "utf8" })
      .map((file) => resolve(file))
      .find((file) => file.toLowerCase() === `${path}.js`.toLowerCase());
    if (sameButForCase) return sameButForCase;
    throw new Error(`Cannot find the module "${request}".`);
  }
}

export function redirectImports({ specs, mayUse }: Job): void {
  const loader = Module as unknown as { _load: Load };
  const load = loader._load.bind(Module);
  const copy = process.cwd();
  const libraryModules: NodeJS.Dict<NodeJS.Module> = {};
  let isLoadingLibrary = false;

  /** Between imports the library stays out of `require.cache`, where any code could find it. */
  function loadLibrary(file: string): unknown {
    Object.assign(require.cache, libraryModules);
    isLoadingLibrary = true;
    try {
      return load(file);
    } finally {
      isLoadingLibrary = false;
      for (const path of Object.keys(require.cache).filter(libraryFile)) {
        libraryModules[path] = require.cache[path];
        delete require.cache[path];
      }
    }
  }

  loader._load = (request, parent, isMain) => {
    if (isLoadingLibrary || isBuiltin(request)) return load(request, parent, isMain);
    const importer = parent?.filename ?? join(copy, "solution.js");
    const isOwn = isInside(copy, importer);
    const file =
      isOwn || /^climate-lab(\/|$)/.test(request)
        ? locate(request, importer)
        : createRequire(importer).resolve(request);
    if (!libraryFile(file)) return load(file, parent, isMain);
    const library = loadLibrary(file) as Record<string, unknown>;
    const isTrusted = specs.includes(importer) || (parent && libraryFile(importer));
    return isTrusted ? library : guarded(library, mayUse);
  };
}
