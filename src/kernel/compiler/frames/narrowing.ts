/**
 * Gives a column's `values` its own type for the length of one check. The checker is shown
 * `rain.values` as `rain["values: number"]`, by a change to the syntax tree that moves nothing.
 * So no frame's type holds its columns, and none can go stale in the declarations of earlier cells.
 */
import { descendants } from "../syntax";
import { ts } from "../typescript";
import { isAccess, nameOf, wrapped, type Access, type Name } from "./literals";
import type { Trace } from "./trace";

/** A column's values as releases typed them. Cells that were written for that must still compile. */
export const RELEASED = "string | number | boolean";

const NARROW_TYPES = ["number", "string", "boolean"];
const CORE = "danfojs-node/dist/danfojs-base/core";
const A_COLUMN = "a column";

const valuesOf = (type: string): string => `values: ${type}`;

/** Read before climate-lab's own, so that this `values` is the one that counts. */
export const HIDDEN_MEMBERS = `
export {};
declare module "${CORE}/series" {
  export default interface Series {
    /** A copy of the values. A missing value is null among text, and otherwise NaN. */
    readonly values: any[];
    ${[...NARROW_TYPES, RELEASED]
      .map(
        (
          type,
        ) => `/** A copy of the values. A missing value is null among text, and otherwise NaN. */
    readonly "${valuesOf(type)}": (${type})[];`,
      )
      .join("\n")}
  }
}
declare module "${CORE}/frame" {
  export default interface DataFrame {
    readonly "${A_COLUMN}": import("${CORE}/series").default;
  }
}`;

/** The member that the checker is to see in place of each name. */
export type Renames = Map<Name, string>;

/** A `let` may be given another column's values later, and a cast says what the user wants. */
function setsItsOwnType(node: ts.Node): boolean {
  const { parent } = wrapped(node);
  if (ts.isAssertionExpression(node.parent)) return true;
  return (
    ts.isVariableDeclaration(parent) &&
    !parent.type &&
    !(ts.getCombinedNodeFlags(parent) & ts.NodeFlags.Const)
  );
}

function narrowType({ values }: Trace, access: Access, mustBeSure: boolean): string | undefined {
  const { value, isSure } = values.get(access.expression) ?? {};
  if (nameOf(access)?.text !== "values" || value?.kind !== "series") return undefined;
  if (mustBeSure && (!isSure || setsItsOwnType(access))) return undefined;
  return NARROW_TYPES.find((type) => type === value.type);
}

/** For a check. `w["rain"]` stays `any`, as it was in every release. */
export function sureRenames(file: ts.SourceFile, trace: Trace, asReleased: boolean): Renames {
  const renames: Renames = new Map();
  for (const access of descendants(file).filter(isAccess)) {
    const type = narrowType(trace, access, true);
    if (type) renames.set(nameOf(access)!, valuesOf(asReleased ? RELEASED : type));
  }
  return renames;
}

/** For Tab and Shift+Tab, where a guess does no harm. The name at the cursor is left as it is typed. */
export function likelyRenames(file: ts.SourceFile, trace: Trace, cursor: number): Renames {
  const renames: Renames = new Map();
  for (const access of descendants(file).filter(isAccess)) {
    const name = nameOf(access);
    if (!name || (name.pos <= cursor && cursor <= name.end)) continue;
    const type = narrowType(trace, access, false);
    if (type) renames.set(name, valuesOf(type));
    else if (trace.values.get(access)?.value.kind === "series") {
      if (trace.values.get(access.expression)?.value.kind === "frame") renames.set(name, A_COLUMN);
    }
  }
  return renames;
}

/** Gives the function that undoes it. */
export function rename(renames: Renames): () => void {
  const set = (name: Name, text: string): boolean =>
    Reflect.set(name, ts.isStringLiteralLike(name) ? "text" : "escapedText", text);
  const before = [...renames.keys()].map((name) => [name, name.text] as const);
  for (const [name, member] of renames) set(name, member);
  return () => before.forEach(([name, text]) => set(name, text));
}

/** The cell's variables that may have got their type from a narrowed one. */
export function narrowedVariables(
  file: ts.SourceFile,
  renames: Renames,
  earlier: ReadonlySet<string>,
): Set<string> {
  const narrowed = new Set(earlier);
  const isNarrowed = (node: ts.Node): boolean =>
    renames.has(node as Name) || (ts.isIdentifier(node) && narrowed.has(node.text));
  const declarations = file.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations);
  for (const { name, type, initializer } of declarations) {
    const isInferred = !type && initializer && !ts.isAssertionExpression(initializer);
    if (isInferred && descendants(initializer).some(isNarrowed)) narrowed.add(name.getText());
    else narrowed.delete(name.getText());
  }
  return narrowed;
}
