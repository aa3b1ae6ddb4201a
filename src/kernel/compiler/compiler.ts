/** What the compiler's thread does. It remembers nothing of a notebook, so it can be replaced. */
import type { Executor } from "tslab/dist/executor";
import type * as Jupyter from "tslab/dist/jupyter";
import { getCodeMetadata } from "tslab/dist/metadata";
import { normalizeJoin } from "tslab/dist/tspath";
import { lazyModule } from "../../common/lazy";
import type { CellError } from "../errors";
import type { CellScript, Mode, Notebook, Script } from "../program";
import { cellScript } from "./cell-script";
import { CellConverter } from "./converter";
import { completeDeclarations, restoreDeclarations } from "./declarations";
import { compileError, isAboutDecorator } from "./diagnostics";
import { moduleScript } from "./module-script";
import {
  asksForStrict,
  asProgram,
  calleeAround,
  completeness,
  OBJECT_OPENER,
  parse,
  syntaxErrors,
} from "./syntax";

const jupyter = lazyModule<typeof Jupyter>("tslab/dist/jupyter");

/** Another module's types may build on Node's, and would silently become `any` without them. */
const OTHER_IMPORT = /\b(from|import)\s*\(?\s*["'](?!climate-lab["'])/;

export interface Compiled {
  error?: CellError;
  script?: CellScript;
  /** As it is once the script has run to its end. */
  notebook: Notebook;
}

export class Compiler {
  private readonly converter = new CellConverter();
  private readonly folder = process.cwd();

  compile(notebook: Notebook, code: string, label: string): Compiled {
    const { mode, module, jsx } = getCodeMetadata(code);
    // tslab runs no cell that is marked for the browser.
    if (mode === "browser") return { notebook };
    if (module === undefined) return this.compileCell(notebook, code, label);
    const path = normalizeJoin(this.folder, `${module}.${jsx ? "tsx" : "ts"}`);
    const withModule = { ...notebook, modules: new Map(notebook.modules).set(path, code) };
    return {
      notebook: withModule,
      error: this.compileCell(withModule, `import "./${module}";`, label).error,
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

  complete(
    notebook: Notebook,
    code: string,
    position: number,
  ): { cursor_start: number; cursor_end: number } {
    return this.handler(notebook).handleComplete({ code, cursor_pos: position });
  }

  inspect(notebook: Notebook, code: string, position: number): object {
    this.converter.files.keepsDocs = true;
    const inspectAt = (cursor_pos: number): { found: boolean } =>
      this.handler(notebook).handleInspect({ code, cursor_pos, detail_level: 0 });
    const here = inspectAt(position);
    // Shift+Tab is mostly pressed between a call's parentheses, where tslab finds nothing.
    return here.found ? here : inspectAt(calleeAround(code, position) ?? position);
  }

  completeness(code: string): object {
    return completeness(code);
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

  private compileCell(notebook: Notebook, code: string, label: string): Compiled {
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
    const declOutput = this.checkEitherKind(notebook, text, strict);
    const { mode } = this.converter;
    const checked = this.converter.checked!;
    const offset = checked.file.text.indexOf("\n") + 1;
    const { diagnostics } = checked;
    if (diagnostics.length > 0) {
      const locate = (file: unknown, position: number): number | undefined =>
        file === checked.file ? asTyped(position - offset) : undefined;
      return { notebook, error: compileError(diagnostics, { label, code, locate }) };
    }

    const script = { ...cellScript(checked, notebook.variables, mode), label, source: code };
    const declarations = completeDeclarations(notebook.declarations, declOutput, checked);
    const variables = new Set([...notebook.variables, ...script.names]);
    return { script, notebook: { ...notebook, declarations, variables, mode } };
  }
}
