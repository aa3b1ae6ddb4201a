/** Whether an expression is a series. TypeScript takes `w["rain"]`, and all that is made from it, for `any`. */
import type { Checked } from "../checked";
import { ts } from "../typescript";
import { isAccess, nameOf, unwrapped, type Access } from "./literals";
import { isComparison } from "./results";
import type { Trace } from "./trace";

const DANFO_CLASS = /\/danfojs-node\/.*\/(?:core|aggregators)\/(frame|series|groupby)\.d\.ts$/;

const TIME_TYPES = /\/frames\/danfo\/time-types(\.d)?\.ts$/;
const GRID_TYPE = /\/grids\/grid(\.d)?\.ts$/;

function classOf(type?: ts.Type): string | undefined {
  const path = type?.getSymbol()?.valueDeclaration?.getSourceFile().fileName ?? "";
  // A method's symbol is declared in the same file.
  return type?.isClass() ? DANFO_CLASS.exec(path)?.[1] : undefined;
}

export class Kinds {
  private readonly checker: ts.TypeChecker;

  constructor(
    private readonly checked: Checked,
    private readonly trace: Trace,
  ) {
    this.checker = checked.checker;
  }

  isSeries(node: ts.Node): boolean {
    return classOf(this.typeOf(node)) === "series";
  }

  isFrame(node: ts.Node): boolean {
    return classOf(this.typeOf(node)) === "frame";
  }

  /** Whether it is what `groupby` gives. */
  areGroups(node: ts.Node): boolean {
    return classOf(this.typeOf(node)) === "groupby";
  }

  /** Whether it is what `rolling` or `resample` gives, which has only statistics. */
  areWindows(node: ts.Node): boolean {
    return this.hasType(node, /^(Rolling|Periods)$/, TIME_TYPES);
  }

  isGrid(node: ts.Node): boolean {
    return this.hasType(node, /^Grid$/, GRID_TYPE);
  }

  private hasType(node: ts.Node, name: RegExp, file: RegExp): boolean {
    const symbol = this.typeOf(node)?.getSymbol();
    const path = symbol?.declarations?.[0]?.getSourceFile().fileName ?? "";
    return file.test(path) && name.test(symbol!.name);
  }

  /** Whether it is a method of a series, of its `dt` or `str`, or a frame's `loc[…]` or `iloc[…]`. */
  isMethod(access: Access): boolean {
    if (!this.typeOf(access)?.getCallSignatures().length) return false;
    const { expression: owner } = access;
    // A column may have the name of a frame's method, such as `max`, and then takes its place.
    if (this.isFrame(owner))
      return (
        /^i?loc$/.test(nameOf(access)?.text ?? "") && ts.isElementAccessExpression(access.parent)
      );
    const isPart =
      isAccess(owner) &&
      /^(dt|str)$/.test(nameOf(owner)?.text ?? "") &&
      this.isSeries(owner.expression);
    return nameOf(access) !== undefined && (this.isSeries(owner) || isPart);
  }

  /** Whether its type has a property of this name. */
  has(node: ts.Node, name: string): boolean {
    const type = this.typeOf(node);
    return type !== undefined && this.checker.getPropertyOfType(type, name) !== undefined;
  }

  /** Whether it is surely not text. */
  isNumberOrTable(node: ts.Node): boolean {
    const type = this.typeOf(node);
    const { NumberLike, BooleanLike } = ts.TypeFlags;
    return classOf(type) !== undefined || ((type?.flags ?? 0) & (NumberLike | BooleanLike)) !== 0;
  }

  /** Whether it is a comparison made on the spot, such as `rain.gt(2)`. */
  isComparison(given: ts.Node): boolean {
    const node = unwrapped(given);
    if (!ts.isCallExpression(node) || ts.isOptionalChain(node)) return false;
    const verb = isAccess(node.expression) ? nameOf(node.expression)?.text : undefined;
    return isComparison(verb ?? "") && this.isSeries(node);
  }

  /** Whether it is surely there, and holds true or false for each row. */
  isMask(node: ts.Node): boolean {
    const { value, isSure } = this.trace.values.get(node) ?? {};
    if (isSure && value?.kind === "series" && value.type === "boolean") return true;
    return this.isComparison(this.constantOf(unwrapped(node)) ?? node);
  }

  /** What a `const` of this cell was set to. */
  private constantOf(node: ts.Node): ts.Node | undefined {
    const symbol = ts.isIdentifier(node) ? this.checker.getSymbolAtLocation(node) : undefined;
    const declaration = symbol?.valueDeclaration;
    if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
    const isConstant = ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
    const isBefore =
      declaration.getSourceFile() === this.checked.file && declaration.end <= node.pos;
    return isConstant && isBefore ? declaration.initializer : undefined;
  }

  private seriesType(): ts.Type | undefined {
    const file = this.checked.program
      .getSourceFiles()
      .find(({ fileName }) => fileName.endsWith("/danfojs-base/core/series.d.ts"));
    const declaration = file?.statements.find(ts.isClassDeclaration);
    return declaration && this.checker.getTypeAtLocation(declaration);
  }

  private typeOf(node: ts.Node): ts.Type | undefined {
    const declared = this.checker.getTypeAtLocation(node);
    if (!(declared.flags & ts.TypeFlags.Any)) return declared;
    const { value, isSure } = this.trace.values.get(node) ?? {};
    if (isSure && value?.kind === "series") return this.seriesType();
    if (ts.isParenthesizedExpression(node)) return this.typeOf(node.expression);
    if (ts.isCallExpression(node)) return this.resultOf(node);
    if (isAccess(node)) return this.propertyOf(node);
    const constant = this.constantOf(node);
    return constant && this.typeOf(constant);
  }

  /** What all its overloads give, if they agree. */
  private resultOf({ expression }: ts.CallExpression): ts.Type | undefined {
    const signatures = this.typeOf(expression)?.getCallSignatures() ?? [];
    const results = new Set(signatures.map((each) => each.getReturnType()));
    return results.size === 1 ? [...results][0] : undefined;
  }

  private propertyOf(access: Access): ts.Type | undefined {
    const [type, name] = [this.typeOf(access.expression), nameOf(access)];
    const property = name && type?.getProperty(name.text);
    if (property) return this.checker.getTypeOfSymbol(property);
    // `w.note` may be the user's own property, but `w.rain.gt` shows a column.
    const isColumn = ts.isElementAccessExpression(access) ? name : isAccess(access.parent);
    return isColumn && classOf(type) === "frame" ? this.seriesType() : undefined;
  }
}
