/** `climate-lab assign`. */
import { join } from "node:path";
import { commandFor, shellWord } from "../common/command";
import { assign, looksSolved } from "../coursework/assign";
import { findAssignment, SOLUTION } from "../coursework/assignment";

export function handOut(name: string, folder: string): void {
  const assignment = findAssignment(name);
  for (const { path, isNew } of assign(assignment, folder))
    console.log(isNew ? `Wrote ${path}` : `Kept ${path}, which was already there`);
  const command = commandFor(folder);
  console.log(`
Your code goes in ${SOLUTION}. To start:
  cd ${shellWord(folder)}
  ${command} lab      # opens assignment.ipynb, which has the tasks
  ${command} check    # or check from the notebook`);
  if (looksSolved(assignment)) {
    console.log(`
Warning: ${join(name, SOLUTION)} is the starter that students get, but nothing in it is marked "not written yet".
If it holds your answers, put the starter back, delete ${join(folder, SOLUTION)}, and run this again.`);
  }
}
