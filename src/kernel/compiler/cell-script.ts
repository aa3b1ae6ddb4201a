/**
 * A checked cell as JavaScript. Every top-level name, of this cell or an earlier one, becomes a
 * property of one object, so that no function can hold a stale copy. `const rate = 2; rate * 3`
 * runs as `__cells.rate = 2; __cells.rate * 3`.
 */
import { linesOf } from "../errors";
import { HOOKS, VARIABLES, type CellScript, type Mode } from "../program";
import type { Checked } from "./checked";
import { Rewriter, targetFor, transpile } from "./rewriter";
import { descendants, isUsing, modifier, namesIn } from "./syntax";
import { ts } from "./typescript";

const VALUE = ts.SymbolFlags.Value | ts.SymbolFlags.ExportValue;

type Named = ts.ClassDeclaration | ts.EnumDeclaration | ts.ModuleDeclaration;

const quoted = (names: string[]): string => names.map((name) => `"${name}"`).join(", ");
const isAmbient = (node: ts.Node): boolean =>
  modifier(node, ts.SyntaxKind.DeclareKeyword) !== undefined;
const isVar = (list: ts.VariableDeclarationList): boolean =>
  !(list.flags & ts.NodeFlags.BlockScoped);
const namesOf = (list: ts.VariableDeclarationList): string[] =>
  list.declarations.flatMap(({ name }) => namesIn(name));

function isNamed(node: ts.Node): node is Named {
  return ts.isClassDeclaration(node) || ts.isEnumDeclaration(node) || ts.isModuleDeclaration(node);
}

function isOnlyType(node: ts.Node): boolean {
  return (
    (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
    ts.isInterfaceDeclaration(node) ||
    isAmbient(node)
  );
}

/** Whether it takes its name from the variable that it is assigned to. */
function isAnonymous(value: ts.Expression): boolean {
  if (ts.isParenthesizedExpression(value) || ts.isAsExpression(value))
    return isAnonymous(value.expression);
  return (
    ts.isArrowFunction(value) ||
    ((ts.isFunctionExpression(value) || ts.isClassExpression(value)) && !value.name)
  );
}

/** The cell's variable declarations that last: those at its top, and `var` outside any function. */
export function lastingLists(file: ts.SourceFile): ts.VariableDeclarationList[] {
  return descendants(
    file,
    (node) =>
      !ts.isFunctionLike(node) && !ts.isClassLike(node) && !isNamed(node) && !isAmbient(node),
  )
    .filter(ts.isVariableDeclarationList)
    .filter(
      (list) => isVar(list) || (ts.isVariableStatement(list.parent) && list.parent.parent === file),
    );
}

class CellRewriter extends Rewriter {
  readonly names = new Set<string>();
  /** What runs before the cell's first line, each with the line that it stands for. */
  readonly hoisted: [code: string, line: number][] = [];
  private readonly lists = new Set<ts.Node>();
  private readonly statements: ts.Statement[];
  private readonly checker: ts.TypeChecker;

  constructor(
    { file, checker }: Checked,
    private readonly earlier: ReadonlySet<string>,
  ) {
    super(file);
    this.checker = checker;
    // The cell's own exports are gone by now, so these are tslab's.
    this.statements = file.statements.filter((each) => !ts.isExportDeclaration(each));
    for (const list of lastingLists(file)) this.declareVariables(list);
    for (const statement of this.statements.filter((each) => !isAmbient(each))) {
      if (ts.isFunctionDeclaration(statement) && statement.body)
        this.hoist(statement, this.keep(statement.name!.text));
      if (isNamed(statement) && this.isValue(statement.name!)) this.names.add(statement.name!.text);
    }
    for (const statement of this.statements.filter(ts.isImportDeclaration))
      this.declareImport(statement);
  }

  /** The cell's lines. They return the last value in a box, so that a promise is not awaited. */
  body(): string {
    const last = this.statements.findLast((each) => !ts.isEmptyStatement(each));
    const lines = this.statements.map((statement) => {
      if (statement === last && ts.isExpressionStatement(statement))
        return `${this.breaks(statement.pos, this.start(statement))};return { value: (${this.rewrite(statement.expression)}) };`;
      if (ts.isImportDeclaration(statement)) return `${this.breaks(statement.pos, statement.end)};`;
      const kept = this.declaredInPlace(statement).map((name) => `;${this.keep(name)}`);
      return this.full(statement) + kept.join("");
    });
    return lines.join("");
  }

  override rewrite(node: ts.Node): string {
    if (isOnlyType(node)) return node.getText(this.file);
    if (ts.isIdentifier(node)) return this.identifier(node);
    if (ts.isVariableDeclarationList(node) && this.lists.has(node)) return this.assignments(node);
    const text = super.rewrite(node);
    // The statement before may lack its semicolon.
    const isInList = "statements" in node.parent;
    return isInList && ts.isExpressionStatement(node) && text.startsWith("(") ? `;${text}` : text;
  }

  /** The names of a statement that runs as it was written, and is then copied to the variables. */
  private declaredInPlace(statement: ts.Statement): string[] {
    if (isAmbient(statement)) return [];
    if (ts.isVariableStatement(statement) && isUsing(statement.declarationList))
      return namesOf(statement.declarationList);
    return isNamed(statement) && this.isValue(statement.name!) ? [statement.name!.text] : [];
  }

  private hoist(node: ts.Node, code: string): void {
    this.hoisted.push([code, this.file.getLineAndCharacterOfPosition(this.start(node)).line]);
  }

  private keep(name: string): string {
    this.names.add(name);
    return `${VARIABLES}.${name} = ${name}; ${HOOKS}.ran("${name}");`;
  }

  private isValue(name: ts.Node): boolean {
    const symbol = this.checker.getSymbolAtLocation(name);
    const target =
      symbol && symbol.flags & ts.SymbolFlags.Alias
        ? this.checker.getAliasedSymbol(symbol)
        : symbol;
    // What comes from a package without types has no declaration.
    return target !== undefined && (!target.declarations || (target.flags & VALUE) !== 0);
  }

  private declareVariables(list: ts.VariableDeclarationList): void {
    const names = namesOf(list);
    for (const name of names) this.names.add(name);
    // It has to stay a declaration, so that its value is disposed of when the cell ends.
    if (isUsing(list)) return;
    this.lists.add(list);
    if (isVar(list)) this.hoist(list, `${HOOKS}.hoist(${quoted(names)});`);
    if (!ts.isVariableStatement(list.parent)) this.hoist(list, `${HOOKS}.ran(${quoted(names)});`);
  }

  private declareImport(statement: ts.ImportDeclaration): void {
    const { importClause: clause, moduleSpecifier } = statement;
    if (clause?.isTypeOnly) return;
    const bindings = clause?.namedBindings;
    const pairs: [ts.Identifier, string][] = clause?.name ? [[clause.name, "default"]] : [];
    if (bindings && ts.isNamespaceImport(bindings)) pairs.push([bindings.name, "*"]);
    for (const { name, propertyName, isTypeOnly } of bindings && ts.isNamedImports(bindings)
      ? bindings.elements
      : [])
      if (!isTypeOnly) pairs.push([name, (propertyName ?? name).text]);

    const values = pairs
      .filter(([name]) => this.isValue(name))
      .map(([name, imported]) => [name.text, imported]);
    for (const [name] of values) this.names.add(name);
    if (!clause || values.length > 0)
      this.hoist(
        statement,
        `${HOOKS}.resume(await ${HOOKS}.bind(${moduleSpecifier.getText(this.file)}, ${JSON.stringify(values)}));`,
      );
  }

  /** Whether the name, where it stands, means one of the notebook's variables. */
  private isShared(node: ts.Identifier): boolean {
    const { text } = node;
    if (!this.names.has(text) && !this.earlier.has(text)) return false;
    // A class, enum or namespace uses its own name before it is complete.
    if (ts.findAncestor(node, (outer) => isNamed(outer) && outer.name?.text === text)) return false;
    const symbol = this.checker.resolveName(text, node, VALUE, true);
    const locals = Reflect.get(this.file, "locals") as ts.SymbolTable;
    return (
      symbol === locals.get(node.escapedText) ||
      symbol?.declarations?.[0].getSourceFile() !== this.file
    );
  }

  private identifier(node: ts.Identifier): string {
    const { parent, text } = node;
    const variable = `${VARIABLES}.${text}`;
    if (ts.isShorthandPropertyAssignment(parent) && parent.name === node)
      return this.isShared(node) ? `${text}: ${variable}` : text;
    if ((ts.isBindingElement(parent) || ts.isVariableDeclaration(parent)) && parent.name === node) {
      const declaration = ts.isBindingElement(parent)
        ? ts.walkUpBindingElementsAndPatterns(parent)
        : parent;
      if (!this.lists.has(declaration.parent)) return text;
      const isShort =
        ts.isBindingElement(parent) &&
        ts.isObjectBindingPattern(parent.parent) &&
        !parent.propertyName &&
        !parent.dotDotDotToken;
      return isShort ? `${text}: ${variable}` : variable;
    }
    const isReference = ["name", "propertyName", "label"].every(
      (key) => Reflect.get(parent, key) !== node,
    );
    if (!isReference || !this.isShared(node)) return text;
    // Called as a method, it would get all the variables as its `this`.
    const isCalled =
      (ts.isCallExpression(parent) && parent.expression === node) ||
      ts.isTaggedTemplateExpression(parent);
    return isCalled ? `(0, ${variable})` : variable;
  }

  /** A pattern that declares reads the same as one that assigns. */
  private assignments(list: ts.VariableDeclarationList): string {
    const { parent, declarations } = list;
    const lead = this.breaks(this.start(list), declarations.pos);
    if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
      return lead + this.full(declarations[0].name);

    const steps = declarations.map(({ name, initializer, end }) => {
      const ran = `${HOOKS}.ran(${quoted(namesIn(name))})`;
      const target = this.full(name) + this.breaks(name.end, initializer?.pos ?? end);
      if (!initializer) return `${target}${isVar(list) ? "" : " = undefined"}, ${ran}`;
      const value = this.full(initializer);
      const named =
        ts.isIdentifier(name) && isAnonymous(initializer)
          ? `{ ${name.text}: ${value} }.${name.text}`
          : value;
      return `${target} = ${named}, ${ran}`;
    });
    const separated = steps.map(
      (step, i) =>
        (i === 0 ? "" : `${this.breaks(declarations[i - 1].end, declarations[i].pos)},`) + step,
    );
    const lacksSemicolon = ts.isVariableStatement(parent) && parent.end === list.end;
    return `void (${lead}${separated.join("")})${lacksSemicolon ? ";" : ""}`;
  }
}

/** `earlier` holds the names of the notebook's variables so far. */
export function cellScript(
  checked: Checked,
  earlier: ReadonlySet<string>,
  mode: Mode,
): Omit<CellScript, "label" | "source"> {
  const rewriter = new CellRewriter(checked, earlier);
  const { hoisted } = rewriter;
  // Its first line is what is left of tslab's, so the cell's own count from 1.
  const body = rewriter.body();
  const text = [...hoisted.map(([code]) => code), body, ";export {};"].join("\n");
  const { js, map } = transpile(text, "cell.ts", {
    ...mode,
    module: ts.ModuleKind.ESNext,
    target: targetFor(checked.file),
  });
  const lines = [...hoisted.map(([, line]) => line), ...linesOf(body).keys()];
  return { js: js.replace(/^export \{\};\s*$/m, ""), map, lines, names: [...rewriter.names] };
}
