/** One of the user's own modules, as CommonJS. */
import { basename } from "node:path";
import { HOOKS, type Mode, type Script } from "../program";
import { Rewriter, targetFor, transpile } from "./rewriter";
import { blank, descendants, modifier, syntaxErrors } from "./syntax";
import { ts } from "./typescript";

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

/** Turns each `require(id)` that was an import statement into `resume(await need(id)).exports`. */
const awaitImports: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const { factory } = context;
  const call = (hook: string, args: readonly ts.Expression[]): ts.Expression =>
    factory.createCallExpression(factory.createIdentifier(`${HOOKS}.${hook}`), undefined, args);
  function visit(node: ts.Node): ts.Node {
    if (ts.isFunctionLike(node)) return node;
    const wasImport =
      ts.isCallExpression(node) &&
      ts.isIdentifier(node.expression) &&
      node.expression.text === "require" &&
      // The user's own calls have a place in the source.
      node.expression.pos < 0;
    if (!wasImport) return ts.visitEachChild(node, visit, context);
    const needed = call("resume", [factory.createAwaitExpression(call("need", node.arguments))]);
    return factory.createPropertyAccessExpression(needed, "exports");
  }
  return (file) => ts.visitEachChild(file, visit, context);
};

/**
 * With `mayWait` it is the body of an async function, for `import`. Without, it is for `require`.
 *
 * @throws SyntaxError if it cannot run. Its types are checked with the cell that imports it.
 */
export function moduleScript(path: string, source: string, mode: Mode, mayWait: boolean): Script {
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.ESNext, true);
  const refuse = (position: number, message: string): never => {
    const { line } = file.getLineAndCharacterOfPosition(position);
    throw new SyntaxError(`${basename(path)}, line ${line + 1}: ${message}`);
  };
  const [error] = syntaxErrors(file);
  if (error) refuse(error.start, ts.flattenDiagnosticMessageText(error.messageText, "\n"));
  const wait = descendants(file, (node) => !ts.isFunctionLike(node)).find(isAwait);
  if (wait && !mayWait)
    refuse(wait.getStart(), "a module that awaits outside a function needs import, not require.");

  // TypeScript would keep the imports of an .mts or .mjs file as they are.
  const name = basename(path).replace(/\.[cm]([jt]s)$/, ".$1");
  return transpile(
    new ModuleRewriter(file).text(),
    name,
    { ...mode, module: ts.ModuleKind.CommonJS, target: targetFor(file) },
    { after: mayWait ? [awaitImports] : [] },
  );
}
