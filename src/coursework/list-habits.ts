/** What Python does with a list, where the same code compiles in TypeScript and does something else. */
import { descendants } from "../kernel/compiler/syntax";
import { ts } from "../kernel/compiler/typescript";

export interface Habit {
  readonly node: ts.Node;
  readonly advice: string;
}

const IN = "in looks among an array's positions, not its values. Write list.includes(value).";
const EQUAL =
  "Two arrays are never equal, even with the same values. Compare a.join() with b.join(), or each value.";
const LAST = "An array has no position below 0. For its last value, write list.at(-1).";

export function listHabits(file: ts.SourceFile, checker: ts.TypeChecker): Habit[] {
  function isArray(node: ts.Node): boolean {
    const type = checker.getTypeAtLocation(node);
    return checker.isArrayType(type) || checker.isTupleType(type);
  }

  function adviceOn(node: ts.Node): string | false {
    if (ts.isElementAccessExpression(node))
      return /^-\d+$/.test(node.argumentExpression.getText()) && isArray(node.expression) && LAST;
    if (!ts.isBinaryExpression(node)) return false;
    const operator = node.operatorToken.getText();
    if (operator === "in") return isArray(node.right) && IN;
    return /^[=!]==?$/.test(operator) && isArray(node.left) && isArray(node.right) && EQUAL;
  }

  return descendants(file).flatMap((node) => {
    const advice = adviceOn(node);
    return advice ? [{ node, advice }] : [];
  });
}
