/** Every small wrong edit of a solution, of the kinds that mutation tools make and that students do. */
import { ts } from "../../src/kernel/compiler/typescript";

export interface Mutant {
  readonly line: number;
  readonly from: string;
  readonly to: string;
  readonly code: string;
}

const OPERATORS: Record<string, string[]> = {
  "+": ["-"],
  "-": ["+"],
  "*": ["/"],
  "/": ["*"],
  "**": ["*"],
  "+=": ["-=", "="],
  "-=": ["+="],
  "*=": ["/="],
  "<": ["<=", ">="],
  "<=": ["<", ">"],
  ">": [">=", "<="],
  ">=": [">", "<"],
  "===": ["!=="],
  "!==": ["==="],
  "&&": ["||"],
  "||": ["&&"],
  "??": ["||"],
};

/** Names that are easily taken for each other. */
const MIX_UPS = [
  ["max", "min"],
  ["sin", "cos"],
  ["some", "every"],
  ["loLat", "hiLat"],
  ["westLong", "eastLong"],
  ["pop", "ghgRate"],
  ["rate", "step"],
];

const ROUNDING = /^Math\.(round|floor|ceil|trunc|abs)$/;

function numbersNear(value: number): string[] {
  const others = Number.isInteger(value) ? [value + 1, value - 1] : [value * 1.1, 0];
  return others.map((other) => `(${other})`);
}

function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  return ts.isIfStatement(parent) && parent.expression === node;
}

function replacementsOf(node: ts.Node): string[] {
  const text = node.getText();
  if (ts.isNumericLiteral(node)) return numbersNear(Number(node.text));
  if (ts.isStringLiteral(node)) return ['"mutant"'];
  if (text === "true" || text === "false") return [String(text !== "true")];
  if (node.kind === ts.SyntaxKind.NullKeyword) return ["0"];
  if (ts.isIdentifier(node))
    return MIX_UPS.filter((pair) => pair.includes(text)).flatMap((pair) =>
      pair.filter((one) => one !== text),
    );
  if (ts.isPrefixUnaryExpression(node)) return [node.operand.getText()];
  if (ts.isPostfixUnaryExpression(node)) return [`${node.operand.getText()}--`];
  if (ts.isCallExpression(node) && ROUNDING.test(node.expression.getText()))
    return [`(${node.arguments[0].getText()})`];
  if (ts.isExpressionStatement(node) || ts.isThrowStatement(node) || ts.isContinueStatement(node))
    return [";"];
  if (!ts.isBinaryExpression(node)) return [];

  const [left, operator, right] = [node.left, node.operatorToken, node.right].map((part) =>
    part.getText(),
  );
  const swapped = (OPERATORS[operator] ?? []).map((other) => `${left} ${other} ${right}`);
  const dropped = ["+", "-", "*", "/", "&&", "||"].includes(operator) ? [left, right] : [];
  const rounded = ["*", "/"].includes(operator) ? [`Math.round((${text}) * 100) / 100`] : [];
  return [...swapped, ...dropped, ...rounded].map((code) => `(${code})`);
}

/** Types never run, the examples are estimates, and an error's words are the student's own. */
function isLeftAlone(node: ts.Node): boolean {
  const isExamples =
    ts.isVariableDeclaration(node) && node.name.getText() === "exampleRegionConditions";
  const isHeritage = ts.isExpressionWithTypeArguments(node);
  const isType = (ts.isTypeNode(node) && !isHeritage) || ts.isImportDeclaration(node);
  return isExamples || isType || ts.isThrowStatement(node.parent);
}

export function mutantsOf(source: string): Mutant[] {
  const file = ts.createSourceFile("solution.ts", source, ts.ScriptTarget.Latest, true);
  const mutants = new Map<string, Mutant>();
  function visit(node: ts.Node): void {
    if (isLeftAlone(node)) return;
    const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
    for (const to of [...replacementsOf(node), ...(isCondition(node) ? ["true", "false"] : [])]) {
      const code = source.slice(0, node.getStart()) + to + source.slice(node.end);
      mutants.set(code, { line, from: node.getText(), to, code });
    }
    node.forEachChild(visit);
  }
  file.forEachChild(visit);
  return [...mutants.values()];
}
