/** Which of the notebook's variables compiled code names, and which it seems to change. */
import { ts } from "../../kernel/compiler/typescript";
import { VARIABLES } from "../../kernel/program";

/** Methods of arrays, maps and sets that change their object, whatever becomes of their result. */
const CHANGING = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;

/** Calls that are made only to show their arguments. */
const SHOWING = /\b(show|say|interact|saveChart|console\.\w+|display\.\w+)\)?$/;

/** The variable that this node is, as `rate` for `__cells.rate`. */
export function variableOf(node: ts.Node): string | undefined {
  const isVariable =
    ts.isPropertyAccessExpression(node) &&
    ts.isIdentifier(node.expression) &&
    node.expression.text === VARIABLES;
  return isVariable ? node.name.text : undefined;
}

/** The variables that an expression is a part of, as `world` for `world.asia[0]`. */
function ownersOf(node: ts.Node): string[] {
  const name = variableOf(node);
  if (name !== undefined) return [name];
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(ownersOf);
  if (ts.isObjectLiteralExpression(node)) return node.properties.flatMap(ownersOf);
  if (ts.isPropertyAssignment(node)) return ownersOf(node.initializer);
  const isPart =
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isParenthesizedExpression(node);
  return isPart ? ownersOf(node.expression) : [];
}

function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

function changedByCall(call: ts.CallExpression): string[] {
  const callee = call.expression;
  if (SHOWING.test(callee.getText())) return [];
  // A call whose result is dropped can only be there for what it does.
  if (ts.isExpressionStatement(call.parent)) return [callee, ...call.arguments].flatMap(ownersOf);
  const isChanging =
    (ts.isPropertyAccessExpression(callee) && CHANGING.test(callee.name.text)) ||
    call.arguments.some((argument) => /\binplace: true\b/.test(argument.getText()));
  return isChanging ? ownersOf(callee) : [];
}

/** A guess, which misses a change through another name. The rehearsal finds that out. */
export function changedBy(node: ts.Node): string[] {
  if (isAssignment(node)) return ownersOf(node.left);
  if (ts.isDeleteExpression(node)) return ownersOf(node.expression);
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const counts = [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken];
    return counts.includes(node.operator) ? ownersOf(node.operand) : [];
  }
  return ts.isCallExpression(node) ? changedByCall(node) : [];
}
