import type { KnownStep } from "./steps-of";

/** The steps that give a variable the values that `user` can see. */
function sourcesOf(name: string, user: KnownStep, steps: readonly KnownStep[]): KnownStep[] {
  const at = steps.indexOf(user);
  const first = steps.findLastIndex((step, i) => i <= at && step.declares.includes(name));
  // As in the kernel, a function sees what later cells make of a variable.
  const end = user.usesLater.includes(name) ? steps.length : at;
  return steps
    .slice(Math.max(first, 0), end)
    .filter(({ declares, changes }) => declares.includes(name) || changes.includes(name));
}

/** The steps of a cell, and those that they depend on, in the notebook's order. */
export function neededSteps(cell: number, steps: readonly KnownStep[]): KnownStep[] {
  const needed = new Set(steps.filter((step) => step.cell === cell));
  for (const user of needed) {
    for (const name of new Set(user.uses))
      for (const source of sourcesOf(name, user, steps)) needed.add(source);
  }
  return steps.filter((step) => needed.has(step));
}
