/** Excel workbooks: which sheet has the table. */
import type * as Fflate from "fflate";
import type * as Xlsx from "xlsx";
import { messageOf, quote } from "../../common/check";
import { lazyModule } from "../../common/lazy";
import { didYouMean } from "../../common/suggest";
import type { Input } from "../bytes/input";
import { unzip } from "../bytes/unpack";
import { filledCount } from "../cells/line";
import { findHead } from "../layout/find-head";
import { listed } from "../notes/wording";
import { sampleRows, type RowReader } from "../rows/row-reader";
import { sheetRows, xlsx } from "../rows/sheet";
import type { Dialect, DialectOptions } from "./dialect";

const fflate = lazyModule<typeof Fflate>("fflate");

/** 2 for a table with numbers, 1 for one of text alone, and 0 for notes or nothing. */
function tableRank(reader: RowReader): number {
  const head = findHead(reader, sampleRows(reader, 0));
  if (!head) return 0;
  const rows = head.shape.rows.filter(({ cells }) => filledCount(cells) > 1);
  if (rows.length === 0) return head.shape.numberColumns.length > 0 ? 1 : 0;
  return head.shape.numberColumns.length > 0 && (head.header.length > 0 || rows.length > 2) ? 2 : 1;
}

function open(name: string, bytes: Buffer, options: Xlsx.ParsingOptions): Xlsx.WorkBook {
  try {
    return xlsx().read(bytes, {
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
      WTF: false,
      ...options,
    });
  } catch (error) {
    throw new Error(`${name}: this is a workbook that is damaged (${messageOf(error)}).`, {
      cause: error,
    });
  }
}

/** The sheet that is asked for, or else the only one with a table. */
export function openWorkbook({ name, bytes }: Input, options: DialectOptions): Dialect {
  const { sheet, separator, decimal = "." } = options;
  if (separator !== undefined)
    throw new Error(`${name}: this is a workbook, so it has no separator.`);
  const files = unzip(name, bytes);
  if (!Object.hasOwn(files, "xl/workbook.xml")) {
    const inside = listed(Object.keys(files).map(quote));
    throw new Error(
      `${name}: this is a zip archive, but not an .xlsx workbook. It holds ${inside || "nothing"}. Unpack it, or save it as .xlsx or CSV.`,
    );
  }
  // SheetJS unpacks with no limit, so it is given only what has been measured.
  const checked = Buffer.from(fflate().zipSync(files, { level: 0 }));
  const names = open(name, checked, { bookSheets: true }).SheetNames ?? [];
  const all = names.map(quote).join(", ");
  const wanted =
    typeof sheet === "number"
      ? names[sheet - 1]
      : names.find((one) => one.trim() === sheet?.trim());
  if (sheet !== undefined && wanted === undefined) {
    const hint = typeof sheet === "string" ? didYouMean(sheet, names) : "";
    throw new Error(`${name}: there is no sheet ${quote(sheet)}.${hint} The sheets are ${all}.`);
  }

  const book = open(name, checked, wanted === undefined ? {} : { sheets: wanted });
  const spelling = { date1904: Boolean(book.Workbook?.WBProps?.date1904), decimal };
  const rowsOf = (one: string): RowReader =>
    sheetRows(`${name}, sheet ${quote(one)}`, book.Sheets[one], spelling);
  if (wanted !== undefined || names.length === 1)
    return { reader: rowsOf(wanted ?? names[0]), notes: [] };
  const ranks = names.map((one) => tableRank(rowsOf(one)));
  const tables = names.filter((_, i) => ranks[i] === Math.max(1, ...ranks));
  if (tables.length === 0)
    throw new Error(
      `${name}: no sheet has a table. To read one of ${all} all the same, pass { sheet }.`,
    );
  if (tables.length > 1)
    throw new Error(
      `${name}: ${tables.length} sheets have tables: ${tables.map(quote).join(", ")}. Pick one, as in { sheet: ${quote(tables[0])} }.`,
    );
  const others = names.filter((one) => one !== tables[0]);
  return { reader: rowsOf(tables[0]), notes: [{ kind: "sheet", name: tables[0], others }] };
}
