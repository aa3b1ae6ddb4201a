/** `climate-lab assign`. */
import { join, relative } from "node:path";
import { commandFor, shellWord } from "../common/command";
import { findWorkspace } from "../common/paths";
import { assign } from "../coursework/assign";
import { findAssignment, SOLUTION } from "../coursework/assignment";

export function handOut(name: string, folder: string): void {
  for (const { path, isNew } of assign(findAssignment(name), folder))
    console.log(isNew ? `Wrote ${path}` : `Kept ${path}, which was already there`);
  const command = commandFor(folder);
  const notebook = relative(findWorkspace(folder), join(folder, "assignment.ipynb"));
  console.log(`
Your code goes in ${SOLUTION}. To start:
  cd ${shellWord(folder)}
  ${command} lab      # then open ${notebook}, which has the tasks
  ${command} check    # or check from the notebook`);
}
