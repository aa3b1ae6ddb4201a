/** Turns the copy's TypeScript into CommonJS, so that the process that runs it needs no compiler. */
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { ts } from "../kernel/compiler/typescript";
import type { Stage } from "./stage";

export const CODE = /(?<!\.d)\.[cm]?[jt]s$/;

export const EMIT_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  esModuleInterop: true,
  resolveJsonModule: true,
};

/** A line of a source file, counted from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

export const describePlace = ({ file, line, text }: Place): string =>
  `${file}, line ${line}: ${text.trim().slice(0, 160)}`;

export function describeDiagnostic(diagnostic: ts.Diagnostic): string {
  const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n");
  const { file, start } = diagnostic;
  if (!file || start === undefined) return message;
  const { line } = file.getLineAndCharacterOfPosition(start);
  const text = file.text.split(/\r?\n/)[line] ?? "";
  return `${message}\n  ${describePlace({ file: basename(file.fileName), line: line + 1, text })}`;
}

interface Compiled {
  readonly file: string;
  readonly source: string;
  readonly code: string;
  readonly map: TraceMap;
}

/** By file name. A whole class has the same checks. */
const lastCompiled = new Map<string, Compiled>();

function compileFile(file: string, source: string): Compiled {
  const last = lastCompiled.get(file);
  if (last?.source === source) return last;
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source, {
    // As .mts it would stay an ES module.
    fileName: basename(file).replace(/\.[cm]([jt]s)$/, ".$1"),
    compilerOptions: { ...EMIT_OPTIONS, sourceMap: true, inlineSources: true },
    reportDiagnostics: true,
  });
  const inlineMap = `data:application/json;base64,${Buffer.from(sourceMapText!).toString("base64")}`;
  // A broken file matters only if something imports it.
  const code = diagnostics?.length
    ? `throw new SyntaxError(${JSON.stringify(describeDiagnostic(diagnostics[0]))});`
    : outputText.replace(/(?<=\/\/# sourceMappingURL=).*$/, inlineMap);
  const compiled = { file, source, code, map: new TraceMap(sourceMapText!) };
  lastCompiled.set(file, compiled);
  return compiled;
}

/** A copy that is ready to run. */
export class Build {
  private readonly compiled = new Map<string, Compiled>();

  constructor(readonly stage: Stage) {
    // TypeScript goes last, so that it replaces a stale .js file of the same name.
    const isTs = (file: string): number => Number(file.endsWith("ts"));
    const files = stage.files.filter((file) => CODE.test(file)).sort((a, b) => isTs(a) - isTs(b));
    for (const file of files) {
      const compiled = compileFile(file, ts.sys.readFile(join(stage.folder, file)) ?? "");
      this.compiled.set(this.outputOf(file), compiled);
    }
    for (const [output, { code }] of this.compiled) writeFileSync(output, code);
  }

  outputOf(file: string): string {
    return join(this.stage.folder, file.replace(CODE, ".js"));
  }

  linesOf(file: string): string[] {
    return this.compiled.get(this.outputOf(file))!.source.split(/\r?\n/);
  }

  /** Whether a file defines a name at its top level, and does not export it under that name. */
  lacksExport(file: string, name: string): boolean {
    const { code } = this.compiled.get(this.outputOf(file))!;
    const namesIn = (pattern: RegExp): string[] =>
      [...code.matchAll(pattern)].map(([, one]) => one);
    return (
      namesIn(/^(?:async )?(?:function\*?|class|const|let|var) ([\w$]+)/gm).includes(name) &&
      !namesIn(/\bexports\.([\w$]+)/g).includes(name) &&
      !code.includes("module.exports")
    );
  }

  /** The places in the copy's own files that a stack trace passes through, innermost first. */
  placesIn(stack: string): Place[] {
    return stack.split("\n").flatMap((frame) => {
      const at = frame.indexOf(this.stage.folder);
      const [, output, row, column] = /^(.*):(\d+):(\d+)\)?$/.exec(frame.slice(at)) ?? [];
      const compiled = this.compiled.get(output);
      if (!compiled) return [];
      const { line } = originalPositionFor(compiled.map, { line: +row, column: +column - 1 });
      if (line === null || compiled.code.startsWith("throw")) return [];
      return [{ file: compiled.file, line, text: this.linesOf(compiled.file)[line - 1] }];
    });
  }
}
