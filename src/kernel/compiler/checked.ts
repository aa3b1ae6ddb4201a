import type { ts } from "./typescript";

/** The cell that was checked last, with tslab's line before it and its line after it. */
export interface Checked {
  file: ts.SourceFile;
  program: ts.Program;
  checker: ts.TypeChecker;
  diagnostics: ts.Diagnostic[];
}

/** How far tslab's line has moved the cell's text. */
export function offsetIn(file: ts.SourceFile): number {
  return file.text.indexOf("\n") + 1;
}
