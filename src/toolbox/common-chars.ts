import { reject } from "../common/check";

/**
 * The characters (code points) that are in both strings. A set makes it linear in their lengths.
 *
 * @example commonChars("carbon", "ozone") // Set { "o", "n" }
 */
export function commonChars(a: string, b: string): Set<string> {
  if (typeof a !== "string") reject("a", "a string", a);
  if (typeof b !== "string") reject("b", "a string", b);
  const inB = new Set(b);
  return new Set([...new Set(a)].filter((char) => inB.has(char)));
}
