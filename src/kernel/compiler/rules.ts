/** What the checker accepts, in a cell, in a module that a cell imports and in a graded solution. */
import { ts } from "./typescript";

export const CHECK_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  // Files reads those that this Node lacks as empty.
  lib: ["lib.esnext.d.ts"],
  // No other package's globals, such as mocha's `describe`.
  types: ["node"],
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // Beside "import". The runner takes whichever a package offers, and never its build for browsers.
  customConditions: ["node", "require"],
  allowImportingTsExtensions: true,
  allowJs: true,
  // Two checks that came after TypeScript 5.0, which earlier releases' cells were written for.
  noUncheckedSideEffectImports: false,
  strictBuiltinIteratorReturn: false,
};

/** More such checks, which no option turns off. What they refuse still runs as it did. */
function isNewScruple({ code }: ts.Diagnostic): boolean {
  const isInRegExp = code >= 1499 && code <= 1538;
  const isConstantCondition = (code >= 2869 && code <= 2873) || code === 2881;
  // `module X {}` for a namespace, and `assert` for an import's `with`.
  const isOldKeyword = code === 1540 || code === 2880;
  return isInRegExp || isConstantCondition || isOldKeyword;
}

export function typeErrors(program: ts.Program, file: ts.SourceFile): ts.Diagnostic[] {
  return program.getSemanticDiagnostics(file).filter((each) => !isNewScruple(each));
}
