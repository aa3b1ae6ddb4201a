/** Small changes to a cell's code, around tslab's own compiling. */
import ts from "@tslab/typescript-for-tslab";

type Edit = [start: number, end: number, text: string];

function parse(code: string): ts.SourceFile {
  // As a module, where `await` is a keyword.
  return ts.createSourceFile("cell.ts", `${code}\n;export {}`, ts.ScriptTarget.Latest, true);
}

function descendants(
  node: ts.Node,
  enter: (node: ts.Node) => boolean = () => true,
  found: ts.Node[] = [],
): ts.Node[] {
  found.push(node);
  if (enter(node)) node.forEachChild((child) => void descendants(child, enter, found));
  return found;
}

function applyEdits(code: string, edits: Edit[]): string {
  const lastFirst = edits.toSorted((a, b) => b[0] - a[0]);
  return lastFirst.reduce(
    (text, [start, end, added]) => text.slice(0, start) + added + text.slice(end),
    code,
  );
}

function around(node: ts.Node, before: string, after: string): Edit[] {
  return [
    [node.getStart(), node.getStart(), before],
    [node.end, node.end, after],
  ];
}

function editsFor(node: ts.Node): Edit[] {
  // In `{ rows }`, tslab loses an earlier cell's variable.
  if (ts.isShorthandPropertyAssignment(node)) return around(node.name, "", `: ${node.name.text}`);
  // In `const { rows: mine } = …`, it takes the key for such a variable.
  if (ts.isBindingElement(node) && node.propertyName && ts.isIdentifier(node.propertyName))
    return around(node.propertyName, '"', '"');
  // It reads `await (x)` as a call, and `await [x]` as an index.
  if (ts.isAwaitExpression(node) && /^[([]/.test(node.expression.getText()))
    return around(node.expression, " Promise.resolve(", ")");
  return [];
}

/** Respells what tslab gets wrong, with the same meaning. */
export function respell(code: string): string {
  return applyEdits(code, descendants(parse(code)).flatMap(editsFor));
}

/** Writes each top-level `await x` as `(yield x)`, so that the cell can be run a step at a time. */
export function awaitsToYields(code: string): string {
  const awaits = descendants(parse(code), (node) => !ts.isFunctionLike(node)).filter(
    ts.isAwaitExpression,
  );
  return applyEdits(
    code,
    awaits.flatMap((node): Edit[] => [
      [node.getStart(), node.expression.getStart(), "(yield "],
      [node.end, node.end, ")"],
    ]),
  );
}

/** Where the name of the innermost call around a position is, if there is one. */
export function calleeAround(code: string, position: number): number | undefined {
  const call = descendants(parse(code))
    .filter(ts.isCallOrNewExpression)
    .findLast((node) => node.expression.end <= position && position <= node.end);
  return call && call.expression.end - 1;
}
