/** The commands that take notebooks. */
import { join, relative } from "node:path";
import { findWorkspace } from "../common/paths";
import { notebooksIn } from "../workspace/notebooks";
import { runNotebooks } from "../workspace/run-notebooks";

export async function run(named: string[], { out }: { out?: string }): Promise<void> {
  const workspace = findWorkspace();
  const notebooks =
    named.length > 0 ? named : notebooksIn(workspace).map((path) => relative(".", path));
  if (notebooks.length === 0)
    throw new Error(
      `There are no notebooks in ${join(workspace, "notebooks")}. Name one, or make a workspace with: climate-lab init DIR`,
    );
  const failed = await runNotebooks(
    workspace,
    notebooks,
    out ?? (relative(".", join(workspace, "reports")) || "."),
  );
  if (failed.length > 0)
    throw new Error(
      `${failed.length} of ${notebooks.length} notebooks failed: ${failed.join(", ")}`,
    );
}
