/** `climate-lab merge` and `climate-lab palette`. */
import { join } from "node:path";
import { formatNumber } from "../common/format-number";
import { mergeCsv, type MergeOptions } from "../formats/merge-csv";
import { extractPalette } from "../toolbox/extract-palette";

export function merge(files: string[], options: MergeOptions): void {
  if (files.length < 2)
    throw new Error(
      "merge needs at least one input, and then the output: npx climate-lab merge IN... OUT",
    );
  const output = files[files.length - 1];
  const { rows, columns, titleRows } = mergeCsv(files.slice(0, -1), output, options);
  console.log(`Wrote ${output}. Rows: ${formatNumber(rows)}. Columns: ${columns.length}.`);
  if (titleRows > 0)
    console.log(`Title and comment rows above the headers, which were left out: ${titleRows}.`);
}

export function palette(images: string[], { out }: { out: string }): void {
  const { colors, shared } = extractPalette(images, { outDir: out });
  console.log(`Distinct colours: ${formatNumber(colors.length)}`);
  for (const pair of shared)
    console.log(`Shared by ${pair.first} and ${pair.second}: ${formatNumber(pair.colors)}`);
  console.log(`Wrote ${join(out, "palette.csv")} and ${join(out, "palette.png")}.`);
}
