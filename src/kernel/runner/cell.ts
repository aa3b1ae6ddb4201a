/** Runs one cell among the notebook's variables. */
import { VARIABLES, type CellHooks, type CellScript } from "../program";
import { asNamespace, hooksFor, toFunction } from "./evaluate";
import type { Modules } from "./modules";
import { hasValue, link, unset, variables } from "./variables";

type Exports = Record<string, unknown>;

export class Cell {
  private readonly notRun: Set<string>;
  /** The `var` names that are `undefined` only because their lines have not run. */
  private readonly hoisted = new Set<string>();

  constructor(private readonly script: CellScript) {
    this.notRun = new Set(script.names);
    for (const name of script.names) if (!hasValue(name)) unset(name, script.label);
  }

  /** Gives the last value in a box, if the cell has one. `path` is where a file of the cell would be. */
  run(path: string, modules: Modules): Promise<{ value: unknown } | undefined> {
    const { script, hoisted, notRun } = this;
    if (script.warning) console.warn(`Warning: ${script.warning}`);
    const hooks: CellHooks = {
      ...hooksFor(path, (id) => modules.import(id, path)),
      ran: (...names) => names.forEach((name) => notRun.delete(name)),
      hoist(...names) {
        for (const name of names.filter((each) => !hasValue(each))) {
          variables[name] = undefined;
          hoisted.add(name);
        }
      },
      async bind(id, names) {
        const loaded = hooks.resume(await hooks.need(id)).exports as Exports;
        const namespace = names.some(([, imported]) => ["*", "default"].includes(imported))
          ? asNamespace(loaded)
          : loaded;
        for (const [name, imported] of names) {
          link(
            name,
            imported === "*"
              ? () => namespace
              : () => (imported === "default" ? namespace : loaded)[imported],
          );
          notRun.delete(name);
        }
      },
    };
    const scope = {
      [VARIABLES]: variables,
      require: modules.requireFrom(path),
      exports: variables,
    };
    return toFunction("async function", script, hooks, scope)() as Promise<
      { value: unknown } | undefined
    >;
  }

  /** After a failure: gives the names whose lines never ran. */
  abandon(): string[] {
    const { notRun } = this;
    for (const name of this.hoisted)
      if (notRun.has(name) && variables[name] === undefined) unset(name, this.script.label);
    return [...notRun];
  }
}
