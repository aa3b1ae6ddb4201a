/** The rows of a workbook's sheet, as SheetJS gives it. */

import type * as Xlsx from "xlsx";
import { lazy, lazyModule } from "../../common/lazy";
import type { RowReader } from "./row-reader";

/** The copy that is bundled with Danfo. */
export const xlsx = lazy(() => lazyModule<typeof Xlsx>("xlsx", require.resolve("danfojs-node"))());

/** A few cells far apart can span more than any memory. */
const MAX_CELLS = 50_000_000;

function dateText(serial: number, date1904: boolean): string {
  const seconds = Math.round((serial - (date1904 ? 24107 : 25569)) * 86400);
  const [day, time] = new Date(seconds * 1000).toISOString().slice(0, 19).split("T");
  if (serial < 1) return time;
  return time === "00:00:00" ? day : `${day} ${time}`;
}

type Sheet = Xlsx.WorkSheet | undefined;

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

export function sheetRows(name: string, sheet: Sheet, spelling: Spelling): RowReader {
  const rows = (sheet?.["!data"] ?? []) as (Xlsx.CellObject | undefined)[][];
  let [width, end] = [0, 0];
  rows.forEach((cells, at) => {
    const used = cells.findLastIndex((cell) => cellText(cell, spelling) !== "") + 1;
    if (used > 0) [width, end] = [Math.max(width, used), at + 1];
  });
  return {
    name,
    style: "separated",
    isSheet: true,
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
