import { columnKey } from "../formats/cells/column-key";
import { CsvFile, type Offset } from "../formats/csv-file";
import { NumberReader } from "../formats/cells/numbers";
import { buildRow, FIELDS, type FieldSource, type Row } from "./row";
import { fromArray, type RowList } from "./row-list";
import { sourceOfFile } from "./source-of-rows";
import { withOneSpelling } from "./spellings";

/** Where each of `FIELDS` stands in the file. */
function locateFields(file: CsvFile): number[] {
  const indexOf = new Map(file.columns.map(({ name, index }) => [columnKey(name), index]));
  const missing = FIELDS.filter((field) => !indexOf.has(field));
  if (missing.length > 0) {
    const columns = missing.length === 1 ? "column" : "columns";
    file.fail(
      file.layout.start,
      undefined,
      `the header is missing the ${columns} ${missing.join(", ")}`,
    );
  }
  return FIELDS.map((field) => indexOf.get(field)!);
}

/**
 * Reads an emissions file as a linked list, in the file's order. A header with no rows gives null.
 * The file may have been saved by a spreadsheet: other encodings, separators and decimal commas work.
 *
 * @throws If the file is broken or ambiguous, naming the line, the column and the cause.
 * @example listlen(readCsvLines("some-ghg-emissions.csv")) // 6355
 */
export function readCsvLines(path: string): RowList {
  const file = new CsvFile(path, FIELDS);
  const positions = locateFields(file);
  const numbers = new NumberReader(file);

  // One source that moves from row to row, so that a large file does not make one for each.
  let current: string[] = [];
  let offset: Offset = 0;
  const source: FieldSource = {
    text: (field) => current[positions[field]].trim(),
    number: (field) => numbers.read(current[positions[field]], offset, positions[field]),
    fail: (field, cause) => file.fail(offset, positions[field], cause),
  };

  const origin = sourceOfFile(path);
  const rows: Row[] = [];
  file.forEachUntrimmedRow((fields, at) => {
    // A name is the same for many rows running, and they can share one string.
    if (fields[positions[0]] === current[positions[0]])
      fields[positions[0]] = current[positions[0]];
    current = fields;
    offset = at;
    rows.push(buildRow(source, origin));
  });
  numbers.finish();
  return fromArray(withOneSpelling(rows));
}
