/** One of the user's own modules, as CommonJS. */
import { basename } from "node:path";
import ts from "@tslab/typescript-for-tslab";
import type { Script } from "../program";
import { inMode, Rewriter, transpile } from "./rewriter";
import { blank, descendants, modifier, syntaxErrors } from "./syntax";

function isExportedFunction(node: ts.Node): node is ts.FunctionDeclaration {
  return (
    ts.isFunctionDeclaration(node) &&
    ts.isSourceFile(node.parent) &&
    modifier(node, ts.SyntaxKind.ExportKeyword) !== undefined &&
    !modifier(node, ts.SyntaxKind.DefaultKeyword) &&
    !modifier(node, ts.SyntaxKind.DeclareKeyword)
  );
}

/** Exports functions before anything runs, which two modules that import each other rely on. */
class ModuleRewriter extends Rewriter {
  text(): string {
    const { statements } = this.file;
    const hoisted = statements
      .filter(isExportedFunction)
      .map(({ name }) => `exports.${name!.text} = ${name!.text};`);
    const body = statements.map((statement) => this.full(statement)).join("");
    return (
      hoisted.join("") + body.replace(/^#!/, "//") + (hoisted.length > 0 ? "\nexport {};" : "")
    );
  }

  override rewrite(node: ts.Node): string {
    return node.kind === ts.SyntaxKind.ExportKeyword && isExportedFunction(node.parent)
      ? blank("export")
      : super.rewrite(node);
  }
}

function isAwait(node: ts.Node): boolean {
  return ts.isAwaitExpression(node) || node.kind === ts.SyntaxKind.AwaitKeyword;
}

/** @throws SyntaxError if it cannot run. Its types are checked with the cell that imports it. */
export function moduleScript(path: string, source: string, strict: boolean): Script {
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.ES2022, true);
  const refuse = (position: number, message: string): never => {
    const { line } = file.getLineAndCharacterOfPosition(position);
    throw new SyntaxError(`${basename(path)}, line ${line + 1}: ${message}`);
  };
  const [error] = syntaxErrors(file);
  if (error) refuse(error.start, ts.flattenDiagnosticMessageText(error.messageText, "\n"));
  const wait = descendants(file, (node) => !ts.isFunctionLike(node)).find(isAwait);
  if (wait)
    refuse(
      wait.getStart(),
      "a module cannot await outside a function. Export an async function, and await it in the cell.",
    );

  // TypeScript would keep the imports of an .mts or .mjs file as they are.
  const name = basename(path).replace(/\.[cm]([jt]s)$/, ".$1");
  return inMode(transpile(new ModuleRewriter(file).text(), name, ts.ModuleKind.CommonJS), strict);
}
