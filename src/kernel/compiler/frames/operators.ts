/** JavaScript's operators on a series, which pandas lets through and which go wrong here. */
import type { Mistake } from "../diagnostics";
import { CONVERT_A_GRID } from "../hints";
import { descendants } from "../syntax";
import { ts } from "../typescript";
import type { Kinds } from "./kinds";
import { isAccess, nameOf, unwrapped, wrapped } from "./literals";
import { isAndOr, isCondition, isNot } from "./presence";

/** Each operator's verb. */
const VERBS = new Map(
  Object.entries({
    "+": "add",
    "-": "sub",
    "*": "mul",
    "/": "div",
    "%": "mod",
    "**": "pow",
    "^": "pow",
    ">": "gt",
    ">=": "ge",
    "<": "lt",
    "<=": "le",
    "==": "eq",
    "===": "eq",
    "!=": "ne",
    "!==": "ne",
    "&": "and",
    "&&": "and",
    "|": "or",
    "||": "or",
  }),
);

const MATH_VERBS = new Map(
  Object.entries({ abs: "abs()", round: "round(0)", pow: "pow(2)", max: "max()", min: "min()" }),
);

const TAKES_A_MASK = /^(query|loc|iloc|where|and|or)$/;

function refusal(node: ts.Node, operator: string, example: string, subject = "series"): Mistake {
  const [verb] = example.split("(");
  const message = `${operator} does not work on each value of a ${subject}. Use ${verb}, as in ${subject}.${example}.`;
  return { node, message };
}

/** Whether it is handed to a verb that wants true or false for each row. */
function picksRows(given: ts.Node): boolean {
  const { parent } = wrapped(given);
  if (isAndOr(parent)) return picksRows(parent);
  if (ts.isPropertyAssignment(parent)) return picksRows(parent.parent);
  if (!ts.isCallExpression(parent) || !isAccess(parent.expression)) return false;
  return TAKES_A_MASK.test(nameOf(parent.expression)?.text ?? "");
}

/** `if (!s)` and `s && s.mean()` ask whether a series is there at all, and are right. */
function isMeantForRows(node: ts.Node, operand: ts.Node, kinds: Kinds): boolean {
  if (kinds.isComparison(operand)) return true;
  // `!w["wet"]` may ask whether there is such a column.
  const mayAsk = isCondition(node) || (isAccess(operand) && !picksRows(node));
  return !mayAsk && kinds.isMask(operand);
}

function inLogic(node: ts.BinaryExpression, kinds: Kinds): boolean {
  const { left, right, operatorToken } = node;
  if (kinds.isComparison(left)) return true;
  if (!kinds.isSeries(left) || !kinds.isSeries(right)) return false;
  const guarded = unwrapped(left).getText();
  if (descendants(right).some((part) => part.getText() === guarded)) return false;
  // `mask || everyRow` may be choosing between two.
  const isAnd = operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  return isMeantForRows(node, left, kinds) || (isAnd && picksRows(node));
}

function inBinary(node: ts.BinaryExpression, kinds: Kinds): Mistake | undefined {
  const operator = node.operatorToken.getText();
  const verb = VERBS.get(operator) ?? VERBS.get(operator.replace(/(?<=^[-+*/%]+)=$/, ""));
  if (!verb) return undefined;
  const sides = [node.left, node.right];
  if (isAndOr(node))
    return inLogic(node, kinds) ? refusal(node, operator, `${verb}(other)`) : undefined;

  if (/^(sub|mul|div)$/.test(verb) && kinds.isGrid(sides[0]))
    return { node, message: `${operator} does not work on a grid. ${CONVERT_A_GRID}` };

  const series = sides.filter((side) => kinds.isSeries(side));
  const tables = series.length > 0 ? series : sides.filter((side) => kinds.isFrame(side));
  if (tables.length === 0) return undefined;
  const isIdentity = verb === "eq" || verb === "ne";
  // `a === b` asks whether they are one series, and `"text" + s` prints it.
  if (isIdentity && tables.length === 2) return undefined;
  const isValue = (side: ts.Node): boolean =>
    kinds.isNumberOrTable(side) || (isIdentity && ts.isStringLiteralLike(side));
  if ((isIdentity || verb === "add") && !sides.every(isValue)) return undefined;
  const other = tables.length === 2 || verb === "and" || verb === "or" ? "other" : "2";
  return refusal(node, operator, `${verb}(${other})`, series.length > 0 ? "series" : "frame");
}

function inUnary(node: ts.PrefixUnaryExpression, kinds: Kinds): Mistake | undefined {
  const { operand, operator } = node;
  if (!kinds.isSeries(operand)) return undefined;
  if (operator === ts.SyntaxKind.MinusToken) return refusal(node, "-", "mul(-1)");
  if (operator === ts.SyntaxKind.TildeToken) return refusal(node, "~", "not()");
  const isWrong = isNot(node) && (isMeantForRows(node, operand, kinds) || picksRows(node));
  return isWrong ? refusal(node, "!", "not()") : undefined;
}

function inCall(node: ts.CallExpression, kinds: Kinds): Mistake | undefined {
  const { expression: callee } = node;
  if (!ts.isPropertyAccessExpression(callee) || callee.expression.getText() !== "Math")
    return undefined;
  if (!node.arguments.some((each) => !ts.isSpreadElement(each) && kinds.isSeries(each)))
    return undefined;
  const name = `Math.${callee.name.text}`;
  return refusal(node, name, MATH_VERBS.get(callee.name.text) ?? `map(${name})`);
}

export function misusedOperators(file: ts.SourceFile, kinds: Kinds): Mistake[] {
  return descendants(file).flatMap((node) => {
    if (ts.isBinaryExpression(node)) return inBinary(node, kinds) ?? [];
    if (ts.isPrefixUnaryExpression(node)) return inUnary(node, kinds) ?? [];
    return (ts.isCallExpression(node) && inCall(node, kinds)) || [];
  });
}
