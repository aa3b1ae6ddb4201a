/** Lines that compile and run, but are unlikely to do what the student meant. */
import { mistakenPowers, NO_POWER } from "../kernel/compiler/powers";
import { descendants, parse } from "../kernel/compiler/syntax";
import { ts } from "../kernel/compiler/typescript";
import type { Build } from "./build";
import type { Place } from "./compile";

const NO_CHECK =
  "This expect checks nothing. End it with a call, as in expect(x).to.equal(2) or expect(f).to.throw().";
const UNUSED_COMPARISON =
  "Nothing uses this comparison. To check a value, write expect(x).to.equal(2). To set one, write a single =.";

/** chai's assertions that need no brackets. */
const WHOLE_AS_PROPERTY =
  /^(true|false|null|undefined|NaN|ok|exists?|empty|finite|numeric|callable|iterable|frozen|sealed|extensible|[aA]rguments)$/;

export interface DoubtfulLine {
  readonly place: Place;
  readonly advice: string;
}

const isExpect = (node: ts.Node): boolean =>
  ts.isCallExpression(node) &&
  ts.isIdentifier(node.expression) &&
  node.expression.text === "expect";

function startsWithExpect(node: ts.Node): boolean {
  const isLink = ts.isPropertyAccessExpression(node) || ts.isCallExpression(node);
  return isExpect(node) || (isLink && startsWithExpect(node.expression));
}

/** Such as `expect(x == 2);` and `expect(f).to.throw;`, which always pass. */
function checksNothing(node: ts.Node): boolean {
  const { parent } = node;
  if (!parent || !(ts.isExpressionStatement(parent) || ts.isArrowFunction(parent))) return false;
  if (!ts.isPropertyAccessExpression(node)) return isExpect(node);
  return startsWithExpect(node) && !WHOLE_AS_PROPERTY.test(node.name.text);
}

/** Such as `world.year == 7;`, which Python's `assert` would have checked. */
function isUnusedComparison(node: ts.Node): boolean {
  if (!ts.isExpressionStatement(node) || !ts.isBinaryExpression(node.expression)) return false;
  return /^[=!]==?$/.test(node.expression.operatorToken.getText());
}

export function doubtfulLines(build: Build, files: readonly string[]): DoubtfulLine[] {
  return files.flatMap((file) => {
    const code = parse(build.sourceOf(file));
    const advise = (nodes: ts.Node[], advice: string): DoubtfulLine[] => {
      const lines = nodes.map((node) => code.getLineAndCharacterOfPosition(node.getStart()).line);
      return [...new Set(lines)].map((line) => ({ place: build.placeOf(file, line + 1), advice }));
    };
    return [
      ...advise(mistakenPowers(code), NO_POWER),
      ...advise(descendants(code).filter(checksNothing), NO_CHECK),
      ...advise(descendants(code).filter(isUnusedComparison), UNUSED_COMPARISON),
    ];
  });
}
