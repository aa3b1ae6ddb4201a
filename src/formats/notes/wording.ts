/** Phrases for the reader's notes and errors. */
import { formatNumber } from "../../common/format-number";
import type { Grid, Row } from "../rows/row-reader";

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
export function linesOf(grid: Grid, rows: readonly Pick<Row, "at">[]): string {
  const [first, last] = [rows[0], rows[rows.length - 1]].map(({ at }) => grid.lineAt(at));
  return first === last
    ? `line ${first}`
    : `lines ${first} ${last === first + 1 ? "and" : "to"} ${last}`;
}

/** What a row says, without its separators and comment marks. */
export const textIn = ({ cells, written = cells }: Row): string =>
  written
    .filter((cell) => cell.trim() !== "")
    .join(" ")
    .replace(/^[#%]+/, "")
    .replace(/\s+/g, " ")
    .trim();
