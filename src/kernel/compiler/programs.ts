/**
 * The TypeScript program that checks a cell. A new one has to find every library's files and work
 * out their types again, which is most of a small cell's time. So a cell that needs no other files
 * than the one before it did is shown to that one's checker.
 */
import type { Files } from "./files";
import { ts } from "./typescript";

/** A checker holds on to every cell that it has seen. */
const MAX_USES = 200;

const IMPORTS = /\b(import|require)\b/;
const CHANGES_GLOBALS = /\bdeclare\s+(global|module)\b|<reference\b/;
const MODULE_NAME = /(?<=\b(?:from|import|require)\s*\(?\s*)(["']).*?\1/g;

/** What a program notes on each of its files. */
const NOTES = [
  "path",
  "resolvedPath",
  "originalFileName",
  "imports",
  "moduleAugmentations",
  "ambientModuleNames",
];

/** A variable's type may come from a package's own dependency, which only a path can name. */
function allowPathsInTypes(checker: ts.TypeChecker): void {
  type Describe = (node: unknown, within: unknown, flags: number, ...rest: unknown[]) => unknown;
  type GetResolver = (
    file: undefined,
    cancel: undefined,
    skipsCheck: true,
  ) => Record<string, Describe>;
  const resolver = (Reflect.get(checker, "getEmitResolver") as GetResolver)(
    undefined,
    undefined,
    true,
  );
  for (const name of ["createTypeOfDeclaration", "createReturnTypeOfSignatureDeclaration"]) {
    const describe = resolver[name];
    resolver[name] = (node, within, flags, ...rest) =>
      describe(node, within, flags | ts.NodeBuilderFlags.AllowNodeModulesRelativePaths, ...rest);
  }
}

/** Lets the file stand in for the program's own of that name. */
function admit(program: ts.Program, file: ts.SourceFile): void {
  const original = program.getSourceFile(file.fileName)!;
  for (const note of NOTES) Reflect.set(file, note, Reflect.get(original, note));
}

export class Programs {
  private last?: { program: ts.Program; needs?: string; uses: number };

  constructor(
    private readonly files: Files,
    private readonly folder: string,
    private readonly globals: readonly string[],
  ) {}

  /** `earlier` has the declarations of the cells before. */
  for(earlier: ts.SourceFile, cell: ts.SourceFile, options: ts.CompilerOptions): ts.Program {
    const needs = this.needsOf(earlier.text, cell.text, options);
    const { last, files } = this;
    if (needs !== undefined && last?.needs === needs && last.uses < MAX_USES) {
      admit(last.program, earlier);
      admit(last.program, cell);
      // A program remembers each path's errors.
      Reflect.set(cell, "path", `${cell.fileName} ${++last.uses}`);
      return last.program;
    }
    const roots = [...this.globals, earlier.fileName, cell.fileName];
    const program = ts.createProgram(roots, options, files.host(options, this.folder));
    allowPathsInTypes(program.getTypeChecker());
    this.last = { program, needs, uses: 0 };
    return program;
  }

  /** The same text for cells that can share a program. A cell that imports looks at the disk afresh. */
  private needsOf(earlier: string, cell: string, options: ts.CompilerOptions): string | undefined {
    if (IMPORTS.test(cell) || CHANGES_GLOBALS.test(earlier + cell)) return undefined;
    const modules = [...new Set(earlier.match(MODULE_NAME))].sort();
    return JSON.stringify([modules, options, this.files.keepsDocs, this.files.readsNodeTypes]);
  }
}
