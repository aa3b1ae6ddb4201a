import { existsSync } from "node:fs";
import { checkBoolean, checkNotEmpty, checkOptions, checkText } from "../common/check";
import { csvText } from "../common/csv-text";
import { checkNotAnInput, writeWhole } from "../common/files";
import { fileInput } from "./bytes/input";
import { columnKey } from "./cells/column-key";
import { isBlank } from "./cells/line";
import { openCsv } from "./dialect/separator";
import { strictLayout } from "./layout/strict-layout";
import { scanRows } from "./scan/scan-rows";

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

  const layouts = inputs.map((path) => strictLayout(openCsv(fileInput(path))));
  checkNotAnInput(output, inputs);
  if (!force && existsSync(output)) {
    throw new Error(`${output} exists. To replace it, use --force (in code, { force: true }).`);
  }

  const names = new Map<string, string>();
  for (const name of layouts.flatMap((layout) => layout.names).filter(Boolean)) {
    if (!names.has(columnKey(name))) names.set(columnKey(name), name);
  }
  const columns = [...names.values()];
  const rows: string[][] = [];
  for (const layout of layouts) {
    const indexOf = new Map(layout.names.map((name, index) => [columnKey(name), index]));
    const sources = [...names.keys()].map((key) => indexOf.get(key));
    scanRows(layout, {
      insists: (cells) => !isBlank(cells),
      add: (cells) => rows.push(sources.map((i) => (i === undefined ? "" : cells[i]))),
    });
  }

  writeWhole(output, csvText([columns, ...rows], { raw }));
  const titleRows = layouts.reduce((sum, { titles }) => sum + titles.length, 0);
  return Object.freeze({ columns, rows: rows.length, titleRows });
}
