/** Stage 4: the cells of one table, out of a file or sheet that may hold several. */
import { quote } from "../../common/check";
import { isPointGrouped, readNumber, type Mark } from "../cells/numbers";
import type { Layout } from "../layout/sniff-layout";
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

/** The only table, or the one that `table` picks. */
function pickTable(first: Layout, { table, decimal }: ScanOptions): [RawTable, isAlone: boolean] {
  const wanted = table ?? (first.isChosen ? 1 : undefined);
  const described: string[] = [];
  let layout: Layout | undefined = first;
  let place = 0;
  while (layout && place < (wanted ?? MAX_LISTED)) {
    const raw = scanColumns(layout, decimal);
    const isAlone = ++place === 1 && raw.next === undefined;
    if (place === wanted || (isAlone && wanted === undefined)) return [raw, isAlone];
    if (place <= MAX_LISTED) described.push(describe(raw, place));
    layout = raw.next === undefined ? undefined : layout.next?.(raw.next);
  }
  const tables = `${layout ? "more than " : ""}${counted(place, "table")} (${described.join("; ")})`;
  const { name } = first.reader;
  if (wanted) throw new Error(`${name}: there is no table ${wanted}. It has ${tables}.`);
  throw new Error(`${name}: this holds ${tables}. Pick one, as in { table: 2 }.`);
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
  const isNeeded = decimal === "." ? has("either") : !layout.reader.isSheet && (unread ?? has("."));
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
  const [picked, isAlone] = pickTable(first, options);
  const raw = options.decimal ? picked : (withMarkShown(picked) ?? picked);
  if (!isAlone) raw.notes.push({ kind: "oneTable", line: lineOf(raw.layout) });
  return raw;
}
