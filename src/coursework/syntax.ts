/** What grading needs to know of the shape of a student's code. Lines are counted from 1. */
import { syntaxErrors } from "../kernel/compiler/syntax";
import { ts } from "../kernel/compiler/typescript";

export interface Statement {
  /** Offsets in the text. */
  readonly start: number;
  readonly end: number;
  readonly firstLine: number;
  readonly lastLine: number;
  /** False for a function or a type, which does nothing until it is used. */
  readonly runs: boolean;
  /** The functions, classes and variables that it defines. */
  readonly names: readonly string[];
}

const parse = (source: string): ts.SourceFile =>
  ts.createSourceFile("code.ts", source, ts.ScriptTarget.Latest);

const lineAt = (file: ts.SourceFile, offset: number): number =>
  file.getLineAndCharacterOfPosition(offset).line + 1;

function namesIn(statement: ts.Statement): string[] {
  const isNamed = ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement);
  const variables = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
  const names = isNamed ? [statement.name] : variables.map(({ name }) => name);
  return names.flatMap((name) => (name && ts.isIdentifier(name) ? [name.text] : []));
}

/** Those at the top level. */
export function statementsOf(source: string): Statement[] {
  const file = parse(source);
  return file.statements.map((statement) => ({
    start: statement.getStart(file),
    end: statement.end,
    firstLine: lineAt(file, statement.getStart(file)),
    lastLine: lineAt(file, statement.end),
    runs: !(
      ts.isFunctionDeclaration(statement) ||
      ts.isInterfaceDeclaration(statement) ||
      ts.isTypeAliasDeclaration(statement)
    ),
    names: namesIn(statement),
  }));
}

export const namesDefinedIn = (source: string): string[] =>
  statementsOf(source).flatMap(({ names }) => names);

/** The lines that belong to a function or a method, and so do not run by a mere import. */
export function linesInFunctions(source: string): Set<number> {
  const file = parse(source);
  const lines = new Set<number>();
  function visit(node: ts.Node): void {
    if (!(ts.isFunctionLike(node) && "body" in node && node.body))
      return ts.forEachChild(node, visit);
    const last = lineAt(file, node.end);
    for (let line = lineAt(file, node.getStart(file)); line <= last; line++) lines.add(line);
  }
  visit(file);
  return lines;
}

/** Whether two texts differ only in comments, layout and imports, as an editor would change them. */
export function isSameCode(one: string, other: string): boolean {
  const printer = ts.createPrinter({ removeComments: true });
  function bare(source: string): string {
    const file = parse(source);
    const statements = file.statements.filter((statement) => !ts.isImportDeclaration(statement));
    const printed = printer.printFile(ts.factory.updateSourceFile(file, statements));
    return printed.replace(/[\s;,'"]/g, "");
  }
  // The printer would mend a missing bracket.
  const isBroken = (source: string): boolean => syntaxErrors(parse(source)).length > 0;
  return bare(one) === bare(other) && isBroken(one) === isBroken(other);
}
