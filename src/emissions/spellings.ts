/** A file that has been edited by hand may spell one country in two ways, which would split its rows. */
import { sourceOf, withSource } from "../common/source";
import type { Row } from "./row";

/** The same for names that differ only in case, apostrophe, letter width, spacing or a final full stop. */
export function spellingKey(name: string): string {
  return name
    .replace(/[’‘ʼ`´′]/g, "'")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/\.$/, "");
}

/** The rows with each country under its commonest spelling, or its first if that is a tie. */
export function withOneSpelling(rows: Row[]): Row[] {
  const counts = new Map<string, number>();
  // A country's rows mostly stand together, and are counted a run at a time.
  for (let start = 0, end = 0; start < rows.length; start = end) {
    const { country } = rows[start];
    while (rows[end]?.country === country) end++;
    counts.set(country, (counts.get(country) ?? 0) + end - start);
  }

  const byKey = new Map<string, string>();
  const respelt = new Map<string, string>();
  for (const [name] of [...counts].sort(([, a], [, b]) => b - a)) {
    const commoner = byKey.get(spellingKey(name));
    if (commoner === undefined) byKey.set(spellingKey(name), name);
    else respelt.set(name, commoner);
  }
  if (respelt.size === 0) return rows;
  return rows.map((row) => {
    const country = respelt.get(row.country);
    return country ? Object.freeze(withSource({ ...row, country }, sourceOf(row))) : row;
  });
}
