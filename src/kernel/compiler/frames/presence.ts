/** Telling a test of whether something is there from a use of it. */
import { ts } from "../typescript";
import { wrapped } from "./literals";

const COMPARES_OR_CHOOSES = /^([!=]==?|&&|\|\||\?\?|instanceof)$/;
const TESTING_FUNCTION = /^(Boolean|expect|assert|Array\.isArray|Object\.is)\b/;

export function isNot(node: ts.Node): node is ts.PrefixUnaryExpression {
  return ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken;
}

export function isAndOr(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && /^(&&|\|\|)$/.test(node.operatorToken.getText());
}

/** Whether all that matters of its value is whether it counts as true. */
export function isCondition(given: ts.Node): boolean {
  const node = wrapped(given);
  const { parent } = node;
  if (isAndOr(parent)) return isCondition(parent);
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent))
    return parent.condition === node;
  if (ts.isCallExpression(parent)) return parent.expression.getText() === "Boolean";
  return (
    isNot(parent) ||
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isDoStatement(parent)
  );
}

/** Whether the code around it is ready for it to be `undefined`. */
export function isTested(given: ts.Node): boolean {
  const node = wrapped(given);
  const { parent } = node;
  if (ts.isBinaryExpression(parent))
    return COMPARES_OR_CHOOSES.test(parent.operatorToken.getText());
  if (Reflect.get(parent, "questionDotToken") && Reflect.get(parent, "expression") === node)
    return true;
  if (ts.isCallExpression(parent)) return TESTING_FUNCTION.test(parent.expression.getText());
  return isCondition(node) || ts.isTypeOfExpression(parent) || ts.isDeleteExpression(parent);
}
