/** A solution's type errors, by the rules that also hold when a notebook imports it. */
import { join } from "node:path";
import { Files } from "../kernel/compiler/files";
import { CHECK_OPTIONS, typeErrors } from "../kernel/compiler/rules";
import { ts } from "../kernel/compiler/typescript";
import { isInside } from "../kernel/packages";
import { SOLUTION } from "./assignment";
import { describeDiagnostic, EMIT_OPTIONS } from "./compile";
import type { Stage } from "./stage";

const OPTIONS: ts.CompilerOptions = { ...EMIT_OPTIONS, ...CHECK_OPTIONS, noEmit: true };

/** Nearly all the time goes into reading the libraries' types, so they are read once for a class. */
const files = new Files();
files.readsNodeTypes = true;

function errorsIn({ folder }: Stage, strict: boolean): ts.Diagnostic[] {
  const options = { ...OPTIONS, strict };
  const roots = [join(folder, SOLUTION)];
  const program = ts.createProgram(roots, options, files.host(options, folder));
  const own = program.getSourceFiles().filter(({ fileName }) => isInside(folder, fileName));
  own.forEach(({ fileName }) => files.forget(fileName));
  // A syntax error is told when its file is loaded.
  return own
    .filter((file) => program.getSyntacticDiagnostics(file).length === 0)
    .flatMap((file) => typeErrors(program, file));
}

/** The compiler's messages about the solution and what it imports, each with its line. */
export function typeErrorsIn(stage: Stage): string[] {
  const errors = errorsIn(stage, false);
  // Some code that is right narrows its types only under the strict checks.
  if (errors.length === 0 || errorsIn(stage, true).length === 0) return [];
  return errors.map(describeDiagnostic);
}
