/** The compiler's view of the disk. Nothing is watched: each cell looks at the files afresh. */
import { statSync } from "node:fs";
import { dirname } from "node:path";
import ts from "@tslab/typescript-for-tslab";
import { isLent, isLibrary, ownPath } from "../packages";

const DOC_COMMENT = /^[ \t]*\/\*\*[^]*?\*\//gm;

type Resolution = ts.ResolvedModuleWithFailedLookupLocations;

export class Files {
  /** Files that are not on the disk, by path. */
  readonly inMemory = new Map<string, string>();
  /** Libraries' doc comments take long to read, and only Shift+Tab needs them. */
  keepsDocs = false;
  private readonly parsed = new Map<string, { version?: string; file?: ts.SourceFile }>();
  private readonly resolved = new Map<string, Resolution>();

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
    const host: ts.CompilerHost = {
      ...ts.createCompilerHost(options),
      getCurrentDirectory: () => folder,
      fileExists: (path) => this.inMemory.has(path) || ts.sys.fileExists(path),
      getSourceFile: (path) => this.sourceFile(path),
      resolveModuleNameLiterals: (ids, from) => ids.map(({ text }) => resolve(text, from)),
    };
    // It lasts for this one program, so that a file or package that was missing is found next time.
    const cache = ts.createModuleResolutionCache(folder, (path) => path, options);
    const withExportsMaps = { ...options, moduleResolution: ts.ModuleResolutionKind.Bundler };

    const search = (id: string, from: string): Resolution => {
      const found = ts.resolveModuleName(
        ownPath(id, dirname(from)) ?? id,
        from,
        options,
        host,
        cache,
      );
      if (found.resolvedModule) return found;
      return isLent(id) && from !== __filename
        ? search(id, __filename)
        : ts.resolveModuleName(id, from, withExportsMaps, host);
    };
    const resolve = (id: string, from: string): Resolution => {
      if (!isLibrary(from)) return search(id, from);
      const key = `${from} ${id}`;
      if (!this.resolved.has(key)) this.resolved.set(key, search(id, from));
      return this.resolved.get(key)!;
    };
    return host;
  }

  private versionOf(path: string): string | undefined {
    // A quick edit can leave a file's time and size as they were.
    if (!isLibrary(path)) return this.read(path);
    try {
      return `${statSync(path).mtimeMs} ${this.keepsDocs}`;
    } catch {
      return undefined;
    }
  }

  private read(path: string): string | undefined {
    const text = this.inMemory.get(path) ?? ts.sys.readFile(path);
    return !this.keepsDocs && isLibrary(path) && path.endsWith(".d.ts")
      ? text?.replace(DOC_COMMENT, "")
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
