/** Stage 3 for `readCsvLines` and `mergeCsv`: one row of names, under any titles. */
import { isBlank } from "../cells/line";
import { commonest } from "../guesses/rules";
import { sampleRows, type RowReader } from "../rows/row-reader";
import { headUnder } from "./find-head";
import { refuseTwins, joinNames } from "./names";
import { findPlainHeader } from "./plain-header";
import type { Layout } from "./sniff-layout";

/** `expected` holds column keys that help to find the header under a title. */
export function strictLayout(reader: RowReader, expected: readonly string[] = []): Layout {
  const rows = sampleRows(reader, reader.start);
  const row = findPlainHeader(rows, expected);
  if (!row) throw new Error(`${reader.name}: the file is empty. It needs a header row.`);
  const head = { ...headUnder(reader, rows, [row]), header: [{ row, cells: row.cells }] };
  const below = rows.filter(({ at, cells }) => at > row.at && !isBlank(cells));
  const widths = below.map(({ cells }) => cells.length);
  const width = Math.max(row.cells.length, commonest(widths, row.cells.length));
  const { names } = joinNames(reader, head, width);
  // pandas and R write row labels in a first column that has no name.
  if (names[0] === "" && below[0]?.cells[0]) names[0] = "unnamed";
  refuseTwins(reader, head, names);
  reader.names = names;
  return { ...head, reader, names, notes: [], isStrict: true };
}
