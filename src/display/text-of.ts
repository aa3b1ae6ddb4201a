/** Any value as text: whole if it is small, however deep, and cut with a note if it is not. */
import { inspect } from "node:util";
import { formatNumber } from "../common/format-number";

const MAX_CHARACTERS = 20_000;
/** Node's own depth, which is shown whatever its length. */
const MIN_DEPTH = 2;
const MAX_DEPTH = 100;

/** What Node prints in place of an object that is too deep, such as `[Object]` or `[TreeNode]`. */
const LEFT_OUT = /\[[\p{L}_$][^\]\n]*\]/u;

export function cutShort(text: string): string {
  if (text.length <= MAX_CHARACTERS) return text;
  const kept = text.slice(0, MAX_CHARACTERS).replace(/[\uD800-\uDBFF]$/, "");
  return `${kept}\n… ${formatNumber(text.length - kept.length)} more characters are not shown.`;
}

/** The greatest depth at which the value's text is not too long. */
export function fittingDepth(value: unknown): number {
  if (typeof value !== "object") return MIN_DEPTH;
  let text = inspect(value, { depth: MIN_DEPTH });
  let depth = MIN_DEPTH;
  for (; depth < MAX_DEPTH && text.length <= MAX_CHARACTERS && LEFT_OUT.test(text); depth++) {
    const deeper = inspect(value, { depth: depth + 1 });
    if (deeper === text || deeper.length > MAX_CHARACTERS) break;
    text = deeper;
  }
  return depth;
}

/** A string is quoted. */
export function textOf(value: unknown): string {
  return cutShort(inspect(value, { depth: fittingDepth(value) }));
}
