/** Reading a cell without its types. `check` uses this inside a cell too, where tslab's compiler cannot load. */
import { ts } from "./typescript";

export function parse(code: string): ts.SourceFile {
  // As a module, where `await` is a keyword.
  const options = {
    languageVersion: ts.ScriptTarget.ESNext,
    setExternalModuleIndicator: (file: ts.SourceFile) =>
      void Reflect.set(file, "externalModuleIndicator", true),
  };
  return ts.createSourceFile("cell.ts", code, options, true);
}

export function syntaxErrors(file: ts.SourceFile): ts.DiagnosticWithLocation[] {
  return Reflect.get(file, "parseDiagnostics") as ts.DiagnosticWithLocation[];
}

/** The node and all within it, in the order of the text. */
export function descendants(
  node: ts.Node,
  enter: (node: ts.Node) => boolean = () => true,
): ts.Node[] {
  const found: ts.Node[] = [];
  // Without recursion, because a sum of some thousand terms is that many nodes deep.
  const waiting = [node];
  while (waiting.length > 0) {
    const next = waiting.pop()!;
    found.push(next);
    if (!enter(next)) continue;
    const children: ts.Node[] = [];
    next.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) waiting.push(child);
  }
  return found;
}

export function modifier(node: ts.Node, kind: ts.SyntaxKind): ts.Node | undefined {
  return ts.canHaveModifiers(node) ? node.modifiers?.find((each) => each.kind === kind) : undefined;
}

/** Whether it is the declarations of a `using` or an `await using`. */
export function isUsing(node: ts.Node): boolean {
  return ts.isVariableDeclarationList(node) && (node.flags & ts.NodeFlags.Using) !== 0;
}

/** Spaces in place of the text, so that all else keeps its line and column. */
export function blank(text: string): string {
  return text.replace(/./g, " ");
}

/** The names that a declaration's name or pattern binds. */
export function namesIn(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return [...name.elements].flatMap((element) =>
    ts.isBindingElement(element) ? namesIn(element.name) : [],
  );
}

function withoutExport(statement: ts.Statement): string {
  const text = statement.getFullText();
  const replace = (start: number, end: number, by: (old: string) => string): string => {
    const [from, to] = [start - statement.pos, end - statement.pos];
    return text.slice(0, from) + by(text.slice(from, to)) + text.slice(to);
  };
  const start = statement.getStart();
  const toNothing = (old: string): string => `;${blank(old).slice(1)}`;
  if (ts.isExportDeclaration(statement)) return replace(start, statement.end, toNothing);
  if (ts.isExportAssignment(statement)) return replace(start, statement.expression.pos, toNothing);
  const first = modifier(statement, ts.SyntaxKind.ExportKeyword);
  const last = modifier(statement, ts.SyntaxKind.DefaultKeyword) ?? first;
  return first && last ? replace(first.getStart(), last.end, blank) : text;
}

/** Whether the text reads as one object, such as `{ a: 1 }`, though a statement's `{` opens a block. */
function isObject(text: string): boolean {
  const file = parse(`(${text}\n)`);
  const [only, second] = file.statements;
  if (second || syntaxErrors(file).length > 0 || !ts.isExpressionStatement(only)) return false;
  const { expression } = only.expression as ts.ParenthesizedExpression;
  return (
    ts.isObjectLiteralExpression(expression) &&
    // `{ x = 1 }` and `{ if (x) {} }` are blocks.
    expression.properties.every((property) =>
      ts.isShorthandPropertyAssignment(property)
        ? !property.objectAssignmentInitializer
        : !ts.isMethodDeclaration(property) ||
          !/^(if|for|while|switch)$/.test(property.name.getText()),
    )
  );
}

export const OBJECT_OPENER = ";(";

/**
 * The cell as the compiler should read it. `export` means nothing in a cell, and braces at its end
 * are an object if they can be. `OBJECT_OPENER` is put in at `objectAt`; nothing else moves.
 */
export function asProgram(code: string): { text: string; objectAt: number } {
  const { statements, endOfFileToken } = parse(code);
  const pieces = statements.map(withoutExport).join("") + code.slice(endOfFileToken.pos);
  const text = pieces.length === code.length ? pieces : code;
  const objectAt = statements
    .filter(ts.isBlock)
    .map((block) => block.getStart())
    .find((start) => isObject(text.slice(start).replace(/;\s*$/, "")));
  if (objectAt === undefined) return { text, objectAt: Infinity };
  const object = text.slice(objectAt).replace(/;\s*$/, "");
  return { text: `${text.slice(0, objectAt)}${OBJECT_OPENER}${object}\n)`, objectAt };
}

/** Whether the cell has the comment `// @strict`, outside any string. */
export function asksForStrict(file: ts.SourceFile): boolean {
  const { text } = file;
  if (!text.includes("@strict")) return false;
  return descendants(file)
    .flatMap(({ pos }) => [
      ts.getLeadingCommentRanges(text, pos),
      ts.getTrailingCommentRanges(text, pos),
    ])
    .some((comments) =>
      comments?.some(({ pos, end }) => /^\/\/\s*@strict(\s|$)/.test(text.slice(pos, end))),
    );
}

/** Where the name of the innermost call around a position is, if there is one. */
export function calleeAround(code: string, position: number): number | undefined {
  const call = descendants(parse(code))
    .filter(ts.isCallOrNewExpression)
    .findLast((node) => node.expression.end <= position && position <= node.end);
  return call && call.expression.end - 1;
}
