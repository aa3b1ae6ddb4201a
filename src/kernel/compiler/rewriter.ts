/** Rewrites TypeScript as text, leaving every line where it was, and then makes JavaScript of it. */
import { HOOKS, type Mode, type Script } from "../program";
import { descendants, isUsing } from "./syntax";
import { ts } from "./typescript";

/** Makes the changes that cells and modules share: see `Hooks`. */
export class Rewriter {
  constructor(protected readonly file: ts.SourceFile) {}

  /** The node's new text, without the comments and space before it. */
  rewrite(node: ts.Node): string {
    if (ts.isAwaitExpression(node))
      return `${HOOKS}.resume(await ${HOOKS}.pause(${this.full(node.expression)}))`;
    if (ts.isThrowStatement(node))
      return `throw ${HOOKS}.throwing((${this.full(node.expression)}));`;
    if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword)
      return `${HOOKS}.meta`;
    if (node.kind === ts.SyntaxKind.ImportKeyword) return `${HOOKS}.load`;
    if (ts.isForOfStatement(node) && node.awaitModifier) {
      return this.withChildren(node, (child) =>
        child === node.statement
          ? `{ ${HOOKS}.resume(); ${this.rewrite(child)} }`
          : this.rewrite(child),
      );
    }
    return this.withChildren(node);
  }

  protected start(node: ts.Node): number {
    return node.getStart(this.file);
  }

  /** With the comments and space before it. */
  protected full(node: ts.Node): string {
    return this.file.text.slice(node.pos, this.start(node)) + this.rewrite(node);
  }

  /** What is left of text that is taken out: its line breaks. */
  protected breaks(start: number, end: number): string {
    return this.file.text.slice(start, end).replace(/./g, "");
  }

  protected withChildren(node: ts.Node, rewrite = (child: ts.Node) => this.rewrite(child)): string {
    let [text, position] = ["", this.start(node)];
    node.forEachChild((child) => {
      text += this.file.text.slice(position, this.start(child)) + rewrite(child);
      position = child.end;
    });
    return text + this.file.text.slice(position, node.end);
  }
}

/**
 * Code is left as it is, unless it has syntax that some Node cannot run. For an older target,
 * TypeScript breaks a class whose private field and static code both name the class.
 */
export function targetFor(file: ts.SourceFile): ts.ScriptTarget {
  const isTooNew = (node: ts.Node): boolean =>
    ts.isDecorator(node) || ts.isAutoAccessorPropertyDeclaration(node) || isUsing(node);
  return descendants(file).some(isTooNew) ? ts.ScriptTarget.ES2022 : ts.ScriptTarget.ESNext;
}

export function transpile(
  text: string,
  fileName: string,
  { strict, ...options }: Mode & { module: ts.ModuleKind; target: ts.ScriptTarget },
  transformers?: ts.CustomTransformers,
): Script {
  const { outputText, sourceMapText } = ts.transpileModule(text, {
    fileName,
    compilerOptions: {
      ...options,
      jsx: ts.JsxEmit.React,
      sourceMap: true,
    },
    transformers,
  });
  const js = outputText.replace(/^"use strict";/, "").replace(/\/\/# sourceMappingURL=.*$/, "");
  // Strict mode has to be asked for before any statement, and on no line of its own.
  return { js: strict ? `"use strict";${js}` : js, map: sourceMapText! };
}
