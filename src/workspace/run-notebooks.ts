/** Runs notebooks with no browser window, into executed copies, HTML reports and PDFs. */
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { messageOf } from "../common/check";
import { checkNotAnInput, readInput, writeWhole } from "../common/files";
import { KERNEL_NAME } from "../common/kernel-name";
import { packagePath } from "../common/paths";
import { WIDGET_MIME } from "../display/controls/widget";
import { printPdf } from "../display/pictures/studio";
import { explainOnce } from "../display/pictures/with-picture";
import { addPictures } from "./add-pictures";
import { makeRoomFor, stamp, type Plan } from "./earlier-run";
import { prepareJupyter, runPython, type Jupyter } from "./environment";
import { checkNotebookName, formatNotebook, parseNotebook } from "./notebook-file";
import { reportNames } from "./report-names";

export interface RunOptions {
  /** The seconds that each cell may take. Default: no limit. */
  timeout?: number;
  pdf?: boolean;
}

function planOutputs(named: readonly string[], outDir: string, withPdf?: boolean): Plan[] {
  const sources = [...new Map(named.map((path) => [resolve(path), path])).values()];
  const names = reportNames(sources);
  return sources.map((source, i) => {
    checkNotebookName(source);
    readInput(source);
    const stem = join(outDir, names[i]);
    const copy = `${stem}.ipynb`;
    checkNotAnInput(copy, sources);
    return { source, copy, report: `${stem}.html`, pdf: withPdf ? `${stem}.pdf` : undefined };
  });
}

/** Makes an executed copy fit to be read with no kernel. It gives the causes of missing pictures. */
async function finishCopy(path: string): Promise<string[]> {
  const notebook = parseNotebook(readFileSync(path, "utf8"), path);
  // JupyterLab would show an error for a control whose kernel is gone, in place of its values.
  for (const { data } of notebook.cells.flatMap((cell) => cell.outputs ?? []))
    if (data?.["text/html"]) delete data[WIDGET_MIME];
  const causes = await addPictures(notebook);
  stamp(notebook);
  writeWhole(path, formatNotebook(notebook));
  return causes;
}

/** Runs one of our Python scripts. Ctrl+C ends the whole run, and not only that script. */
async function succeeds(jupyter: Jupyter, script: string, ...args: string[]): Promise<boolean> {
  let isStopped = false;
  const stop = (): boolean => (isStopped = true);
  process.on("SIGINT", stop).on("SIGTERM", stop);
  const code = await runPython(jupyter, [packagePath("python", script), ...args]);
  process.off("SIGINT", stop).off("SIGTERM", stop);
  if (isStopped) throw new Error("The run was stopped.");
  return code === 0;
}

/** Writes what it can of one notebook's files, and says whether all went well. */
async function runNotebook(jupyter: Jupyter, plan: Plan, timeout?: number): Promise<boolean> {
  const { source, copy, report, pdf } = plan;
  mkdirSync(dirname(copy), { recursive: true });
  makeRoomFor(plan);

  const limit = timeout === undefined ? [] : [String(timeout)];
  const hasRun = await succeeds(jupyter, "run_notebook.py", KERNEL_NAME, source, copy, ...limit);
  if (!existsSync(copy)) return false;
  const causes = await finishCopy(copy);
  if (!(await succeeds(jupyter, "write_report.py", copy, dirname(resolve(source)), report)))
    return false;
  console.log(report);

  const tell = (message: string): void => console.error(`climate-lab: ${message}`);
  try {
    if (pdf) {
      writeWhole(pdf, await printPdf(readFileSync(report, "utf8")));
      console.log(pdf);
    }
    return hasRun;
  } catch (error) {
    explainOnce(messageOf(error), tell, "No PDF was written.");
    return false;
  } finally {
    for (const cause of causes) explainOnce(cause, tell);
  }
}

/** Runs them all, whether or not one fails, and gives those that did. */
export async function runNotebooks(
  workspace: string,
  notebooks: readonly string[],
  outDir: string,
  { timeout, pdf }: RunOptions = {},
): Promise<string[]> {
  const plans = planOutputs(notebooks, outDir, pdf);
  const { python, env } = prepareJupyter(workspace);
  // Jupyter's headless client drops what comes after a cell's end, so pictures are added to the copy.
  const jupyter = { python, env: { ...env, CLIMATE_LAB_PICTURES: "off" } };

  const failed: string[] = [];
  for (const plan of plans) {
    console.error(`climate-lab: running ${plan.source}`);
    if (!(await runNotebook(jupyter, plan, timeout))) failed.push(plan.source);
  }
  return failed;
}
