/** A row that is not plainly data is held back, until what follows it shows what it was. */
import { filledCount, firstFilled, isMostlyNumbers } from "../cells/line";
import { isRemark, isTotalsLabel } from "../cells/phrases";
import { wordsOverNumbers } from "../layout/shape";
import { isContent, textIn, type Row } from "../rows/row-reader";
import { startsTable } from "./next-table";
import type { Pattern } from "./pattern";
import type { Held, RowKind, RowStyle } from "./row-style";

/** The next row of data, the end of the file, or more held rows than there is room for. */
export type Sequel = Row | "end" | "more";

/** Where the footer starts, or -1. */
function findFooter(style: RowStyle, held: readonly Held[], kinds: readonly RowKind[]): number {
  const [{ table }] = held;
  const lastRow = held.findLastIndex(
    ({ row, cells }) => isContent(row) && isMostlyNumbers(cells) && style.isRow(table, cells),
  );
  const lastProse = held.findLastIndex(
    ({ text, cells }) => isRemark(text) || wordsOverNumbers(cells, table.shape) > 0,
  );
  return held.findIndex((line, i) => {
    if (i <= lastRow || isTotalsLabel(firstFilled(line.cells))) return false;
    const isAboveProse = i < lastProse;
    if (kinds[i] === "comment") {
      const next = held[kinds.indexOf("data", i)];
      if (!next) return true;
      return !table.isSparse(next.row) && !style.isBroken({ ...next, isApart: true, isAboveProse });
    }
    const isApart =
      kinds[i - 1] === "comment" || (kinds[i - 1] === "blank" && !table.isDoubleSpaced);
    return kinds[i] === "data" && style.startsFooter({ ...line, isApart, isAboveProse });
  });
}

/** What each row is. If there are fewer kinds than rows, another table starts where they end. */
export function judgeHeld(table: Pattern, style: RowStyle, rows: Row[], then: Sequel): RowKind[] {
  const lead = rows.findIndex((row) => !table.isSparse(row));
  if (lead < 0) return rows.map(() => "data");
  const held = rows.map((row): Held => {
    return { table, row, cells: row.cells, text: textIn(row), fits: table.fits(row.cells) };
  });
  const kinds = held.map((one) => style.kindOf(one) ?? "data");

  // A title padded with separators looks like a row with no numbers, until a header follows it.
  const isTitled = lead > 0 && filledCount(rows[lead - 1].cells) === 1 && isContent(rows[lead]);
  const from = isTitled ? lead - 1 : lead;
  const written = rows.filter((_, i) => i >= from && kinds[i] !== "blank");
  const isOnlyComments = kinds.slice(from).every((kind) => kind === "blank" || kind === "comment");
  const next = typeof then === "string" ? undefined : then;
  if (startsTable({ table, style, held: rows.slice(from), written, isOnlyComments, next }))
    return kinds.slice(0, from);

  const repeats = kinds.includes("header");
  const footer = then === "end" ? findFooter(style, held, kinds) : -1;
  return kinds.map((kind, i) => {
    if (kind === "blank") return kind;
    if (repeats && table.repeatsBanner(rows[i])) return "header";
    return footer >= 0 && i >= footer ? "footer" : kind;
  });
}
