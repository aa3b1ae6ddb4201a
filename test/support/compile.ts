import { readFileSync } from "node:fs";
import ts from "typescript";

/** The strict compiler's complaints about a user's program. */
export function faultsOf(path) {
  const program = ts.createProgram([path], {
    strict: true,
    noUnusedLocals: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    types: ["node", "mocha"],
  });
  return program
    .getSemanticDiagnostics(program.getSourceFile(path))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
}

/** The names that a program imports from the library. */
export function importsOf(path) {
  const [, imported] = /import \{([^}]*)\} from "climate-lab"/.exec(readFileSync(path, "utf8"));
  return imported.match(/\w+(?=,)/g);
}
