/** The compiler's view of the disk. Nothing is watched: each cell looks at the files afresh. */
import { statSync } from "node:fs";
import ts from "@tslab/typescript-for-tslab";
import { isLibrary, isPath } from "../packages";
import { resolveImport, type Resolution } from "./resolver";

/** Doc comments, licences and indents: most of a file of declarations. */
const NOT_CODE = /^[ \t]*\/\*[*!][^]*?\*\/\s*|^[ \t]+/gm;

const DANFO = /\/node_modules\/danfojs-node\//;

const NODE_TYPES = /\/@types\/node\/(ts[\d.]+\/)?index\.d\.ts$/;

/** In place of Node's types. Nothing passes for this `Buffer`, so a cell that needs one is refused. */
const NODE_IN_BRIEF = `
interface Console extends Record<"log" | "info" | "warn" | "error" | "table", (...data: any[]) => void> {}
declare var console: Console;
interface Buffer extends Uint8Array { readonly brief: never }`;

export class Files {
  /** Files that are not on the disk, by path. */
  readonly inMemory = new Map<string, string>();
  /** Libraries' doc comments take long to read, and only Shift+Tab needs them. */
  keepsDocs = false;
  /** Node's types are half of all there is to read, and a notebook's first cell seldom needs them. */
  readsNodeTypes = false;
  private readonly parsed = new Map<string, { version?: string; file?: ts.SourceFile }>();
  private libCache?: ts.ModuleResolutionCache;

  /** The parsed file, which is the same object for as long as its content stays the same. */
  sourceFile(path: string): ts.SourceFile | undefined {
    const version = this.versionOf(path);
    if (!this.parsed.has(path) || this.parsed.get(path)?.version !== version) {
      const text = this.read(path);
      const file =
        text === undefined ? text : ts.createSourceFile(path, text, ts.ScriptTarget.ES2022);
      this.parsed.set(path, { version, file });
    }
    return this.parsed.get(path)!.file;
  }

  forget(path: string): void {
    this.parsed.delete(path);
  }

  host(options: ts.CompilerOptions, folder: string): ts.CompilerHost {
    // TypeScript looks for a package that replaces each of its 60 `lib` files, unless this has the answer.
    const cache = (this.libCache ??= {
      ...ts.createModuleResolutionCache(folder, (path) => path, options),
      getFromDirectoryCache: () => ({ resolvedModule: undefined }),
    });
    const host: ts.CompilerHost = {
      ...ts.createCompilerHost(options),
      getCurrentDirectory: () => folder,
      fileExists: (path) => this.inMemory.has(path) || ts.sys.fileExists(path),
      getSourceFile: (path) => this.sourceFile(path),
      getModuleResolutionCache: () => cache,
      resolveModuleNameLiterals: (ids, from) =>
        ids.map(({ text }) =>
          this.isPutOff(text, from)
            ? { resolvedModule: undefined }
            : resolveImport(text, from, options, host),
        ),
    };
    return host;
  }

  /** Danfo's dependencies type only its options for printing and downloading, and wait with Node's types. */
  private isPutOff(id: string, from: string): boolean {
    return !this.readsNodeTypes && DANFO.test(from) && !isPath(id);
  }

  private versionOf(path: string): string | undefined {
    // A quick edit can leave a file's time and size as they were.
    if (!isLibrary(path) || NODE_TYPES.test(path)) return this.read(path);
    try {
      return `${statSync(path).mtimeMs} ${this.keepsDocs}`;
    } catch {
      return undefined;
    }
  }

  private read(path: string): string | undefined {
    if (!this.readsNodeTypes && NODE_TYPES.test(path)) return NODE_IN_BRIEF;
    const text = this.inMemory.get(path) ?? ts.sys.readFile(path);
    return !this.keepsDocs && isLibrary(path) && path.endsWith(".d.ts")
      ? text?.replace(NOT_CODE, "")
      : text;
  }
}

/** The cell, and the user's own modules that it imports, directly or not. */
export function withOwnModules(program: ts.Program, cell: ts.SourceFile): ts.SourceFile[] {
  const found = new Set([cell]);
  for (const file of found) {
    const imports = Reflect.get(file, "resolvedModules") as Map<string, Resolution> | undefined;
    imports?.forEach(({ resolvedModule }) => {
      const imported = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
      if (imported && !imported.isDeclarationFile && !isLibrary(imported.fileName))
        found.add(imported);
    });
  }
  return [...found];
}
