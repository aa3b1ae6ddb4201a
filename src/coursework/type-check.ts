/** A solution's type errors, by the rules that also hold when a notebook imports it. */
import { join } from "node:path";
import { Files } from "../kernel/compiler/files";
import { CHECK_OPTIONS, typeErrors } from "../kernel/compiler/rules";
import { ts } from "../kernel/compiler/typescript";
import { isInside } from "../kernel/packages";
import { SOLUTION } from "./assignment";
import { describeDiagnostic, EMIT_OPTIONS, placeAt } from "./compile";
import type { DoubtfulLine } from "./doubtful-lines";
import { listHabits } from "./list-habits";
import type { Stage } from "./stage";

const OPTIONS: ts.CompilerOptions = { ...EMIT_OPTIONS, ...CHECK_OPTIONS, noEmit: true };

/** Nearly all the time goes into reading the libraries' types, so they are read once for a class. */
const files = new Files();
files.readsNodeTypes = true;

interface Parsed {
  readonly program: ts.Program;
  /** The student's files. */
  readonly own: readonly ts.SourceFile[];
}

function programOf({ folder }: Stage, strict: boolean): Parsed {
  const options = { ...OPTIONS, strict };
  const roots = [join(folder, SOLUTION)];
  const program = ts.createProgram(roots, options, files.host(options, folder));
  const own = program.getSourceFiles().filter(({ fileName }) => isInside(folder, fileName));
  own.forEach(({ fileName }) => files.forget(fileName));
  // A syntax error is told when its file is loaded.
  return { program, own: own.filter((file) => program.getSyntacticDiagnostics(file).length === 0) };
}

const errorsIn = ({ program, own }: Parsed): ts.Diagnostic[] =>
  own.flatMap((file) => typeErrors(program, file));

/** What the types show in the solution and what it imports, each with its line. */
export function typeCheck(stage: Stage): { typeErrors: string[]; doubts: DoubtfulLine[] } {
  const parsed = programOf(stage, false);
  const errors = errorsIn(parsed);
  const doubts = parsed.own
    .flatMap((file) => listHabits(file, parsed.program.getTypeChecker()))
    .map(({ node, advice }) => ({ place: placeAt(node.getSourceFile(), node.getStart()), advice }));
  // Some code that is right narrows its types only under the strict checks.
  const isRight = errors.length === 0 || errorsIn(programOf(stage, true)).length === 0;
  return { typeErrors: isRight ? [] : errors.map(describeDiagnostic), doubts };
}
