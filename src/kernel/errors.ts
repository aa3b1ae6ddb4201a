/** Faults as Jupyter's `error` message wants them. */
import { inspect, types } from "node:util";

export interface CellError {
  ename: string;
  evalue: string;
  traceback: string[];
}

/** What the compiler found. Lines and columns count from 1. */
export interface Diagnostic {
  /** Empty for the cell itself. */
  file: string;
  line: number;
  column: number;
  message: string;
}

const MAX_FRAMES = 6;

export function cellError(ename: string, evalue: string, details: string[] = []): CellError {
  return { ename, evalue, traceback: [`\x1b[31m${ename}\x1b[0m: ${evalue}`, ...details] };
}

export function compileError(diagnostics: Diagnostic[], code: string): CellError {
  const messages = diagnostics.map(
    ({ file, line, column, message }) => `${file}${line}:${column} - ${message}`,
  );
  const { file, line, column } = diagnostics[0];
  const source = file ? undefined : code.split("\n")[line - 1];
  return cellError(
    "TypeScriptError",
    messages.join("\n"),
    source ? ["", source, "^".padStart(column)] : [],
  );
}

export function runtimeError(thrown: unknown): CellError {
  if (!types.isNativeError(thrown))
    return cellError("Error", typeof thrown === "string" ? thrown : inspect(thrown));
  const { name, message, stack = "", code } = thrown as NodeJS.ErrnoException;
  if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED" || message === "Interrupted asynchronously") {
    return cellError("Interrupted", "the cell was stopped.");
  }
  // The kernel's own frames say nothing to the reader, and a cell's line numbers are the compiled code's.
  const frames = stack
    .split("\n")
    .filter(
      (line) =>
        /^\s+at /.test(line) &&
        !/node:|<anonymous>\)|at evalmachine|[\\/](tslab|kernel|common)[\\/]/.test(line),
    )
    .map((line) => line.replace(/\(evalmachine.*/, "(in a cell)"));
  return cellError(name, message, frames.slice(0, MAX_FRAMES));
}
