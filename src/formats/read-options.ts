import {
  checkArray,
  checkBoolean,
  checkInteger,
  checkOneOf,
  checkOptions,
  checkText,
  reject,
} from "../common/check";
import { isWord } from "./cells/cell";
import { hasTwins } from "./layout/separated-header";

type Missing = number | string | readonly (number | string)[];

export interface ReadFrameOptions {
  /**
   * The values that stand for a gap, such as `[-999, "x"]`, or those of single columns, such as
   * `{ sdev: -9.99 }`. They replace the guess, so `[]` keeps every number. Default: guessed.
   */
  missing?: Missing | Readonly<Record<string, Missing>>;
  /**
   * The line with the names, counted from 1, or several lines to join. `false` says that there is
   * none, and `true` that it is the first. Default: guessed.
   */
  header?: number | readonly number[] | boolean;
  /** A name for each column, in place of the file's. Default: the file's, or `column 1` and so on. */
  names?: readonly string[];
  /** What stands between the fields. `" "` is any run of spaces, and `"  "` two or more. Default: guessed. */
  separator?: string;
  /** The decimal mark. The other one then separates thousands. Default: whichever the file shows. */
  decimal?: "." | ",";
  /** Which table to read, counted from 1, if the file or sheet has several. */
  table?: number;
  /** A workbook's sheet, by its name or counted from 1. Default: the only one with a table. */
  sheet?: string | number;
  /** Columns to keep as text, whatever they hold. Default: none. */
  text?: readonly string[];
  /** Accept a last row labelled "Total". Default: false, because sums would count it twice. */
  keepTotals?: boolean;
  /** The credit under charts of this frame. Default: the file's name. */
  source?: string;
}

const KNOWN = [
  "missing",
  "header",
  "names",
  "separator",
  "decimal",
  "table",
  "sheet",
  "text",
  "keepTotals",
  "source",
];

export const isByColumn = (
  missing: ReadFrameOptions["missing"],
): missing is Record<string, Missing> =>
  typeof missing === "object" && missing !== null && !Array.isArray(missing);

/** The values that `missing` gives for a column, or nothing if it leaves them to be guessed. */
export function missingFor(
  missing: ReadFrameOptions["missing"],
  name: string,
): (number | string)[] | undefined {
  if (!isByColumn(missing)) return missing === undefined ? undefined : [missing].flat();
  return Object.hasOwn(missing, name) ? [missing[name]].flat() : undefined;
}

/** The words that `missing` gives, for any column. */
export const missingWords = (missing: ReadFrameOptions["missing"] = []): string[] =>
  (isByColumn(missing) ? Object.values(missing) : [missing]).flat().map(String).filter(isWord);

/** `others` are the names of the caller's own options. */
export function checkReadOptions(options: ReadFrameOptions, others: readonly string[] = []): void {
  checkOptions(options, [...KNOWN, ...others]);
  const {
    missing = [],
    header = false,
    names,
    separator,
    decimal,
    table,
    sheet,
    text = [],
    keepTotals = false,
    source,
  } = options;
  for (const value of (isByColumn(missing) ? Object.values(missing) : [missing]).flat()) {
    if (typeof value !== "string" && !Number.isFinite(value))
      reject("Each value in missing", "a number or text", value);
  }
  if (typeof header !== "boolean") {
    const lines = [header].flat();
    const isLine = (line: number, i: number): boolean =>
      Number.isSafeInteger(line) && line > (lines[i - 1] ?? 0);
    if (lines.length === 0 || !lines.every(isLine))
      reject(
        "header",
        "a line's number (the first is 1), several in rising order, or false for no header",
        header,
      );
  }
  if (names !== undefined) {
    checkArray("names", names, "names");
    names.forEach((name, i) => checkText(`names[${i}]`, name));
    if (hasTwins(names)) reject("names", "all different", names);
  }
  if (separator !== undefined && (typeof separator !== "string" || !/^[^"\r\n]+$/.test(separator)))
    reject("separator", 'text such as ";", or " " for runs of spaces', separator);
  if (decimal !== undefined) checkOneOf("decimal", decimal, [".", ","]);
  if (table !== undefined) checkInteger("table", table, { min: 1 });
  if (typeof sheet === "number") checkInteger("sheet", sheet, { min: 1 });
  else if (sheet !== undefined) checkText("sheet", sheet);
  checkArray("text", text, "column names");
  checkBoolean("keepTotals", keepTotals);
  if (source !== undefined) checkText("source", source);
}
