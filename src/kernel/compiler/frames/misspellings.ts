/** Names that a frame or series will surely lack when their line runs. */
import { quote } from "../../../common/check";
import { didYouMean } from "../../../common/suggest";
import type { Facts, FrameFact } from "../../facts";
import type { Mistake } from "../diagnostics";
import { descendants } from "../syntax";
import { ts } from "../typescript";
import { isAccess, isAssignment, nameOf, wrapped, type Access, type Name } from "./literals";
import { isTested } from "./presence";
import type { Trace } from "./trace";

export function namesOfColumns({ columns, label }: FrameFact): string[] {
  const names = [...(columns?.keys() ?? [])];
  return label === undefined || columns?.has(label) ? names : [...names, label];
}

const lacks = ({ columns, label }: FrameFact, name: string): boolean =>
  columns !== undefined && !columns.has(name) && name !== label;

function noColumn(node: Name, frame: FrameFact): Mistake {
  const advice = didYouMean(node.text, namesOfColumns(frame));
  return { node, message: `The frame has no column ${quote(node.text)}.${advice}` };
}

/** Whether the cell would go wrong if the property were not there. */
function isNeeded(access: Access): boolean {
  const whole = wrapped(access);
  const { parent } = whole;
  if (isAssignment(parent) && parent.left === whole) return false;
  const variable = ts.isVariableDeclaration(parent)
    ? parent.name
    : isAssignment(parent) && parent.left;
  if (!variable || !ts.isIdentifier(variable)) return !isTested(access);
  // As in `const wind = w["wind"]; if (wind) …`.
  const isUse = (node: ts.Node): boolean => ts.isIdentifier(node) && node.text === variable.text;
  return !descendants(access.getSourceFile()).filter(isUse).some(isTested);
}

function inAccess(access: Access, { values }: Trace, { members }: Facts): Mistake | undefined {
  const [node, found] = [nameOf(access), values.get(access.expression)];
  if (!node || !found?.isSure) return undefined;
  const { value: owner } = found;
  if (owner.kind !== "frame" && owner.kind !== "series") return undefined;
  const known = members[owner.kind];
  if (known.size === 0 || known.has(node.text)) return undefined;
  const isColumn = owner.kind === "frame" && ts.isStringLiteralLike(node);
  const isLacking = owner.kind === "frame" ? lacks(owner, node.text) : ts.isIdentifier(node);
  if (!isLacking || !isNeeded(access)) return undefined;
  if (isColumn) return noColumn(node, owner);

  const columns = owner.kind === "frame" ? namesOfColumns(owner) : [];
  const choices = [...columns, ...[...known].filter((name) => /^[a-z]/i.test(name))];
  const lack = owner.kind === "frame" ? "The frame has no column or" : "A series has no";
  return { node, message: `${lack} method ${quote(node.text)}.${didYouMean(node.text, choices)}` };
}

export function misspellings(file: ts.SourceFile, trace: Trace, facts: Facts): Mistake[] {
  const inArguments = [...trace.columnNames]
    .filter(([name, { value, isSure }]) => isSure && lacks(value, name.text))
    .map(([name, { value }]) => noColumn(name, value));
  const inAccesses = descendants(file)
    .filter(isAccess)
    .flatMap((access) => inAccess(access, trace, facts) ?? []);
  return [...inArguments, ...inAccesses];
}
