import { existsSync } from "node:fs";
import { relative } from "node:path";
import { prepareJupyter, runPython } from "./environment";
import { notebooksIn } from "./notebooks";

const ASSIGNMENT = "assignment.ipynb";

/** Serves JupyterLab on a workspace until it is stopped. `args` go to Jupyter. It gives the exit code. */
export async function openLab(workspace: string, args: readonly string[]): Promise<number> {
  const jupyter = prepareJupyter(workspace);
  // In an assignment's folder, that is what the student came for.
  const [first] = existsSync(ASSIGNMENT) ? [ASSIGNMENT] : notebooksIn(workspace);
  const page = first && relative(workspace, first).split(/[\\/]/).map(encodeURIComponent).join("/");
  // Jupyter refuses a setting that is given twice, so the user's own takes the place of these.
  const isGiven = (setting: RegExp): boolean => args.some((arg) => setting.test(arg));
  const defaults = [
    ...(isGiven(/root_dir|notebook.dir/) ? [] : [`--ServerApp.root_dir=${workspace}`]),
    ...(isGiven(/root_dir|notebook.dir|default_url/) || !page
      ? []
      : [`--LabApp.default_url=/lab/tree/${page}`]),
  ];
  console.error("climate-lab: starting JupyterLab. Press Ctrl+C twice to stop it.");
  return runPython(jupyter, ["-m", "jupyterlab", ...defaults, ...args]);
}
