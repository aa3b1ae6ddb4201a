import { existsSync } from "node:fs";
import { stringify } from "csv-stringify/sync";
import { checkBoolean, checkNotEmpty, checkOptions, checkText } from "../common/check";
import { checkNotAnInput, writeWhole } from "../common/files";
import { columnKey } from "./column-key";
import { CsvFile } from "./csv-file";
import { readNumber } from "./numbers";

export interface MergeOptions {
  /** Replace the output if it exists. Default: false. */
  force?: boolean;
  /** Leave text that a spreadsheet would run as a formula unescaped. Default: false. */
  raw?: boolean;
}

export interface MergeSummary {
  readonly columns: readonly string[];
  readonly rows: number;
  /** How many title and comment rows, above the inputs' headers, were left out. */
  readonly titleRows: number;
}

/** A leading apostrophe makes a spreadsheet show a cell as text. */
function escapeFormula(text: string): string {
  const isFormula = /^(\s*[=+\-@]|[\t\r])./s.test(text) && readNumber(text) === undefined;
  return isFormula ? `'${text}` : text;
}

/**
 * Stacks CSV files into one. Every input row becomes an output row. The columns are the union of
 * the headers in first-seen order, absent cells are empty, and values pass through as text.
 * The output is written whole or not at all.
 *
 * @throws If an input is broken, or the output is an input, or it exists and `force` is not set.
 * @example mergeCsv(["ages.csv", "majors.csv"], "all.csv").columns // ["name", "age", "major"]
 */
export function mergeCsv(
  inputs: readonly string[],
  output: string,
  options: MergeOptions = {},
): MergeSummary {
  checkNotEmpty("inputs", inputs, "path");
  checkText("output", output);
  checkOptions(options, ["force", "raw"]);
  const { force = false, raw = false } = options;
  checkBoolean("force", force);
  checkBoolean("raw", raw);

  const files = inputs.map((path) => new CsvFile(path));
  checkNotAnInput(output, inputs);
  if (!force && existsSync(output)) {
    throw new Error(`${output} exists. To replace it, use --force (in code, { force: true }).`);
  }

  const names = new Map<string, string>();
  for (const { name } of files.flatMap((file) => file.columns)) {
    if (!names.has(columnKey(name))) names.set(columnKey(name), name);
  }
  const columns = [...names.values()];
  const rows: string[][] = [];
  for (const file of files) {
    const indexOf = new Map(file.columns.map(({ name, index }) => [columnKey(name), index]));
    const sources = [...names.keys()].map((key) => indexOf.get(key));
    file.forEachRow((fields) => rows.push(sources.map((i) => (i === undefined ? "" : fields[i]))));
  }

  const table = [columns, ...rows].map((row) => (raw ? row : row.map(escapeFormula)));
  // Quoted so that a reader neither trims the spaces nor takes a character for the separator.
  writeWhole(output, stringify(table, { quoted_match: /^\s|\s$|[;|\t\r]/ }));
  const titleRows = files.reduce((sum, file) => sum + file.layout.titleRows, 0);
  return Object.freeze({ columns, rows: rows.length, titleRows });
}
