/** Excel workbooks, read by SheetJS. */
import { createRequire } from "node:module";
import type * as Fflate from "fflate";
import type * as Xlsx from "xlsx";
import { messageOf, quote } from "../../common/check";
import { lazy, lazyModule } from "../../common/lazy";
import { didYouMean } from "../../common/suggest";
import { filledCount } from "../cells/cell";
import { sampleRows, type Grid } from "../rows/row-reader";
import { findHead } from "../layout/find-head";
import type { ReadFrameOptions } from "../read-options";
import { unzip } from "../bytes/unpack";
import { listed } from "../notes/wording";

const fflate = lazyModule<typeof Fflate>("fflate");
/** The copy that is bundled with Danfo. */
const xlsx = lazy(() => createRequire(require.resolve("danfojs-node"))("xlsx") as typeof Xlsx);

/** A few cells far apart can span more than any memory. */
const MAX_CELLS = 50_000_000;

function dateText(serial: number, date1904: boolean): string {
  const seconds = Math.round((serial - (date1904 ? 24107 : 25569)) * 86400);
  const [day, time] = new Date(seconds * 1000).toISOString().slice(0, 19).split("T");
  if (serial < 1) return time;
  return time === "00:00:00" ? day : `${day} ${time}`;
}

interface Spelling {
  date1904: boolean;
  /** The decimal mark that the text will be read with. */
  decimal: string;
}

/** A cell as text that reads back as its value. */
function cellText(cell: Xlsx.CellObject | undefined, { date1904, decimal }: Spelling): string {
  if (cell?.f !== undefined && (cell.v === undefined || cell.t === "z")) return "#UNCALCULATED!";
  if (cell?.v === undefined || cell.t === "z") return "";
  if (cell.t === "e") return xlsx().utils.format_cell(cell);
  const formats = xlsx().SSF as { is_date(format: unknown): boolean };
  const isDate =
    typeof cell.v === "number" &&
    cell.v >= 0 &&
    cell.v < 2_900_000 &&
    cell.z &&
    cell.z !== "General" &&
    formats.is_date(cell.z);
  if (isDate) return dateText(cell.v as number, date1904);
  return typeof cell.v === "string"
    ? cell.v
        .normalize("NFC")
        .replace(/\s*[\r\n]\s*/g, " ")
        .trim()
    : String(cell.v).replace(".", decimal);
}

function gridOf(name: string, sheet: Xlsx.WorkSheet | undefined, spelling: Spelling): Grid {
  const rows = (sheet?.["!data"] ?? []) as (Xlsx.CellObject | undefined)[][];
  let [width, end] = [0, 0];
  rows.forEach((cells, at) => {
    const used = cells.findLastIndex((cell) => cellText(cell, spelling) !== "") + 1;
    if (used > 0) [width, end] = [Math.max(width, used), at + 1];
  });
  return {
    name,
    kind: "sheet",
    separator: ",",
    start: 0,
    end,
    read(from, visit) {
      if (width * end > MAX_CELLS)
        throw new Error(`${name}: the sheet spans more cells than the limit of 50 million.`);
      for (let at = from; at < end; at++) {
        const cells = Array.from({ length: width }, (_, i) => cellText(rows[at]?.[i], spelling));
        if (!visit({ cells, at, end: at + 1 })) return;
      }
    },
    textOf: ({ cells }) => cells.join(","),
    lineAt: (at) => at + 1,
  };
}

/** 2 for a table with figures, 1 for one of text alone, and 0 for notes or nothing. */
function tableRank(grid: Grid): number {
  const head = findHead(grid, sampleRows(grid, 0));
  if (!head) return 0;
  const rows = head.shape.rows.filter(({ cells }) => filledCount(cells) > 1);
  if (rows.length === 0) return head.shape.figureColumns.length > 0 ? 1 : 0;
  return head.shape.figureColumns.length > 0 && (head.names.length > 0 || rows.length > 2) ? 2 : 1;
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
export function openSheet(
  name: string,
  bytes: Buffer,
  { sheet, decimal = "." }: ReadFrameOptions,
  notes: string[],
): Grid {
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
  const grid = (one: string): Grid =>
    gridOf(`${name}, sheet ${quote(one)}`, book.Sheets[one], spelling);
  if (wanted !== undefined || names.length === 1) return grid(wanted ?? names[0]);
  const ranks = names.map((one) => tableRank(grid(one)));
  const tables = names.filter((_, i) => ranks[i] === Math.max(1, ...ranks));
  if (tables.length === 0)
    throw new Error(
      `${name}: no sheet has a table. To read one of ${all} all the same, pass { sheet }.`,
    );
  if (tables.length > 1)
    throw new Error(
      `${name}: ${tables.length} sheets have tables: ${tables.map(quote).join(", ")}. Pick one, as in { sheet: ${quote(tables[0])} }.`,
    );
  const others = names.filter((one) => one !== tables[0]).map(quote);
  notes.push(
    `The sheet ${quote(tables[0])} was read, and ${listed(others)} left out. { sheet } picks another.`,
  );
  return grid(tables[0]);
}
