/** Whether a cell leaves anything behind that could change a frame, or a variable, when it is used later. */
import { descendants, namesIn } from "../syntax";
import { ts } from "../typescript";
import { isAccess, isAssignment, unwrapped } from "./literals";

/** Ways to change an object that are not written as an assignment. */
const BACK_DOOR =
  /^(assign|definePropert(y|ies)|setPrototypeOf|Reflect|eval|Function|global(This)?|exports|require|\$set\w+)$/;

/** Their functions change no frame that they are given. */
const HARMLESS_MODULE = /^(climate-lab|danfojs-node|chai|tslab|node:.*)$/;

/** Whether it is the key in a call's own options, as in `w.dropNa({ inplace: true })`. */
function isInCall({ parent }: ts.Node): boolean {
  return ts.isObjectLiteralElement(parent) && ts.isCallExpression(parent.parent.parent);
}

const isWord = (node: ts.Node): node is ts.Identifier | ts.StringLiteralLike =>
  ts.isIdentifier(node) || ts.isStringLiteralLike(node);

/** Whether there is no telling what it changes, or when. */
export function isBackDoor(node: ts.Node): boolean {
  if (node.kind === ts.SyntaxKind.ImportKeyword || ts.isWithStatement(node)) return true;
  if (isWord(node) && node.text === "inplace") return !isInCall(node);
  return ts.isIdentifier(node) && BACK_DOOR.test(node.text);
}

/** The names that are declared anywhere in a function, its parameters too. */
function declaredIn(scope: ts.Node): string[] {
  return descendants(scope).flatMap((node) => {
    if (ts.isVariableDeclaration(node) || ts.isParameter(node)) return namesIn(node.name);
    const isNamed = ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node);
    return isNamed && node.name ? [node.name.text] : [];
  });
}

function isChange(node: ts.Node, locals: readonly string[]): boolean {
  if (isWord(node)) return node.text === "inplace";
  if (!isAssignment(node)) return false;
  const target = unwrapped(node.left);
  if (isAccess(target)) return true;
  return !ts.isIdentifier(target) || !locals.includes(target.text);
}

export function leavesChanges(file: ts.SourceFile): boolean {
  const isDeferred = (node: ts.Node): boolean => ts.isFunctionLike(node) || ts.isClassLike(node);
  const isForeign = ({ moduleSpecifier: id }: ts.ImportDeclaration): boolean =>
    !ts.isStringLiteral(id) || !HARMLESS_MODULE.test(id.text);
  const canChange = (body: ts.Node): boolean => {
    const locals = declaredIn(body);
    return descendants(body).some((node) => isChange(node, locals));
  };
  return (
    file.statements.filter(ts.isImportDeclaration).some(isForeign) ||
    descendants(file).some(isBackDoor) ||
    descendants(file, (node) => !isDeferred(node))
      .filter(isDeferred)
      .some(canChange)
  );
}
