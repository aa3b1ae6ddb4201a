import { basename } from "node:path";
import { readInput } from "../common/files";
import { withSource } from "../common/source";
import { frameFromColumns, type DataFrame } from "../frames/frame";
import { chooseGrid } from "./dialect/separator";
import { csvAsUtf8 } from "./bytes/decode";
import type { Grid } from "./rows/row-reader";
import { withNotes } from "./notes-of";
import { readColumns } from "./columns/type-columns";
import { checkReadOptions, type ReadFrameOptions } from "./read-options";
import { shippedSource } from "./sample-file";
import { gunzip, isGzip, isZip } from "./bytes/unpack";
import { openSheet } from "./dialect/workbook";

function openGrid(name: string, bytes: Buffer, options: ReadFrameOptions, notes: string[]): Grid {
  const { sheet, separator } = options;
  if (isZip(bytes)) {
    if (separator !== undefined)
      throw new Error(`${name}: this is a workbook, so it has no separator.`);
    return openSheet(name, bytes, options, notes);
  }
  const text = csvAsUtf8(isGzip(bytes) ? gunzip(name, bytes) : bytes, name);
  if (sheet !== undefined)
    throw new Error(
      `${name}: this is not a workbook, so it has no sheets. For one of several tables, pass { table }.`,
    );
  return chooseGrid(name, text, separator);
}

/** `name` is for messages, and `credit` for charts. `earlier` holds notes on where the bytes came from. */
export function frameOfBytes(
  bytes: Buffer,
  {
    name,
    credit,
    notes: earlier = [],
  }: { name: string; credit: string; notes?: readonly string[] },
  options: ReadFrameOptions,
): DataFrame {
  const opening = [...earlier];
  const { names, columns, notes } = readColumns(openGrid(name, bytes, options, opening), options);
  const shipped = shippedSource(bytes.length, () => bytes);
  const source = { ...shipped, credit: options.source ?? shipped?.credit ?? credit };
  return withNotes(withSource(frameFromColumns(names, columns), source), [...opening, ...notes]);
}

/**
 * Reads a table as its publisher serves it: CSV, text lined up with spaces, or an .xlsx workbook.
 * Titles, units and footers are skipped, and marks such as `***` and −999 become NaN. Columns of
 * numbers become numbers, and the others stay text. `notesOf` tells what was decided.
 *
 * @throws If the file is broken or ambiguous, naming the line, the cause and any option that settles it.
 * @example readFrame(sampleFile("co2.txt")).columns // ["year", "co2", "growth"]
 */
export function readFrame(path: string, options: ReadFrameOptions = {}): DataFrame {
  checkReadOptions(options);
  return frameOfBytes(readInput(path), { name: path, credit: basename(path) }, options);
}
