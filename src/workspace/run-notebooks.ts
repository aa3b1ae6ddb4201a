/** Runs notebooks with no browser, into executed copies and HTML reports. */
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join, parse } from "node:path";
import { checkNotAnInput, readInput, writeWhole } from "../common/files";
import { packagePath } from "../common/paths";
import { prepareJupyter, runPython } from "./environment";
import { KERNEL_NAME } from "../common/kernel-name";
import { withPlotly } from "./report";

function planOutputs(
  notebooks: readonly string[],
  outDir: string,
): { source: string; copy: string; report: string }[] {
  const names = notebooks.map((path) => parse(path).name);
  return notebooks.map((source, i) => {
    if (!source.endsWith(".ipynb"))
      throw new Error(`${source}: a notebook's name must end in .ipynb.`);
    readInput(source);
    const twin = names.indexOf(names[i]);
    if (twin < i)
      throw new Error(
        `${notebooks[twin]} and ${source} would get the same report. Run them with different --out folders.`,
      );
    const [copy, report] = [join(outDir, `${names[i]}.ipynb`), join(outDir, `${names[i]}.html`)];
    checkNotAnInput(copy, notebooks);
    return { source, copy, report };
  });
}

/** Runs them all, whether or not one fails, and gives those that did. */
export async function runNotebooks(
  workspace: string,
  notebooks: readonly string[],
  outDir: string,
): Promise<string[]> {
  const plans = planOutputs(notebooks, outDir);
  const jupyter = prepareJupyter(workspace);
  mkdirSync(outDir, { recursive: true });

  const failed: string[] = [];
  for (const { source, copy, report } of plans) {
    console.error(`climate-lab: running ${source}`);
    // An earlier run's files must not pass for this one's.
    for (const path of [copy, report]) rmSync(path, { force: true });
    const code = await runPython(jupyter, [
      packagePath("python", "run_notebook.py"),
      KERNEL_NAME,
      source,
      copy,
      report,
    ]);
    if (code !== 0) failed.push(source);
    if (!existsSync(report)) continue;
    writeWhole(report, withPlotly(readFileSync(report, "utf8"), readFileSync(copy, "utf8")));
    console.log(report);
  }
  return failed;
}
