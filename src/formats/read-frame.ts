import { withSource } from "../common/source";
import { frameFromColumns, type DataFrame } from "../frames/frame";
import { fileInput, type Input } from "./bytes/input";
import { unpack } from "./bytes/unpack";
import { missingValues } from "./columns/missing-option";
import { typeColumns } from "./columns/type-columns";
import { sniffDialect } from "./dialect/sniff-dialect";
import { sniffLayout } from "./layout/sniff-layout";
import { withNotes } from "./notes-of";
import { checkReadOptions, type ReadFrameOptions } from "./read-options";
import { scanTable } from "./scan/scan-table";

/** The five stages, from bytes to columns. Each has a folder, and gets only its own options. */
export function frameOf(input: Input, options: ReadFrameOptions): DataFrame {
  const { separator, widths, sheet, file, table, decimal } = options;
  const { header, names, missing, text, keepTotals } = options;
  const content = unpack(input);
  const dialect = sniffDialect(content, { separator, widths, sheet, file, table, decimal });
  const layout = sniffLayout(dialect.reader, { header, names, missing: missingValues(missing) });
  const raw = scanTable(layout, { table, decimal });
  const typed = typeColumns(raw, { names, missing, text, keepTotals });

  const source = { ...input.source, credit: options.source ?? input.source.credit };
  const notes = [content, dialect, raw.layout, raw, typed].flatMap((stage) => stage.notes);
  return withNotes(withSource(frameFromColumns(typed.names, typed.columns), source), notes);
}

/**
 * Reads a table as its publisher serves it: CSV, text lined up with spaces, a workbook (.xlsx, .xls
 * or .ods) or JSON, also gzipped or in a zip. Titles, units and footers are skipped, and signs such
 * as `***` and −999 become NaN. Columns of numbers become numbers, and the others stay text.
 * `notesOf` tells what was decided.
 *
 * @throws If the file is broken or ambiguous, naming the line, the cause and any option that settles it.
 * @example readFrame(sampleFile("co2.txt")).columns // ["year", "co2", "growth"]
 */
export function readFrame(path: string, options: ReadFrameOptions = {}): DataFrame {
  checkReadOptions(options);
  return frameOf(fileInput(path), options);
}
