/** Checks a cell with what is known of the frames that it names. */
import type { Facts } from "../facts";
import type { Notebook } from "../program";
import type { Checked } from "./checked";
import type { CellConverter } from "./converter";
import { restoreDeclarations, widenDeclarations } from "./declarations";
import { withMistakes } from "./diagnostics";
import { misusedAccesses } from "./frames/accesses";
import { leavesChanges } from "./frames/changes";
import { Kinds } from "./frames/kinds";
import { misspellings } from "./frames/misspellings";
import { narrowedVariables, RELEASED, rename, sureRenames, type Renames } from "./frames/narrowing";
import { misusedOperators } from "./frames/operators";
import { traceCell, type Trace } from "./frames/trace";
import { withUsage } from "./frames/usage";
import { descendants } from "./syntax";
import { ts } from "./typescript";

/** What a known column's `values` are taken for: their own type, any of a column's, or `any`. */
type Typing = "exact" | "as released" | "any";

interface Attempt {
  checked: Checked;
  declarations: string;
  trace: Trace;
  renames: Renames;
}

export interface Verdict extends Pick<Notebook, "declarations" | "narrowed" | "hasChanges"> {
  checked: Checked;
}

/** Whether a narrowed `values` was not a series' after all, going by its declared type. */
function isMisplaced({ checked, renames }: Attempt): boolean {
  const starts = [...renames.keys()].map((name) => name.getStart());
  return checked.diagnostics.some(({ start }) => starts.includes(start!));
}

const passes = ({ checked }: Attempt): boolean => checked.diagnostics.length === 0;

/** `check` checks the cell against the given declarations, and gives those after it. */
export function checkWithFrames(
  converter: CellConverter,
  notebook: Notebook,
  facts: Facts,
  check: (earlier: string) => string,
): Verdict {
  let { hasChanges } = notebook;

  function attempt(typing: Typing, earlier: string): Attempt {
    let found!: Pick<Attempt, "trace" | "renames">;
    let undo!: () => void;
    converter.prepare = (file) => {
      hasChanges ||= leavesChanges(file);
      const trace = traceCell(file, facts, hasChanges);
      const none: Renames = new Map();
      const renames = typing === "any" ? none : sureRenames(file, trace, typing !== "exact");
      found = { trace, renames };
      undo = rename(renames);
    };
    const declarations = check(earlier);
    undo();
    return { ...found, declarations, checked: converter.checked! };
  }

  /** A cell that compiled in a release has to compile now, though it takes numbers for text. */
  function asReleased(exact: Attempt): Attempt | undefined {
    const { file } = exact.checked;
    const named = descendants(file).filter(ts.isIdentifier);
    const narrowed = [...notebook.narrowed].filter((name) =>
      named.some(({ text }) => text === name),
    );
    if (exact.renames.size === 0 && narrowed.length === 0) return undefined;
    const widened = widenDeclarations(notebook.declarations, narrowed, RELEASED);
    const again = attempt("as released", widened);
    if (!passes(again)) return undefined;
    const locals = Reflect.get(file, "locals") as Map<string, unknown>;
    const kept = narrowed.filter((name) => !locals.has(name));
    return {
      ...again,
      declarations: restoreDeclarations(notebook.declarations, again.declarations, kept),
    };
  }

  let best = attempt("exact", notebook.declarations);
  if (isMisplaced(best)) best = attempt("any", notebook.declarations);
  if (!passes(best)) best = asReleased(best) ?? best;

  const { checked, declarations, trace, renames } = best;
  const kinds = new Kinds(checked, trace);
  const complaints = checked.diagnostics.map((each) => withUsage(each, kinds));
  const mistakes = [
    ...misspellings(checked.file, trace, facts),
    ...misusedOperators(checked.file, kinds),
    ...misusedAccesses(checked.file, kinds),
  ];
  return {
    checked: { ...checked, diagnostics: withMistakes(complaints, mistakes) },
    declarations,
    narrowed: narrowedVariables(checked.file, renames, notebook.narrowed),
    hasChanges,
  };
}
