/** The rows of a workbook's sheet, as SheetJS gives it. */
import type * as Xlsx from "xlsx";
import { lazy, lazyModule } from "../../common/lazy";
import { LIMITS, pastLimit } from "../bytes/limits";
import type { RowReader } from "./row-reader";

/** The copy that is bundled with Danfo. */
export const xlsx = lazy(() => lazyModule<typeof Xlsx>("xlsx", require.resolve("danfojs-node"))());

type Sheet = Xlsx.WorkSheet | undefined;

interface Spelling {
  date1904: boolean;
  /** Whether dates before 1900 count the 29 February that Excel gives that year. */
  countsLeapDay: boolean;
  /** The decimal mark that the text will be read with. */
  decimal: string;
}

/** The days from a workbook's day 0 to 1970, and from the year 1 to day 0. */
const [TO_1970, TO_1970_FROM_1904, FROM_YEAR_1] = [25569, 24107, 693_593];

const isoText = (days: number): string[] =>
  new Date(Math.round(days * 86400) * 1000).toISOString().slice(0, 19).split("T");

/** As pandas reads a date, or a time of day. */
function dateText(serial: number, { date1904, countsLeapDay }: Spelling): string {
  const isBeforeLeapDay = !date1904 && serial < 60 && (serial > 0 || countsLeapDay);
  const days = serial + Number(isBeforeLeapDay) - (date1904 ? TO_1970_FROM_1904 : TO_1970);
  const [day, time] = isoText(days);
  if (serial >= 0 && serial < 1) return time;
  return time === "00:00:00" ? day : `${day} ${time}`;
}

/** As pandas shows a duration: "1 days 12:00:00". */
function durationText(serial: number): string {
  const days = Math.floor(Math.round(serial * 86400) / 86400);
  return `${days} days ${days < 0 ? "+" : ""}${isoText(serial)[1]}`;
}

function numberText(value: number, format: unknown, spelling: Spelling): string {
  const formats = xlsx().SSF as { is_date(format: string): boolean };
  const mayBeDate = typeof format === "string" && format !== "General";
  if (!mayBeDate || !(value > -FROM_YEAR_1 && value < 2_900_000) || !formats.is_date(format))
    return String(value).replace(".", spelling.decimal);
  return /\[(h+|m+|s+)\]/i.test(format) ? durationText(value) : dateText(value, spelling);
}

/** A cell as text that reads back as its value. */
function cellText(cell: Xlsx.CellObject | undefined, spelling: Spelling): string {
  if (cell?.f !== undefined && (cell.v === undefined || cell.t === "z")) return "#UNCALCULATED!";
  if (cell?.v === undefined || cell.t === "z") return "";
  if (cell.t === "e") return xlsx().utils.format_cell(cell);
  if (typeof cell.v === "number") return numberText(cell.v, cell.z, spelling);
  const lines = String(cell.v)
    .normalize("NFC")
    .split(/[\r\n]/);
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join(" ");
}

export function sheetRows(name: string, sheet: Sheet, spelling: Spelling): RowReader {
  const rows = (sheet?.["!data"] ?? []) as (Xlsx.CellObject | undefined)[][];
  // A few cells far apart can span more than any memory.
  const checkSpan = (isWithin: boolean): void => {
    if (!isWithin)
      throw new Error(`${name}: the sheet spans ${pastLimit("cells", LIMITS.sparseCells)}.`);
  };
  checkSpan(rows.length <= LIMITS.sparseCells);
  let [width, end] = [0, 0];
  rows.forEach((cells, at) => {
    checkSpan(cells.length <= LIMITS.columns);
    const used = cells.findLastIndex((cell) => cellText(cell, spelling) !== "") + 1;
    if (used > 0) [width, end] = [Math.max(width, used), at + 1];
  });
  return {
    name,
    style: "separated",
    storesValues: true,
    separator: ",",
    start: 0,
    end,
    read(from, visit) {
      checkSpan(width * end <= LIMITS.sparseCells);
      for (let at = from; at < end; at++) {
        const cells = Array.from({ length: width }, (_, i) => cellText(rows[at]?.[i], spelling));
        if (!visit({ cells, at, end: at + 1 })) return;
      }
    },
    textOf: ({ cells }) => cells.join(","),
    lineAt: (at) => at + 1,
    unmerged({ cells, at }) {
      const merges = (sheet?.["!merges"] ?? []).filter(({ s, e }) => s.r === at && e.c > s.c);
      const firstOf = (i: number): number =>
        merges.find(({ s, e }) => s.c <= i && i <= e.c)?.s.c ?? i;
      return merges.length > 0 ? cells.map((_, i) => cells[firstOf(i)]) : undefined;
    },
  };
}
