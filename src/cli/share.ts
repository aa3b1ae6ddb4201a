/** The `share` command. */
import { mkdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { messageOf, reject } from "../common/check";
import { checkNotAnInput, readInput, writeWhole } from "../common/files";
import { formatNumber } from "../common/format-number";
import { KERNEL_NAME } from "../common/kernel-name";
import { findWorkspace, packagePath } from "../common/paths";
import { isInside } from "../kernel/packages";
import { makePage, type Page } from "../sharing/make-page";
import { prepareJupyter } from "../workspace/environment";
import { checkNotebookName, parseNotebook } from "../workspace/notebook-file";

export interface ShareFlags {
  out?: string;
  hideCode?: boolean;
}

/** In a checkout, the package's `data` folder holds the user's files too. */
const SHIPPED = [`earth${sep}`, `samples${sep}`, "countries.json", "synthetic-emissions.csv"];

function sizeOf(path: string): string {
  const { size } = statSync(path);
  return size < 1e6 ? `${Math.ceil(size / 1e3)} kB` : `${formatNumber(size / 1e6, 1)} MB`;
}

function lineOf({ kind, name }: Page["entries"][number]): string {
  if (kind === "package") return `  ${name} (a package)`;
  const path = isInside(resolve("."), name) ? relative(".", name) : name;
  const isShipped = SHIPPED.some((part) => name.startsWith(packagePath("data", part)));
  return `  ${path} (${sizeOf(name)}${isShipped ? ", comes with climate-lab" : ""})`;
}

export async function share(source: string, { out, hideCode = false }: ShareFlags): Promise<void> {
  checkNotebookName(source);
  const notebook = parseNotebook(String(readInput(source)), source);
  const workspace = findWorkspace();
  const name = basename(source, ".ipynb");
  const output = out ?? relative(".", join(workspace, "reports", `${name}.live.html`));
  // Which also keeps a slip of the hand from replacing a notebook or a data file.
  if (!/\.html?$/i.test(output)) reject("--out", "a file name that ends in .html", output);

  const jupyter = prepareJupyter(workspace);
  const folder = realpathSync(dirname(resolve(source)));
  console.error(`climate-lab: running ${source}`);
  const job = { notebook, name, folder, hideCode, jupyter, kernel: KERNEL_NAME };
  const { html, entries, warnings } = await makePage(job).catch((error) => {
    throw new Error(`${source}: ${messageOf(error)}\nNo page was written.`, { cause: error });
  });

  checkNotAnInput(output, [source, ...entries.map((entry) => entry.name)]);
  mkdirSync(dirname(output), { recursive: true });
  writeWhole(output, html);
  for (const warning of warnings) console.error(`climate-lab: ${warning}`);
  console.log(`${output} (${sizeOf(output)})`);
  console.log("Whoever gets the page gets every output, and the code that its controls need.");
  if (entries.length > 0) console.log(["It also holds:", ...entries.map(lineOf)].join("\n"));
}
