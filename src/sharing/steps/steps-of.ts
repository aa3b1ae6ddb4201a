/** A compiled cell as steps, each with the variables that it touches. */
import { blank, descendants, parse } from "../../kernel/compiler/syntax";
import { ts } from "../../kernel/compiler/typescript";
import { HOOKS, type CellScript } from "../../kernel/program";
import type { Step } from "../program";
import { changedBy, variableOf } from "./changes";

export interface KnownStep extends Step {
  declares: string[];
  uses: string[];
  changes: string[];
  /** Those of `uses` and `changes` that are in its functions, which can be called at any later time. */
  usesLater: string[];
  changesLater: string[];
}

const IMPORT = `${HOOKS}.resume(await ${HOOKS}.bind(`;

function stepOf(cell: number, js: string, declares: string[]): KnownStep {
  const nodes = descendants(parse(js));
  const later = nodes.filter((node) => ts.findAncestor(node, ts.isFunctionLike));
  const usesIn = (some: ts.Node[]): string[] => some.flatMap((node) => variableOf(node) ?? []);
  return {
    cell,
    js,
    declares,
    uses: usesIn(nodes),
    changes: nodes.flatMap(changedBy),
    usesLater: usesIn(later),
    changesLater: later.flatMap(changedBy),
  };
}

/** The first of each pair in `bind(id, [[here, there], …])`. */
function importedBy(statement: ts.Statement): string[] {
  return descendants(statement)
    .filter(ts.isArrayLiteralExpression)
    .flatMap(({ elements }) => elements.slice(0, 1).filter(ts.isStringLiteral))
    .map(({ text }) => text);
}

/** Each import is a step of its own, so that needing one does not bring in the rest of its cell. */
export function stepsOf(cell: number, { js, names }: CellScript): KnownStep[] {
  const statements = parse(js).statements.filter((each) => each.getText().startsWith(IMPORT));
  const imports = statements.map((each) => stepOf(cell, each.getText(), importedBy(each)));
  const rest = imports.reduce((text, step) => text.replace(step.js, blank), js);
  const imported = imports.flatMap(({ declares }) => declares);
  const declared = names.filter((name) => !imported.includes(name));
  return [...imports, stepOf(cell, rest, declared)];
}

/** A step that uses a function may call it, and then changes what the function changes. */
export function withChangesOfCalls(steps: readonly KnownStep[]): KnownStep[] {
  const done: KnownStep[] = [];
  for (const step of steps) {
    const called = step.uses
      .filter((name) => !step.declares.includes(name))
      .flatMap((name) => done.findLast(({ declares }) => declares.includes(name)) ?? []);
    const more = [...new Set(called.flatMap(({ changesLater }) => changesLater))];
    const changesLater = [...step.changesLater, ...more];
    done.push({ ...step, changes: [...step.changes, ...more], changesLater });
  }
  return done;
}
