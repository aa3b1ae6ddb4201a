/** Workbooks: which sheet has the table. */
import { quote } from "../../common/check";
import { didYouMean } from "../../common/suggest";
import type { Input } from "../bytes/input";
import { choiceError } from "../notes/choice-error";
import type { RowReader } from "../rows/row-reader";
import { sheetRows } from "../rows/sheet";
import { openBook } from "./book";
import { bestOf, tableRank } from "./choice";
import type { Dialect, DialectOptions } from "./dialect";

/** The sheet that is asked for, or else the only one with a table that is not hidden. */
export function openWorkbook({ name, bytes }: Input, options: DialectOptions): Dialect {
  const { sheet, decimal = "." } = options;
  const book = openBook(name, bytes);
  const names = book.sheetNames;
  if (names.length === 0) throw new Error(`${name}: this is a workbook with no sheets.`);
  const all = names.map(quote).join(", ");
  const wanted =
    typeof sheet === "number"
      ? names[sheet - 1]
      : names.find((one) => one.trim() === sheet?.trim());
  if (sheet !== undefined && wanted === undefined) {
    const hint = typeof sheet === "string" ? didYouMean(sheet, names) : "";
    throw choiceError(`${name}: there is no sheet ${quote(sheet)}.${hint} The sheets are ${all}.`);
  }

  const { Sheets, Workbook } = book.read(wanted);
  const date1904 = Boolean(Workbook?.WBProps?.date1904);
  const spelling = { date1904, countsLeapDay: book.countsLeapDay, decimal };
  const rowsOf = (one: string): RowReader =>
    sheetRows(`${name}, sheet ${quote(one)}`, Sheets[one], spelling);
  if (wanted !== undefined || names.length === 1)
    return { reader: rowsOf(wanted ?? names[0]), notes: [] };

  const rankOf = (one: string): number => tableRank(rowsOf(one));
  const shown = names.filter(
    (one, i) => !Workbook?.Sheets?.[i]?.Hidden && !book.hidden.includes(one),
  );
  const shownTables = bestOf(shown, rankOf);
  const tables = shownTables.length > 0 ? shownTables : bestOf(names, rankOf);
  if (tables.length === 0)
    throw choiceError(
      `${name}: no sheet has a table. To read one of ${all} all the same, pass { sheet }.`,
    );
  if (tables.length > 1)
    throw choiceError(
      `${name}: ${tables.length} sheets have tables: ${tables.map(quote).join(", ")}. Pick one, as in { sheet: ${quote(tables[0])} }.`,
    );
  const others = names.filter((one) => one !== tables[0]);
  return { reader: rowsOf(tables[0]), notes: [{ kind: "sheet", name: tables[0], others }] };
}
