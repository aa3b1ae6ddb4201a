import { checkBoolean, checkText, quote } from "../../common/check";
import { csvText } from "../../common/csv-text";
import { writeWhole } from "../../common/files";
import { isDate, isMissing, type Cell } from "../core/column";
import { optional, readOptions } from "../core/options";
import type { Table } from "../core/table";
import { warn } from "../core/warn";
import { writeDate } from "../dates/write";
import { labelsToColumn } from "./structure";

function textOf(cell: Cell): string {
  if (isMissing(cell)) return "";
  return typeof cell === "object" && isDate(cell) ? writeDate(cell) : String(cell);
}

/** Labels that a verb made of data are written. Those that `setIndex` took from a column are not. */
function writesLabels({ labels, labelName }: Table): boolean {
  if (labels.origin.isData) return true;
  if (labelName !== undefined) {
    warn(
      `toCSV leaves out the row labels, ${quote(labelName)}. Pass { index: true } to write them, or { index: false } if you do not want them.`,
    );
  }
  return false;
}

/** The text, or with `filePath` nothing. */
export function toCSV(table: Table, options?: unknown): string | undefined {
  const {
    filePath,
    sep,
    header,
    index = writesLabels(table),
    raw,
  } = readOptions(options, {
    filePath: optional<string>(),
    sep: ",",
    header: true,
    index: optional<boolean>(),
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
