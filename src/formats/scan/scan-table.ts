/** Stage 4: the cells of one table, out of a file or sheet that may hold several. */
import { quote } from "../../common/check";
import { isPointGrouped, readNumber, type Mark } from "../cells/numbers";
import { namesPlace } from "../cells/phrases";
import { whether } from "../guesses/rules";
import type { Layout } from "../layout/sniff-layout";
import { choiceError } from "../notes/choice-error";
import type { Note } from "../notes/note";
import { counted } from "../notes/wording";
import { textIn } from "../rows/row-reader";
import { scanColumns, type RawTable } from "./scan-columns";

type ScanOptions = { table?: number; decimal?: "." | "," };

const MAX_LISTED = 20;

const lineOf = ({ reader, header, start }: Layout): number =>
  reader.lineAt(header.at(0)?.row.at ?? start);

function describe({ layout, rowCount }: RawTable, place: number): string {
  const title = layout.titles.map(textIn).findLast((text) => /\p{L}/u.test(text));
  const about = title ?? layout.names.filter(Boolean).join(", ");
  return `${place}: ${about ? `${quote(about)}, ` : ""}${counted(rowCount, "row")} at line ${lineOf(layout)}`;
}

/** Does a table only say where the next one was measured? */
const isAboutPlace = whether<{ first: RawTable; second: RawTable }>({
  "yes: one row about the place, above a longer table": ({ first, second }) => {
    const own = first.layout.names.filter((name) => !second.layout.names.includes(name));
    return first.rowCount === 1 && second.rowCount > 1 && own.some(namesPlace);
  },
});

/** The only table, or the one that `table` picks. */
function pickTable(top: Layout, { table, decimal }: ScanOptions): [RawTable, Note[]] {
  // In JSON, `table` has picked the key already.
  if (top.isAllData) return [scanColumns(top, decimal), []];
  const wanted = table ?? (top.isChosen ? 1 : undefined);
  const described: string[] = [];
  let layout: Layout | undefined = top;
  let first: RawTable | undefined;
  let place = 0;
  while (layout && place < (wanted ?? MAX_LISTED)) {
    const raw = scanColumns(layout, decimal);
    const isLast = raw.next === undefined;
    first ??= raw;
    place++;
    if (place === 1 && isLast && (wanted ?? 1) === 1) return [raw, []];
    if (place === wanted) return [raw, [{ kind: "oneTable", line: lineOf(layout) }]];
    if (place === 2 && isLast && !wanted && isAboutPlace({ first, second: raw }))
      return [raw, [{ kind: "place", line: lineOf(top) }]];
    if (place <= MAX_LISTED) described.push(describe(raw, place));
    layout = raw.next === undefined ? undefined : layout.next?.(raw.next);
  }
  const tables = `${layout ? "more than " : ""}${counted(place, "table")} (${described.join("; ")})`;
  const { name } = top.reader;
  if (wanted) throw choiceError(`${name}: there is no table ${wanted}. It has ${tables}.`);
  throw choiceError(`${name}: this holds ${tables}. Pick one, as in { table: 2 }.`);
}

/**
 * The table scanned again, if a number such as 1,234,567 shows the decimal mark that others such as
 * 12,345 need, and every number agrees with it.
 */
function withMarkShown(raw: RawTable): RawTable | undefined {
  const { columns, layout } = raw;
  const has = (mark: Mark): boolean => columns.some(({ marks }) => marks[mark]);
  const unread = columns.map(({ words }) => words.slice(0, 100).find(isPointGrouped)).find(Boolean);
  const example = columns.find(({ grouped }) => grouped)?.grouped ?? unread;
  if (example === undefined) return undefined;
  const decimal = readNumber(example)?.mark === "." ? "." : ",";
  // A sheet's stored numbers are spelled with a point, which never separates thousands.
  const isNeeded =
    decimal === "." ? has("either") : !layout.reader.storesValues && (unread ?? has("."));
  if (!isNeeded) return undefined;

  const settled = scanColumns(layout, decimal);
  const losesNumbers = settled.columns.some(({ words }, i) => {
    const before = new Set(columns[i].words);
    return words.some((word) => !before.has(word));
  });
  settled.notes.push({ kind: "thousands", decimal, example });
  return losesNumbers ? undefined : settled;
}

export function scanTable(first: Layout, options: ScanOptions): RawTable {
  const [picked, notes] = pickTable(first, options);
  const raw = options.decimal ? picked : (withMarkShown(picked) ?? picked);
  raw.notes.push(...notes);
  return raw;
}
