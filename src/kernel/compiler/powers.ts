/** `r ^ 2` compiles, and gives a wrong number to anyone who meant a power. */
import { descendants } from "./syntax";
import { ts } from "./typescript";

export const NO_POWER = "^ is not a power in TypeScript: it compares bits. For a power, write **.";

/** Code that has one of these works with bits, and knows what ^ does. */
const OTHER_BIT_OPERATOR = /^(<<|>>>?|&|\|)=?$/;

/** The uses of ^ that look meant as powers. */
export function mistakenPowers(file: ts.SourceFile): ts.Node[] {
  if (!file.text.includes("^")) return [];
  const operators = descendants(file)
    .filter(ts.isBinaryExpression)
    .map(({ operatorToken }) => operatorToken);
  if (operators.some((operator) => OTHER_BIT_OPERATOR.test(operator.getText(file)))) return [];
  return operators.filter(({ kind }) => kind === ts.SyntaxKind.CaretToken);
}
