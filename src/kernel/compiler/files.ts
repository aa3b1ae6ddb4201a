/** The compiler's view of the disk. Nothing is watched: each cell looks at the files afresh. */
import { statSync } from "node:fs";
import { isLibrary, isPath } from "../packages";
import { forThisNode, NODE_TYPES } from "./built-ins";
import { resolveImport, resolveTypes, type Resolution } from "./resolver";
import { ts } from "./typescript";

/** Doc comments, licences and indents: most of a file of declarations. */
const NOT_CODE = /^[ \t]*\/\*[*!][^]*?\*\/\s*|^[ \t]+/gm;

const DANFO = /\/node_modules\/danfojs-node\//;

const TYPESCRIPT_LIBRARY = /\/typescript\/lib\/lib\.([\w.]+)\.d\.ts$/;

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

  /** The parsed file, which is the same object for as long as its content stays the same. */
  sourceFile(path: string): ts.SourceFile | undefined {
    const version = this.versionOf(path);
    if (!this.parsed.has(path) || this.parsed.get(path)?.version !== version) {
      const text = this.read(path);
      const file =
        text === undefined ? text : ts.createSourceFile(path, text, ts.ScriptTarget.ESNext);
      this.parsed.set(path, { version, file });
    }
    return this.parsed.get(path)!.file;
  }

  forget(path: string): void {
    this.parsed.delete(path);
  }

  host(options: ts.CompilerOptions, folder: string): ts.CompilerHost {
    const host: ts.CompilerHost = {
      ...ts.createCompilerHost(options),
      getCurrentDirectory: () => folder,
      fileExists: (path) => this.inMemory.has(path) || ts.sys.fileExists(path),
      getSourceFile: (path) => this.sourceFile(path),
      resolveTypeReferenceDirectiveReferences: (references, from) =>
        references.map((reference) => resolveTypes(reference, from, options, host)),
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
    if (!isLibrary(path) || path === NODE_TYPES) return this.read(path);
    try {
      return `${statSync(path).mtimeMs} ${this.keepsDocs}`;
    } catch {
      return undefined;
    }
  }

  private read(path: string): string | undefined {
    if (!this.readsNodeTypes && path === NODE_TYPES) return NODE_IN_BRIEF;
    const asItIs = (): string | undefined => this.inMemory.get(path) ?? ts.sys.readFile(path);
    const [, library] = TYPESCRIPT_LIBRARY.exec(path) ?? [];
    const text = library ? forThisNode(library, asItIs) : asItIs();
    return !this.keepsDocs && isLibrary(path) && path.endsWith(".d.ts")
      ? text?.replace(NOT_CODE, "")
      : text;
  }
}

/** The cell, and the user's own modules that it imports, directly or not. */
export function withOwnModules(program: ts.Program, cell: ts.SourceFile): ts.SourceFile[] {
  const found = new Set([cell]);
  const forEachImport = Reflect.get(program, "forEachResolvedModule") as (
    visit: (resolution: Resolution) => void,
    file: ts.SourceFile,
  ) => void;
  for (const file of found) {
    forEachImport(({ resolvedModule }) => {
      const imported = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
      if (imported && !imported.isDeclarationFile && !isLibrary(imported.fileName))
        found.add(imported);
    }, file);
  }
  return [...found];
}
