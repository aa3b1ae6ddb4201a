/** Whether a table's points and commas are decimal marks, separate thousands, or could do either. */
import type { Column } from "../scan/raw-column";
import type { Named } from "./values";
import { failAt, type Grid } from "../rows/row-reader";
import { findDoubt, isPointGrouped, readNumber, type Mark, type Sightings } from "../cells/numbers";
import type { NumberColumn } from "./sentinels";

const NAMES = { ".": "point", ",": "comma" };

/** The decimal mark that a figure such as 1,234,567 shows, where others such as 12,345 need it. */
export function markShown(
  grid: Grid,
  columns: readonly Column[],
): { decimal: "." | ","; note: string } | undefined {
  const has = (mark: Mark): boolean => columns.some(({ marks }) => marks[mark]);
  const unread = columns.map(({ words }) => words.slice(0, 100).find(isPointGrouped)).find(Boolean);
  const example = columns.find(({ grouped }) => grouped)?.grouped ?? unread;
  if (example === undefined) return undefined;
  const decimal = readNumber(example)?.mark === "." ? "." : ",";
  // A sheet's stored numbers are spelled with a point, which never separates thousands.
  const isNeeded = decimal === "." ? has("either") : grid.kind !== "sheet" && (unread ?? has("."));
  const note = `Each ${NAMES[decimal === "." ? "," : "."]} in a figure was read as separating thousands, as in ${example}.`;
  return isNeeded ? { decimal, note } : undefined;
}

export function refuseDoubtfulMarks(grid: Grid, numeric: readonly Named[]): void {
  const first: Sightings = {};
  for (const { column, index } of numeric) {
    for (const mark of Object.keys(column.marks) as Mark[]) {
      const word = column.marks[mark]!;
      if (word.at < (first[mark]?.at ?? Infinity)) first[mark] = { ...word, index };
    }
  }
  const doubt = findDoubt(first, grid.separator);
  if (!doubt) return;
  const column = numeric.find(({ index }) => index === doubt.index);
  failAt(
    grid,
    doubt.at,
    column,
    `${doubt.cause}, or name the decimal mark with { decimal: "." } or { decimal: "," }`,
  );
}

/** Where semicolons separate, 72.844 or 72,844 may be thousands, unless another figure shows otherwise. */
export function noteDoubtfulMarks(numbers: ReadonlyMap<Named, NumberColumn>): string[] {
  const marked = [...numbers].flatMap(([{ column }, { values }]) => {
    const first = column.marks["."] ?? column.marks[","] ?? column.marks.either;
    return first ? { text: first.text, values } : [];
  });
  const isTelling = (value: number): boolean =>
    !Number.isInteger(value) && (Math.abs(value) >= 1000 || Math.abs(value) < 1);
  const areDoubtful = marked.every(
    ({ text, values }) => /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text) && !values.some(isTelling),
  );
  if (marked.length === 0 || !areDoubtful) return [];
  const [{ text }] = marked;
  const [mark, other] = text.includes(".") ? [NAMES["."], ","] : [NAMES[","], "."];
  return [
    `The ${mark} in figures such as ${text} was read as a decimal mark. If it separates thousands, pass { decimal: "${other}" }.`,
  ];
}
