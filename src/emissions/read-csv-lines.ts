import { fileInput } from "../formats/bytes/input";
import { columnKey } from "../formats/cells/column-key";
import type { Cells } from "../formats/cells/line";

import { openCsv } from "../formats/dialect/separator";
import type { Layout } from "../formats/layout/sniff-layout";
import { strictLayout } from "../formats/layout/strict-layout";
import { failAt, type Offset } from "../formats/rows/row-reader";
import { failInColumn, scanRows } from "../formats/scan/scan-rows";
import { NumberReader } from "./number-reader";
import { buildRow, FIELDS, type FieldSource, type Row } from "./row";
import { fromArray, type RowList } from "./row-list";
import { sourceOfFile } from "./source-of-rows";
import { withOneSpelling } from "./spellings";

/** Where each of `FIELDS` stands in the file. */
function locateFields({ reader, header, names }: Layout): number[] {
  const keys = names.map(columnKey);
  const missing = FIELDS.filter((field) => !keys.includes(field));
  if (missing.length > 0) {
    const columns = `${missing.length === 1 ? "column" : "columns"} ${missing.join(", ")}`;
    failAt(reader, header[0].row.at, undefined, `the header is missing the ${columns}`);
  }
  return FIELDS.map((field) => keys.indexOf(field));
}

/**
 * Reads an emissions file as a linked list, in the file's order. A header with no rows gives null.
 * The file may have been saved by a spreadsheet: other encodings, separators and decimal commas work.
 * Titles, comments and footers are skipped.
 *
 * @throws If the file is broken or ambiguous, naming the line, the column and the cause.
 * @example listlen(readCsvLines("some-ghg-emissions.csv")) // 6355
 */
export function readCsvLines(path: string): RowList {
  const layout = strictLayout(openCsv(fileInput(path)), FIELDS);
  const positions = locateFields(layout);
  const [country, year] = positions;
  const numbers = new NumberReader((at, index, cause) => failInColumn(layout, at, index, cause));

  // One source that moves from row to row, so that a large file does not make one for each.
  let current: Cells = [];
  let offset: Offset = 0;
  let name = "";
  const source: FieldSource = {
    text: (field) => (field === 0 ? name : current[positions[field]].trim()),
    number: (field) => numbers.read(current[positions[field]], offset, positions[field]),
    fail: (field, cause) => failInColumn(layout, offset, positions[field], cause),
  };

  const origin = sourceOfFile(path);
  const rows: Row[] = [];
  scanRows(layout, {
    insists: (cells) => cells.length >= FIELDS.length && /^-?\d/.test(cells[year]),
    add(cells, at) {
      // A name is the same for many rows running, and they can share one string.
      if (cells[country] !== name) name = cells[country].trim();
      current = cells;
      offset = at;
      rows.push(buildRow(source, origin));
    },
  });
  numbers.finish(layout.reader.separator);
  return fromArray(withOneSpelling(rows));
}
