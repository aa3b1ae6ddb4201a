import {
  checkArray,
  checkBoolean,
  checkInteger,
  checkNotEmpty,
  checkOneOf,
  checkOptions,
  checkText,
  reject,
} from "../common/check";
import { hasTwins } from "./cells/column-key";
import { missingValues, type MissingOption } from "./columns/missing-option";

export interface ReadFrameOptions {
  /**
   * The values that stand for a missing value, such as `[-999, "x"]`, or those of single columns, such as
   * `{ sdev: -9.99 }`. They replace the guess, so `[]` keeps every number. Default: guessed.
   */
  missing?: MissingOption;
  /**
   * The line with the names, counted from 1, or several lines to join. `false` says that there is
   * none, and `true` that it is the first. Default: guessed.
   */
  header?: number | readonly number[] | boolean;
  /** A name for each column, in place of the file's. Default: the file's, or `column 1` and so on. */
  names?: readonly string[];
  /** What stands between the fields. `" "` is any run of spaces, and `"  "` two or more. Default: guessed. */
  separator?: string;
  /** How many characters each field has, for text in which they touch. Default: guessed. */
  widths?: readonly number[];
  /** The decimal mark. The other one then separates thousands. Default: whichever the file shows. */
  decimal?: "." | ",";
  /** Which table to read, counted from 1, if the file or sheet has several. */
  table?: number;
  /** A workbook's sheet, by its name or counted from 1. Default: the only one with a table. */
  sheet?: string | number;
  /** A file in a zip archive, by its name. Default: the only one with a table. */
  file?: string;
  /** Columns to keep as text, whatever they hold. Default: none. */
  text?: readonly string[];
  /** Accept a last row labelled "Total". Default: false, because sums would count it twice. */
  keepTotals?: boolean;
  /** The credit under charts of this frame. Default: the file's name. */
  source?: string;
}

/** A check for each option, which is made if it is given. */
const CHECKS: {
  [K in keyof ReadFrameOptions]-?: (value: NonNullable<ReadFrameOptions[K]>) => void;
} = {
  missing(missing) {
    for (const value of missingValues(missing))
      if (typeof value !== "string" && !Number.isFinite(value))
        reject("Each value in missing", "a number or text", value);
  },
  header(header) {
    if (typeof header === "boolean") return;
    const lines = [header].flat();
    const rise = lines.every((line, i) => Number.isSafeInteger(line) && line > (lines[i - 1] ?? 0));
    const allowed =
      "a line's number (the first is 1), several in rising order, or false for no header";
    if (lines.length === 0 || !rise) reject("header", allowed, header);
  },
  names(names) {
    checkArray("names", names, "names");
    names.forEach((name, i) => checkText(`names[${i}]`, name));
    if (hasTwins(names)) reject("names", "all different", names);
  },
  separator(separator) {
    if (typeof separator !== "string" || !/^[^"\r\n]+$/.test(separator))
      reject("separator", 'text such as ";", or " " for runs of spaces', separator);
  },
  widths(widths) {
    checkNotEmpty("widths", widths, "number");
    widths.forEach((width, i) => checkInteger(`widths[${i}]`, width, { min: 1 }));
  },
  file: (file) => checkText("file", file),
  decimal: (decimal) => checkOneOf("decimal", decimal, [".", ","]),
  table: (table) => checkInteger("table", table, { min: 1 }),
  sheet: (sheet) =>
    typeof sheet === "number"
      ? checkInteger("sheet", sheet, { min: 1 })
      : checkText("sheet", sheet),
  text: (text) => checkArray("text", text, "column names"),
  keepTotals: (keepTotals) => checkBoolean("keepTotals", keepTotals),
  source: (source) => checkText("source", source),
};

/** `others` are the names of the caller's own options. */
export function checkReadOptions(options: ReadFrameOptions, others: readonly string[] = []): void {
  checkOptions(options, [...Object.keys(CHECKS), ...others]);
  for (const name of Object.keys(CHECKS) as (keyof ReadFrameOptions)[])
    if (options[name] !== undefined) CHECKS[name](options[name] as never);
  if (options.widths && options.separator)
    throw new Error("Pass widths or separator, but not both.");
}
