/** Phrases for notes and errors. */
import { formatNumber } from "../../common/format-number";

/** "1 value", "2 values". */
export const counted = (n: number, noun: string): string =>
  `${formatNumber(n)} ${noun}${n === 1 ? "" : "s"}`;

export const was = (n: number): string => (n === 1 ? "was" : "were");

/** "a, b and c", or "a, b and 7 more". */
export function listed(items: readonly string[], most = 4): string {
  const shown =
    items.length > most
      ? [...items.slice(0, most - 1), `${formatNumber(items.length - most + 1)} more`]
      : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

/** "line 3", or "lines 3 to 5". */
export function linesOf(lines: readonly number[]): string {
  const [first, last] = [lines[0], lines[lines.length - 1]];
  if (first === last) return `line ${first}`;
  return `lines ${first} ${last === first + 1 ? "and" : "to"} ${last}`;
}
