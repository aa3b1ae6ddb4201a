/** What the compiler's thread does. It remembers nothing of a notebook, so it can be replaced. */
import type { Executor } from "tslab/dist/executor";
import type * as Jupyter from "tslab/dist/jupyter";
import { getCodeMetadata } from "tslab/dist/metadata";
import { normalizeJoin } from "tslab/dist/tspath";
import { lazyModule } from "../../common/lazy";
import type { CellError } from "../errors";
import { noFacts, type Facts } from "../facts";
import type { CellScript, Mode, Notebook, Script } from "../program";
import { cellScript } from "./cell-script";
import { checkWithFrames } from "./check-with-frames";
import { offsetIn } from "./checked";
import { completeness } from "./completeness";
import { CellConverter } from "./converter";
import { completeDeclarations, restoreDeclarations } from "./declarations";
import { compileError, isAboutDecorator } from "./diagnostics";
import { columnsAfterDot, columnsInText, summaryAt, type Completions } from "./frames/explore";
import { likelyRenames, rename } from "./frames/narrowing";
import { traceCell, type Trace } from "./frames/trace";
import { moduleScript } from "./module-script";
import { mistakenPowers, NO_POWER } from "./powers";
import {
  asksForStrict,
  asProgram,
  calleeAround,
  OBJECT_OPENER,
  parse,
  syntaxErrors,
} from "./syntax";
import type { ts } from "./typescript";

const jupyter = lazyModule<typeof Jupyter>("tslab/dist/jupyter");

/** Another module's types may build on Node's, and would silently become `any` without them. */
const OTHER_IMPORT = /\b(from|import)\s*\(?\s*["'](?!climate-lab["'])/;

export interface Compiled {
  error?: CellError;
  script?: CellScript;
  /** As it is once the script has run to its end. */
  notebook: Notebook;
}

/** A cell as Tab or Shift+Tab finds it. */
interface Explored<Answer> {
  /** tslab's. */
  answer: Answer;
  file: ts.SourceFile;
  trace: Trace;
  /** Where the cursor is in `file`. */
  cursor: number;
}

interface Explanation {
  found: boolean;
  data: { "text/plain"?: string };
}

export class Compiler {
  private readonly converter = new CellConverter();
  private readonly folder = process.cwd();

  compile(notebook: Notebook, code: string, label: string, facts = noFacts()): Compiled {
    const { mode, module, jsx } = getCodeMetadata(code);
    // tslab runs no cell that is marked for the browser.
    if (mode === "browser") return { notebook };
    if (module === undefined) return this.compileCell(notebook, code, label, facts);
    const path = normalizeJoin(this.folder, `${module}.${jsx ? "tsx" : "ts"}`);
    const withModule = { ...notebook, modules: new Map(notebook.modules).set(path, code) };
    return {
      notebook: withModule,
      error: this.compileCell(withModule, `import "./${module}";`, label, facts).error,
    };
  }

  /** The notebook after a cell that stopped before the declarations of `notRun`. */
  afterFailure(before: Notebook, after: Notebook, notRun: string[]): Notebook {
    return {
      ...after,
      declarations: restoreDeclarations(before.declarations, after.declarations, notRun),
    };
  }

  compileModule(path: string, source: string, mode: Mode, mayWait: boolean): Script {
    return moduleScript(path, source, mode, mayWait);
  }

  complete(notebook: Notebook, code: string, position: number, facts = noFacts()): Completions {
    const { answer, file, trace, cursor } = this.explore(facts, position, () =>
      this.handler(notebook).handleComplete({ code, cursor_pos: position }),
    );
    const inText = columnsInText(file, trace, cursor);
    if (!inText) {
      const matches = new Set([...columnsAfterDot(file, trace, cursor), ...answer.matches]);
      return { ...answer, matches: [...matches] };
    }
    const { matches, cursor_start: start, cursor_end: end } = inText;
    return { matches, cursor_start: start - offsetIn(file), cursor_end: end - offsetIn(file) };
  }

  inspect(notebook: Notebook, code: string, position: number, facts = noFacts()): object {
    this.converter.files.keepsDocs = true;
    const inspectAt = (cursor_pos: number): Explanation => {
      const { answer, file, trace, cursor } = this.explore<Explanation>(facts, cursor_pos, () =>
        this.handler(notebook).handleInspect({ code, cursor_pos, detail_level: 0 }),
      );
      const summary = summaryAt(file, trace, cursor);
      if (summary === undefined) return answer;
      const text = [answer.data["text/plain"]?.trim() ?? [], summary].flat().join("\n\n");
      return { ...answer, found: true, data: { "text/plain": text } };
    };
    const here = inspectAt(position);
    // Shift+Tab is mostly pressed between a call's parentheses, where tslab finds nothing.
    return here.found ? here : inspectAt(calleeAround(code, position) ?? position);
  }

  completeness(code: string): object {
    return completeness(code);
  }

  /** Asks tslab about a position, with the columns that the cell's frames are likely to have. */
  private explore<Answer>(facts: Facts, position: number, ask: () => Answer): Explored<Answer> {
    let seen!: Omit<Explored<Answer>, "answer">;
    let undo!: () => void;
    this.converter.prepare = (file) => {
      seen = { file, trace: traceCell(file, facts, false), cursor: position + offsetIn(file) };
      undo = rename(likelyRenames(file, seen.trace, seen.cursor));
    };
    const answer = ask();
    undo();
    return { answer, ...seen };
  }

  private use({ modules, mode }: Notebook): void {
    for (const [path, text] of modules) this.converter.files.inMemory.set(path, text);
    this.converter.mode = mode;
  }

  /** Gives the declarations after the cell. Only a check with Node's types may refuse it. */
  private check(earlier: string, text: string): string {
    const { files, tslab } = this.converter;
    files.readsNodeTypes ||= OTHER_IMPORT.test(earlier + text);
    const { declOutput = "" } = tslab.convert(earlier, text);
    if (files.readsNodeTypes || this.converter.checked!.diagnostics.length === 0) return declOutput;
    files.readsNodeTypes = true;
    return this.check(earlier, text);
  }

  /** The two kinds of decorator look alike. Earlier releases had the older, so that is tried first. */
  private checkEitherKind(notebook: Notebook, text: string, strict: boolean): string {
    const checkAs = (experimentalDecorators: boolean): string => {
      this.use({ ...notebook, mode: { strict, experimentalDecorators } });
      return this.check(notebook.declarations, text);
    };
    const asOlder = checkAs(true);
    return this.converter.checked!.diagnostics.some(isAboutDecorator) ? checkAs(false) : asOlder;
  }

  private handler(notebook: Notebook): Jupyter.JupyterHandlerImpl {
    this.converter.files.readsNodeTypes = true;
    this.use(notebook);
    const { tslab } = this.converter;
    const executor: Pick<Executor, "complete" | "inspect"> = {
      complete: (code, position) => tslab.complete(notebook.declarations, code, position),
      inspect: (code, position) => tslab.inspect(notebook.declarations, code, position),
    };
    return new (jupyter().JupyterHandlerImpl)(executor as Executor, false);
  }

  private compileCell(notebook: Notebook, code: string, label: string, facts: Facts): Compiled {
    const { text, objectAt } = asProgram(code);
    const asTyped = (position: number): number =>
      position > objectAt ? position - OBJECT_OPENER.length : position;
    const parsed = parse(text);
    // Alone, because tslab's line after the cell would be read as part of whatever is left open.
    const mistakes = syntaxErrors(parsed);
    if (mistakes.length > 0)
      return {
        notebook,
        error: compileError(mistakes, { label, code, locate: (_, position) => asTyped(position) }),
      };

    const strict = notebook.mode.strict || asksForStrict(parsed);
    const { checked, ...after } = checkWithFrames(this.converter, notebook, facts, (declarations) =>
      this.checkEitherKind({ ...notebook, declarations }, text, strict),
    );
    const { mode } = this.converter;
    const offset = offsetIn(checked.file);
    const { diagnostics } = checked;
    if (diagnostics.length > 0) {
      const locate = (file: unknown, position: number): number | undefined =>
        file === checked.file ? asTyped(position - offset) : undefined;
      return { notebook, error: compileError(diagnostics, { label, code, locate }) };
    }

    const warning = mistakenPowers(parsed).length > 0 ? NO_POWER : undefined;
    const script = {
      ...cellScript(checked, notebook.variables, mode),
      label,
      source: code,
      warning,
    };
    const declarations = completeDeclarations(notebook.declarations, after.declarations, checked);
    const variables = new Set([...notebook.variables, ...script.names]);
    return { script, notebook: { ...notebook, ...after, declarations, variables, mode } };
  }
}
