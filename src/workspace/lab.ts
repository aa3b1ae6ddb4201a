import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { prepareJupyter, runPython } from "./environment";
import { notebooksIn } from "./notebooks";

const ASSIGNMENT = "assignment.ipynb";

/** Jupyter's arguments for a start in `folder`. Its own settings are kept in `config`. */
export function labArguments(
  { workspace, folder, config }: { workspace: string; folder: string; config: string },
  args: readonly string[],
): string[] {
  // In an assignment's folder, that is what the student came for.
  const isAssignment = existsSync(join(folder, ASSIGNMENT));
  const [first] = isAssignment ? [join(folder, ASSIGNMENT)] : notebooksIn(workspace);
  const page = first && relative(workspace, first).split(/[\\/]/).map(encodeURIComponent).join("/");
  // JupyterLab reopens its tabs, and another assignment's solution.ts would look like this one's.
  const tabs = join(config, "lab", "assignments", relative(workspace, folder));
  // Jupyter refuses a setting that is given twice, so the user's own takes the place of these.
  const isGiven = (setting: RegExp): boolean => args.some((arg) => setting.test(arg));
  return [
    ...(isGiven(/root_dir|notebook.dir/) ? [] : [`--ServerApp.root_dir=${workspace}`]),
    ...(isGiven(/root_dir|notebook.dir|default_url/) || !page
      ? []
      : [`--LabApp.default_url=/lab/tree/${page}`]),
    ...(isGiven(/workspaces.dir/) || !isAssignment ? [] : [`--LabApp.workspaces_dir=${tabs}`]),
    ...args,
  ];
}

/** Serves JupyterLab on a workspace until it is stopped. `args` go to Jupyter. It gives the exit code. */
export async function openLab(workspace: string, args: readonly string[]): Promise<number> {
  const jupyter = prepareJupyter(workspace);
  const places = { workspace, folder: process.cwd(), config: jupyter.env.JUPYTER_CONFIG_DIR! };
  console.error("climate-lab: starting JupyterLab. Press Ctrl+C twice to stop it.");
  return runPython(jupyter, ["-m", "jupyterlab", ...labArguments(places, args)]);
}
