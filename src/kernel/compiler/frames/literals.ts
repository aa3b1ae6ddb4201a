/** Reading what is written out in a cell. */
import { ts } from "../typescript";

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;
/** Where a column or a property is named. */
export type Name = ts.StringLiteralLike | ts.MemberName;

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** Whether it leaves the value of the expression in it as it is. */
export function isWrapper(node: ts.Node): node is ts.Node & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node)
  );
}

export function unwrapped(node: ts.Node): ts.Node {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

/** The node with the brackets and casts around it. */
export function wrapped(node: ts.Node): ts.Node {
  return isWrapper(node.parent) ? wrapped(node.parent) : node;
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** The `rain` of `w.rain` or `w["rain"]`. A computed name gives nothing. */
export function nameOf(access: Access): Name | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name;
  return ts.isStringLiteralLike(access.argumentExpression) ? access.argumentExpression : undefined;
}

export function textOf(node?: ts.Node): string | undefined {
  return node && ts.isStringLiteralLike(node) ? node.text : undefined;
}

function keyOf({
  name,
}: ts.ObjectLiteralElementLike): ts.Identifier | ts.StringLiteral | undefined {
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name : undefined;
}

/** The values of `{ a: 1, b }` by key, or nothing unless every key is written out. */
export function entriesOf(node?: ts.Node): Map<string, ts.Node> | undefined {
  if (!node || !ts.isObjectLiteralExpression(node) || !node.properties.every(keyOf))
    return undefined;
  return new Map(
    node.properties.map((each) => [
      keyOf(each)!.text,
      ts.isPropertyAssignment(each) ? each.initializer : each,
    ]),
  );
}

/** An option's value, unless a later `...others` may replace it. */
export function optionOf(node: ts.Node | undefined, key: string): ts.Node | undefined {
  if (!node || !ts.isObjectLiteralExpression(node)) return undefined;
  const last = node.properties.findLast((each) => (keyOf(each)?.text ?? key) === key);
  return last && keyOf(last) && ts.isPropertyAssignment(last) ? last.initializer : undefined;
}

/** The names that are written out in `"a"`, `["a", b]` or `{ a: … }`. */
export function namesAmong(node?: ts.Node): Name[] {
  if (!node) return [];
  if (ts.isObjectLiteralExpression(node))
    return node.properties.flatMap((each) => keyOf(each) ?? []);
  const items = ts.isArrayLiteralExpression(node) ? [...node.elements] : [node];
  return items.filter(ts.isStringLiteralLike);
}

/** The texts of `"a"` or `["a", "b"]`, or nothing if any is computed. */
export function textsOf(node?: ts.Node): string[] | undefined {
  const items = node && ts.isArrayLiteralExpression(node) ? [...node.elements] : [node];
  const texts = items.map(textOf);
  return texts.every((text) => text !== undefined) ? texts : undefined;
}
