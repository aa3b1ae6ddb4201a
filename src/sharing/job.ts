/** A notebook to share, and the Jupyter that runs it. */
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packagePath } from "../common/paths";
import { runPython, type Jupyter } from "../workspace/environment";
import { formatNotebook, type Notebook } from "../workspace/notebook-file";

export interface Job {
  notebook: Notebook;
  /** Its file's name without the ending, which is the page's title. */
  name: string;
  /** The real path of the folder that its cells run in. */
  folder: string;
  hideCode: boolean;
  jupyter: Jupyter;
  kernel: string;
}

/**
 * Gives a notebook to one of the steps in python/page_steps.py, and returns what that makes of it.
 * They speak through files, because a kernel may print to its standard output.
 */
export async function runStep(
  { jupyter, folder }: Job,
  notebook: Notebook,
  step: "run" | "html",
  ...args: string[]
): Promise<string> {
  const scratch = mkdtempSync(join(tmpdir(), "climate-lab-share-"));
  const [input, output] = [join(scratch, "input.ipynb"), join(scratch, "output")];
  // Jupyter's headless client drops what comes after a cell's end, so pictures are added later.
  const env = { ...jupyter.env, CLIMATE_LAB_PICTURES: "off" };
  try {
    writeFileSync(input, formatNotebook(notebook));
    const script = packagePath("python", "page_steps.py");
    const code = await runPython({ ...jupyter, env }, [
      script,
      step,
      input,
      output,
      folder,
      ...args,
    ]);
    const text = existsSync(output) ? readFileSync(output, "utf8") : "Jupyter was stopped.";
    if (code !== 0) throw new Error(text);
    return text;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
