/**
 * Follows a cell in the order that it will run, from the values that the variables really hold.
 *
 * A finding is sure only if its line will run, and nothing before it can have changed a frame
 * unseen. Only sure findings may refuse a cell or narrow a type. Tab makes use of the others too.
 */
import type { Facts, FrameFact } from "../../facts";
import { descendants, namesIn } from "../syntax";
import { ts } from "../typescript";
import { isBackDoor } from "./changes";
import { columnArguments, OF_FRAME_VERBS, OF_FUNCTIONS, OF_GROUP_VERBS } from "./column-arguments";
import { isAccess, isAssignment, isWrapper, nameOf, namesAmong, unwrapped } from "./literals";
import type { Access, Name } from "./literals";
import { accessorOf, columnOf, either, resultOfFunction, resultOfVerb } from "./results";
import { typeOf, withColumn, withLabels, type Value } from "./results";

export interface Finding<T> {
  value: T;
  isSure: boolean;
}

export interface Trace {
  /** What each expression gives. */
  values: Map<ts.Node, Finding<NonNullable<Value>>>;
  /** The frame that each argument has to be a column of. */
  columnNames: Map<Name, Finding<FrameFact>>;
}

/** An array's methods that call their function at once, for each item. */
const CALLS_AT_ONCE = /^(map|flatMap|forEach|filter|reduce)$/;

const SHORT_CIRCUITS = [
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
];

const DATA: Value = { kind: "data" };

/** An async one goes on at any time after its first `await`. */
const isPlainFunction = (node: ts.Node): boolean =>
  (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) && !node.modifiers;

const isJump = (node: ts.Node): boolean =>
  ts.isBreakOrContinueStatement(node) || ts.isReturnStatement(node);

const mayJump = (statement: ts.Node): boolean =>
  descendants(statement, (node) => !ts.isFunctionLike(node)).some(isJump);

/** The names that a block declares for itself. A `var` belongs to what is around it. */
function scopedIn(block: ts.Node): string[] {
  const locals = Reflect.get(block, "locals") as ts.SymbolTable | undefined;
  return [...(locals?.keys() ?? [])].map(ts.unescapeLeadingUnderscores);
}

class Tracer {
  readonly trace: Trace = { values: new Map(), columnNames: new Map() };
  private readonly variables: Map<string, Value>;
  /** What stands before each dot or bracket. */
  private readonly subjects = new Map<Access, Value>();
  /** Set once any frame may have changed unseen. */
  private isLost = false;
  /** Whether the code at hand may be skipped, or have its error caught. */
  private isOptional = false;
  /** Whether it is in a function that may be called at any time. */
  private isDeferred = false;

  constructor(
    private readonly facts: Facts,
    private readonly hasChanges: boolean,
  ) {
    this.variables = new Map(facts.variables);
  }

  run(file: ts.SourceFile): void {
    for (const name of scopedIn(file)) this.variables.set(name, undefined);
    for (const statement of file.statements.filter(ts.isImportDeclaration)) this.import(statement);
    for (const statement of file.statements) this.visit(statement);
  }

  private get isSure(): boolean {
    return !this.isLost && !this.isOptional;
  }

  /** The user's own code may run here. */
  private meetUnknown(): void {
    this.isLost ||= this.hasChanges;
  }

  private visit(node: ts.Node): Value {
    const value = this.evaluate(node);
    // A copy, because a frame's fact changes with the frame.
    if (value) this.trace.values.set(node, { value: { ...value }, isSure: this.isSure });
    else this.trace.values.delete(node);
    return value;
  }

  private visitChildren(node: ts.Node): undefined {
    node.forEachChild((child) => void this.visit(child));
  }

  private evaluate(node: ts.Node): Value {
    this.isLost ||= isBackDoor(node);
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return undefined;
    if (ts.isIdentifier(node)) return this.read(node);
    if (isWrapper(node)) return this.visit(node.expression);
    if (isAccess(node)) return this.access(node);
    if (ts.isCallExpression(node)) return this.call(node);
    if (isAssignment(node)) return this.assignment(node);
    if (ts.isVariableDeclaration(node)) return this.declaration(node);
    if (ts.isAwaitExpression(node)) {
      const value = this.visit(node.expression);
      this.meetUnknown();
      return value;
    }
    if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node))
      return this.visitChildren(node) ?? DATA;
    return ts.isLiteralExpression(node) ? DATA : void this.control(node);
  }

  private control(node: ts.Node): void {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
    if (ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isModuleDeclaration(node)) {
      this.deferred(node);
    } else if (ts.isIterationStatement(node, false)) {
      this.loop(node);
    } else if (ts.isBlock(node)) {
      this.scoped(scopedIn(node), () => this.statements(node.statements));
    } else if (ts.isIfStatement(node) || ts.isSwitchStatement(node)) {
      this.branch(node, node.expression);
    } else if (ts.isConditionalExpression(node)) {
      this.branch(node, node.condition);
    } else if (ts.isBinaryExpression(node) && SHORT_CIRCUITS.includes(node.operatorToken.kind)) {
      this.branch(node, node.left);
    } else if (ts.isTryStatement(node) || ts.isParameter(node) || ts.isBindingElement(node)) {
      this.branch(node);
    } else {
      this.scoped(scopedIn(node), () => this.visitChildren(node));
    }
  }

  private optionally<T>(work: () => T, isOptional = true): T {
    const before = this.isOptional;
    this.isOptional ||= isOptional;
    const result = work();
    this.isOptional = before;
    return result;
  }

  /** All but the test may be skipped. */
  private branch(node: ts.Node, test?: ts.Node): void {
    node.forEachChild((child) => void this.optionally(() => this.visit(child), child !== test));
  }

  private statements(statements: readonly ts.Statement[]): void {
    let mayBeLeft = false;
    for (const statement of statements) {
      this.optionally(() => this.visit(statement), mayBeLeft);
      mayBeLeft ||= mayJump(statement);
    }
  }

  private scoped(names: readonly string[], work: () => void): void {
    const outer = names.map((name) => [name, this.variables.get(name)] as const);
    for (const name of names) this.variables.set(name, undefined);
    work();
    for (const [name, value] of outer) this.variables.set(name, value);
  }

  /** The first round finds what a later one may meet. */
  private repeated(node: ts.Node, isOptional = false): void {
    const round = (): void => this.scoped(scopedIn(node), () => this.visitChildren(node));
    this.optionally(round);
    this.optionally(round, isOptional);
  }

  private loop(node: ts.IterationStatement): void {
    const isOverItems = ts.isForOfStatement(node) || ts.isForInStatement(node);
    if (isOverItems && !ts.isVariableDeclarationList(node.initializer)) this.isLost = true;
    if (ts.isForOfStatement(node) && node.awaitModifier) this.meetUnknown();
    // The test of a `while` is as good as an `if`.
    this.repeated(node, ts.isWhileStatement(node));
  }

  private deferred(node: ts.Node): void {
    const before = this.isDeferred;
    this.isDeferred = true;
    this.optionally(() => this.scoped(scopedIn(node), () => this.visitChildren(node)));
    this.isDeferred = before;
  }

  private import({ importClause, moduleSpecifier: id }: ts.ImportDeclaration): void {
    const bindings = importClause?.namedBindings;
    if (!ts.isStringLiteral(id) || id.text !== "climate-lab") return this.meetUnknown();
    if (!bindings) return;
    if (ts.isNamespaceImport(bindings)) {
      const fields = new Map(
        [...OF_FUNCTIONS.keys()].map((name) => [name, { kind: "function", name } as const]),
      );
      this.variables.set(bindings.name.text, { kind: "record", fields });
    } else {
      for (const { name, propertyName = name } of bindings.elements)
        this.variables.set(name.text, { kind: "function", name: propertyName.text });
    }
  }

  private read(node: ts.Identifier): Value {
    const { parent, text } = node;
    const isKey = Reflect.get(parent, "name") === node && !ts.isShorthandPropertyAssignment(parent);
    if (isKey) return undefined;
    const value = this.variables.get(text);
    const isBuiltIn = !this.variables.has(text) && text in globalThis;
    const mayHoldCode = value?.kind === "record" && !isAccess(parent);
    if (mayHoldCode || (!value && !isBuiltIn)) this.meetUnknown();
    return value;
  }

  private access(node: Access): Value {
    const owner = this.visit(node.expression);
    this.subjects.set(node, owner);
    if (ts.isElementAccessExpression(node)) this.visit(node.argumentExpression);
    else this.isLost ||= isBackDoor(node.name);
    const name = nameOf(node)?.text;
    if (owner?.kind === "record") {
      const field = name === undefined ? undefined : owner.fields.get(name);
      if (!field) this.meetUnknown();
      return field;
    }
    if (name === undefined) return undefined;
    if (owner?.kind === "series") return accessorOf(name);
    const isColumn =
      owner?.kind === "frame" && owner.columns?.has(name) && !this.facts.members.frame.has(name);
    return isColumn ? columnOf(owner, name) : undefined;
  }

  private call(node: ts.CallExpression): Value {
    const called = this.visit(node.expression);
    const callee = unwrapped(node.expression);
    const verb = (isAccess(callee) && nameOf(callee)?.text) || "";
    const subject = isAccess(callee) ? this.subjects.get(callee) : undefined;
    // After `?.`, the arguments may never be reached.
    const isOptional = ts.isOptionalChain(node) && !subject;
    const values = node.arguments.map((argument) =>
      this.optionally(() => {
        if (!isPlainFunction(argument) || !CALLS_AT_ONCE.test(verb)) return this.visit(argument);
        this.repeated(argument);
        return undefined;
      }, isOptional),
    );
    const call = { verb, nodes: node.arguments, values };

    if (called?.kind === "function") {
      this.expectColumns(values[0], columnArguments(OF_FUNCTIONS, called.name, node));
      return resultOfFunction({ ...call, verb: called.name });
    }
    if (subject?.kind === "frame")
      this.expectColumns(subject, columnArguments(OF_FRAME_VERBS, verb, node));
    if (subject?.kind === "groups")
      this.expectColumns(subject.frame, columnArguments(OF_GROUP_VERBS, verb, node));
    const result = resultOfVerb(subject, call);
    // It may be a verb that the user has added.
    if (!result && (subject?.kind === "frame" || subject?.kind === "series")) this.meetUnknown();
    if (!node.arguments.some(saysInPlace)) return result;
    this.change(subject, result);
    return undefined;
  }

  private expectColumns(frame: Value, names: readonly Name[]): void {
    for (const name of names) {
      if (frame?.kind !== "frame") this.trace.columnNames.delete(name);
      else this.trace.columnNames.set(name, { value: { ...frame }, isSure: this.isSure });
    }
  }

  /** From here on the subject may be as it was, or be the result, under any of its names. */
  private change(subject: Value, result: Value): void {
    this.isLost ||= this.isDeferred;
    if (subject?.kind === "frame") {
      const after: FrameFact = result?.kind === "frame" ? result : { kind: "frame" };
      const columns = either(withLabels(subject).columns, after.columns);
      Object.assign(subject, { columns, label: after.label ?? subject.label, rows: undefined });
    } else if (subject?.kind === "series") {
      Object.assign(subject, { type: "unknown", rows: undefined });
    } else {
      this.isLost = true;
    }
  }

  private declaration({ name, initializer, parent }: ts.VariableDeclaration): undefined {
    const value = initializer && this.visit(initializer);
    const isVar =
      ts.isVariableDeclarationList(parent) && !(parent.flags & ts.NodeFlags.BlockScoped);
    if (ts.isIdentifier(name)) {
      this.variables.set(name.text, isVar && !this.runsOnce(parent) ? undefined : value);
    } else {
      this.visit(name);
      for (const each of namesIn(name)) this.variables.set(each, undefined);
    }
  }

  private runsOnce(node: ts.Node): boolean {
    const isRepeated = (outer: ts.Node): boolean =>
      ts.isIterationStatement(outer, false) || ts.isFunctionLike(outer);
    return !this.isOptional && !ts.findAncestor(node, isRepeated);
  }

  private assignment(node: ts.BinaryExpression): Value {
    const target = unwrapped(node.left);
    const isPlain = node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    if (isAccess(target) || !isPlain) this.visit(node.left);
    const given = this.optionally(() => this.visit(node.right), !isPlain && isLogical(node));
    const value = isPlain ? given : undefined;
    if (isAccess(target)) {
      // Any other value may become a property of the user's own, and not a column.
      const isColumn = value?.kind === "series" || ts.isLiteralExpression(node.right);
      this.assignTo(this.subjects.get(target), isColumn ? nameOf(target)?.text : undefined, value);
    } else if (ts.isIdentifier(target)) {
      this.variables.set(target.text, this.runsOnce(node) ? value : undefined);
    } else {
      this.isLost = true;
    }
    return value;
  }

  private assignTo(owner: Value, name: string | undefined, value: Value): void {
    if (owner?.kind === "frame") this.change(owner, withColumn(owner, name, typeOf(value)));
    else if (owner?.kind !== "data") this.isLost = true;
  }
}

function isLogical({ operatorToken }: ts.BinaryExpression): boolean {
  return /^(&&|\|\||\?\?)=$/.test(operatorToken.getText());
}

function saysInPlace(argument: ts.Node): boolean {
  const options = unwrapped(argument);
  return ts.isObjectLiteralExpression(options) && namesAmong(options).some(isInPlaceKey);
}

const isInPlaceKey = ({ text }: Name): boolean => text === "inplace";

/** The file must be bound. `hasChanges` is whether any cell so far, or this one, `leavesChanges`. */
export function traceCell(file: ts.SourceFile, facts: Facts, hasChanges: boolean): Trace {
  const tracer = new Tracer(facts, hasChanges);
  tracer.run(file);
  return tracer.trace;
}
