/** pandas' brackets and properties, which would give undefined here. */
import type { Mistake } from "../diagnostics";
import { descendants } from "../syntax";
import { ts } from "../typescript";
import type { Kinds } from "./kinds";
import { isAccess, isAssignment, nameOf, type Access } from "./literals";
import { isTested } from "./presence";
import { usageOf } from "./usage";

const isAssigned = (node: Access): boolean =>
  isAssignment(node.parent) && node.parent.left === node;

function aboutBrackets(node: ts.ElementAccessExpression, kinds: Kinds): string | undefined {
  const { expression: owner, argumentExpression: key } = node;
  if (kinds.isSeries(key) && (kinds.isFrame(owner) || kinds.isSeries(owner)))
    return "Brackets do not pick rows. Use frame.query(condition), or series.loc(condition).";
  if (ts.isArrayLiteralExpression(key) && key.elements.length > 1 && kinds.isFrame(owner))
    return `Brackets do not pick several columns. Use loc({ columns: ${key.getText()} }).`;
  // Assigning to one gets other advice as the cell runs.
  if (!ts.isNumericLiteral(key) || isAssigned(node) || !kinds.isSeries(owner)) return undefined;
  return `Brackets do not read a series. Use iat(${key.text}) for a position, or at(${key.text}) for a label.`;
}

/** As in `groupby("a")["b"]` and `resample("YS")["b"]`. */
function aboutHalfwayColumn(node: Access, kinds: Kinds): string | undefined {
  const name = nameOf(node)?.text;
  if (name === undefined || kinds.has(node.expression, name)) return undefined;
  if (isAssigned(node) || isTested(node)) return undefined;
  const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
  const column = JSON.stringify(name);
  if (kinds.areWindows(node.expression) && (!isCalled || name === "col"))
    return `Take the statistic first and then the column, as in mean()[${isCalled ? '"co2"' : column}].`;
  if (kinds.areGroups(node.expression) && !isCalled)
    return `To pick a column of groups, use col(${column}).`;
  return undefined;
}

/** As in `dt.month.eq(9)` and `iloc[0]`. */
function aboutUncalledMethod(node: Access, kinds: Kinds): string | undefined {
  const { expression: method } = node;
  if (!isAccess(method) || !kinds.isMethod(method)) return undefined;
  const name = nameOf(node)?.text;
  if (name !== undefined && kinds.has(method, name)) return undefined;
  const verb = nameOf(method)!.text;
  const usage =
    usageOf(method, kinds) ?? `${verb}(${ts.isElementAccessExpression(node) ? "…" : ""})`;
  return `${verb} is a method, so it needs round brackets, as in ${usage}.`;
}

export function misusedAccesses(file: ts.SourceFile, kinds: Kinds): Mistake[] {
  return descendants(file)
    .filter(isAccess)
    .flatMap((node) => {
      const message =
        (ts.isElementAccessExpression(node) ? aboutBrackets(node, kinds) : undefined) ??
        aboutHalfwayColumn(node, kinds) ??
        aboutUncalledMethod(node, kinds);
      return message === undefined ? [] : { node, message };
    });
}
