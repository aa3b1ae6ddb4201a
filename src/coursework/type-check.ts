/** Whether a solution compiles, by the rules that also hold when a notebook imports it. */
import { join } from "node:path";
import { Files } from "../kernel/compiler/files";
import { CHECK_OPTIONS, typeErrors } from "../kernel/compiler/rules";
import { ts } from "../kernel/compiler/typescript";
import { isInside } from "../kernel/packages";
import { SOLUTION } from "./assignment";
import { describeDiagnostic, EMIT_OPTIONS } from "./compile";
import type { Stage } from "./stage";

const MAX_ERRORS = 5;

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
  const syntax = own.flatMap((file) => program.getSyntacticDiagnostics(file));
  // What follows a syntax error is mostly its echo.
  if (syntax.length > 0) return syntax.slice(0, 1);
  return own.flatMap((file) => typeErrors(program, file));
}

/** Throws with the compiler's messages, unless the solution and what it imports compile. */
export function checkTypes(stage: Stage): void {
  const errors = errorsIn(stage, false);
  // Some code that is right narrows its types only under the strict checks.
  if (errors.length === 0 || errorsIn(stage, true).length === 0) return;
  const more = errors.length > MAX_ERRORS ? [`And ${errors.length - MAX_ERRORS} more.`] : [];
  const messages = errors.slice(0, MAX_ERRORS).map(describeDiagnostic);
  throw new Error([`${SOLUTION} does not compile.`, ...messages, ...more].join("\n"));
}
