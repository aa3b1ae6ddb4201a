import { checkBoolean, checkText } from "../../common/check";
import { csvText } from "../../common/csv-text";
import { writeWhole } from "../../common/files";
import { isDate, isMissing, type Cell } from "../core/column";
import { optional, readOptions } from "../core/options";
import type { Table } from "../core/table";
import { writeDate } from "./dates";
import { labelsToColumn } from "./structure";

function textOf(cell: Cell): string {
  if (isMissing(cell)) return "";
  return typeof cell === "object" && isDate(cell) ? writeDate(cell) : String(cell);
}

/** The text, or with `filePath` nothing. Row labels are written if a verb made them of data. */
export function toCSV(table: Table, options?: unknown): string | undefined {
  const { filePath, sep, header, index, raw } = readOptions(options, {
    filePath: optional<string>(),
    sep: ",",
    header: true,
    index: table.labels.origin.isData === true,
    raw: false,
    // These two are for Danfo in a browser, and it ignores them here.
    fileName: optional<unknown>(),
    download: optional<unknown>(),
  });
  for (const [name, value] of Object.entries({ header, index, raw })) checkBoolean(name, value);
  const written = index ? labelsToColumn(table) : table;
  const rows = Array.from({ length: table.length }, (_, row) => written.row(row).map(textOf));
  const text = csvText(header ? [written.names, ...rows] : rows, { separator: sep, raw });
  if (filePath === undefined) return text;
  checkText("filePath", filePath);
  writeWhole(filePath.endsWith(".csv") ? filePath : `${filePath}.csv`, text);
  return undefined;
}
