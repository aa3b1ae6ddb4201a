/** Rewrites TypeScript as text, leaving every line where it was, and then makes JavaScript of it. */
import ts from "@tslab/typescript-for-tslab";
import { HOOKS, type Script } from "../program";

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

export function transpile(text: string, fileName: string, module: ts.ModuleKind): Script {
  const { outputText, sourceMapText } = ts.transpileModule(text, {
    fileName,
    compilerOptions: {
      module,
      target: ts.ScriptTarget.ES2022,
      jsx: ts.JsxEmit.React,
      esModuleInterop: true,
      experimentalDecorators: true,
      noImplicitUseStrict: true,
      sourceMap: true,
    },
  });
  return { js: outputText.replace(/\/\/# sourceMappingURL=.*$/, ""), map: sourceMapText! };
}

/** Strict mode has to be asked for before any statement, and on no line of its own. */
export function inMode<T extends Script>(script: T, strict: boolean): T {
  return strict ? { ...script, js: `"use strict";${script.js}` } : script;
}
