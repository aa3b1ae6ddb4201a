/** What the compiler's thread makes of the user's code, for the runner's thread. */

/** The names by which compiled code knows the notebook's variables and the kernel's hooks. */
export const VARIABLES = "__cells";
export const HOOKS = "__kernel";

/** The compiler's options that the user's code chooses. */
export interface Mode {
  strict: boolean;
  /** Whether decorators are of TypeScript's older kind, and not JavaScript's. */
  experimentalDecorators: boolean;
}

/** What the cells so far have declared. */
export interface Notebook {
  declarations: string;
  variables: ReadonlySet<string>;
  /** The variables whose types may have come from a known column's `values`. */
  narrowed: ReadonlySet<string>;
  /** Whether any cell has left a function, or anything else, that could change a frame when it is used. */
  hasChanges: boolean;
  /** That of the latest cell. */
  mode: Mode;
  /** The text of cells that tslab's `@module name` makes importable, by the path that they stand for. */
  modules: ReadonlyMap<string, string>;
}

export function emptyNotebook(): Notebook {
  const mode = { strict: false, experimentalDecorators: true };
  return {
    declarations: "",
    variables: new Set(),
    narrowed: new Set(),
    hasChanges: false,
    mode,
    modules: new Map(),
  };
}

export interface Script {
  /** The body of a function. */
  js: string;
  /** A source map, whose lines `lines` turns into those of the source. */
  map: string;
  lines?: number[];
}

export interface CellScript extends Script {
  label: string;
  source: string;
  /** The variables, functions, classes and imports that the cell declares. */
  names: string[];
  /** Printed before the cell runs. */
  warning?: string;
}

/** What compiled code calls, in a cell or a module. */
export interface Hooks {
  /** `await x` becomes `resume(await pause(x))`, so that interrupted code does not run on. */
  pause(awaited: unknown): unknown;
  resume<T>(result: T): T;
  /** `throw x` becomes `throw throwing(x)`, so that a value with no stack can be traced too. */
  throwing<T>(thrown: T): T;
  /** What `import.meta` holds. */
  meta: { url: string; filename: string; dirname: string };
  /** Runs a module's import statement, and gives what `require` would. */
  need(id: string): Promise<{ exports: unknown }>;
  /** `import(id)`. */
  load(id: string): Promise<unknown>;
}

export interface CellHooks extends Hooks {
  /** Says that the declaration of these names has run. */
  ran(...names: string[]): void;
  /** Gives the names of `var` statements their value before their lines have run. */
  hoist(...names: string[]): void;
  /** Runs a cell's import statement. Each pair is a name here and its name there, or "*". */
  bind(id: string, names: [local: string, imported: string][]): Promise<void>;
}

/** The global through which the inspector reaches `Runner.breakIn`. */
export const BREAK_IN = "__breakIn";
