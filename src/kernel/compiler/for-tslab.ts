/**
 * Gives tslab this project's TypeScript in place of its own, a fork of version 5.0 with a few more
 * exports. Import this before any of tslab. An override in package.json would not do: npm ignores
 * it where climate-lab is itself a dependency.
 */
import { TSLAB_TYPESCRIPT, standIn } from "../stand-in";
import { ts } from "./typescript";

type Explanation = Pick<ts.QuickInfo, "displayParts" | "documentation" | "tags">;

/** What TypeScript exports and does not declare. */
const internal = ts as unknown as {
  nullTransformationContext: ts.TransformationContext;
  Completions: { getCompletionsAtPosition: unknown };
  getTouchingPropertyName(file: ts.SourceFile, position: number): ts.Node;
  getContainerNode(node: ts.Node): ts.Node;
  SymbolDisplay: {
    getSymbolDisplayPartsDocumentationAndSymbolKind(
      checker: ts.TypeChecker,
      symbol: ts.Symbol,
      file: ts.SourceFile,
      container: ts.Node,
      node: ts.Node,
    ): Explanation;
  };
};

/** What Shift+Tab shows for the name at a position. On `new`, that is the class. */
function explain(
  file: ts.SourceFile,
  checker: ts.TypeChecker,
  _cancel: unknown,
  position: number,
): Explanation | undefined {
  const touched = internal.getTouchingPropertyName(file, position);
  if (touched === file) return undefined;
  const isNew = touched.kind === ts.SyntaxKind.NewKeyword && ts.isNewExpression(touched.parent);
  const node = isNew ? touched.parent.expression : touched;
  // The key of an option, such as `{ title: … }`, is explained where the options are declared.
  const options = node.parent.parent;
  const symbol =
    (ts.isPropertyAssignment(node.parent) &&
      node.parent.name === node &&
      ts.isObjectLiteralExpression(options) &&
      checker.getContextualType(options)?.getNonNullableType().getProperty(node.getText())) ||
    checker.getSymbolAtLocation(node);
  if (!symbol || checker.isUnknownSymbol(symbol)) return undefined;
  return internal.SymbolDisplay.getSymbolDisplayPartsDocumentationAndSymbolKind(
    checker,
    symbol,
    file,
    internal.getContainerNode(node),
    node,
  );
}

/** What tslab sees. A name can be changed later, but not added. TypeScript itself keeps using its own. */
export const tslabsTypeScript = {
  ...ts,
  getNullTransformationContext: () => internal.nullTransformationContext,
  Completions: { getCompletionsAtPositionForTslab: internal.Completions.getCompletionsAtPosition },
  getQuickInfoAtPosition: explain,
  getDefaultTypeRoots: () => [],
  getPreEmitDiagnosticsOfFiles: undefined,
  // The JavaScript that runs is `cell-script.ts`'s.
  transpileModule: () => ({ outputText: "" }),
};

standIn(TSLAB_TYPESCRIPT, tslabsTypeScript);
