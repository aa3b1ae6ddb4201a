/** The declarations that tell the compiler of earlier cells. tslab writes them, and these amend them. */
import { lastingLists } from "./cell-script";
import type { Checked } from "./checked";
import { namesIn, parse } from "./syntax";
import { ts } from "./typescript";

interface Entry {
  name?: string;
  text: string;
  isNamespace?: boolean;
}

function importEntries({ importClause: clause, moduleSpecifier }: ts.ImportDeclaration): Entry[] {
  const entry = (name: ts.Identifier, what: string): Entry => ({
    name: name.text,
    text: `import ${clause?.isTypeOnly ? "type " : ""}${what} from ${moduleSpecifier.getText()};`,
  });
  if (!clause) return [{ text: `import ${moduleSpecifier.getText()};` }];
  const { name, namedBindings: bindings } = clause;
  const entries = name ? [entry(name, name.text)] : [];
  if (!bindings) return entries;
  return ts.isNamespaceImport(bindings)
    ? [...entries, entry(bindings.name, bindings.getText())]
    : [
        ...entries,
        ...bindings.elements.map((element) => entry(element.name, `{ ${element.getText()} }`)),
      ];
}

/** One statement for each name. */
function entriesOf(declarations: string): Entry[] {
  return parse(declarations).statements.flatMap((statement): Entry[] => {
    if (ts.isImportDeclaration(statement)) return importEntries(statement);
    const comments = declarations.slice(statement.pos, statement.getStart()).trimStart();
    if (ts.isVariableStatement(statement)) {
      const { declarations: variables, flags } = statement.declarationList;
      const keyword = flags & ts.NodeFlags.Const ? "const" : "let";
      return variables.map((each) => ({
        name: each.name.getText(),
        text: `${comments}declare ${keyword} ${each.getText()};`,
      }));
    }
    const isNamespace = ts.isModuleDeclaration(statement);
    const name = ts.getNameOfDeclaration(statement as ts.DeclarationStatement);
    // `declare global` and `declare module "x"` add to what is there, and replace nothing.
    const adds =
      statement.flags & ts.NodeFlags.GlobalAugmentation || (name && ts.isStringLiteral(name));
    return [
      {
        name: adds ? undefined : name?.getText(),
        text: comments + statement.getText(),
        isNamespace,
      },
    ];
  });
}

function joined(entries: Entry[]): string {
  return [...new Set(entries.map(({ text }) => text))].join("\n");
}

/** Adds what tslab's declarations lose: earlier namespaces, and a `var` in a loop or a block. */
export function completeDeclarations(
  before: string,
  after: string,
  { file, checker }: Checked,
): string {
  const locals = Reflect.get(file, "locals") as Map<string, unknown>;
  const namespaces = (/\b(namespace|module)\b/.test(before) ? entriesOf(before) : []).filter(
    ({ name = "", isNamespace }) => isNamespace && !locals.has(name),
  );
  const nested = lastingLists(file)
    .filter(({ parent }) => !ts.isVariableStatement(parent) || parent.parent !== file)
    .flatMap(({ declarations }) => declarations.flatMap(({ name }) => namesIn(name)));
  const entries = [...entriesOf(after), ...namespaces];
  const variables = nested
    .filter((name) => !entries.some((entry) => entry.name === name))
    .map((name) => {
      const type = checker.getTypeOfSymbolAtLocation(
        locals.get(ts.escapeLeadingUnderscores(name) as string) as ts.Symbol,
        file,
      );
      return {
        text: `declare let ${name}: ${checker.typeToString(type, file, ts.TypeFormatFlags.NoTruncation)};`,
      };
    });
  return joined([...entries, ...variables]);
}

/** Gives those of these variables that are lists of numbers, texts or booleans a wider type of item. */
export function widenDeclarations(declarations: string, names: string[], item: string): string {
  const widen = (entry: Entry): Entry =>
    names.includes(entry.name ?? "")
      ? { text: entry.text.replace(/: (number|string|boolean)\[\];$/, `: (${item})[];`) }
      : entry;
  return joined(entriesOf(declarations).map(widen));
}

/** After a cell that failed: names whose lines never ran keep their values, and so their types. */
export function restoreDeclarations(before: string, after: string, notRun: string[]): string {
  const restored = entriesOf(before).filter(({ name = "" }) => notRun.includes(name));
  const others = entriesOf(after).filter(
    (entry) => !restored.some(({ name }) => name === entry.name),
  );
  return joined([...others, ...restored]);
}
