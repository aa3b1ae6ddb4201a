/** Turns TypeScript into CommonJS, so that the process that runs it needs no compiler. */
import { basename } from "node:path";
import { TraceMap } from "@jridgewell/trace-mapping";
import { hintFor } from "../kernel/compiler/hints";
import { ts } from "../kernel/compiler/typescript";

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
  [`${file}, line ${line}`, text.trim().slice(0, 160)].filter(Boolean).join(": ");

const linesIn = ({ text }: ts.SourceFile): string[] => text.split(/\r?\n/);

export function placeAt(file: ts.SourceFile, position: number): Place {
  const { line } = file.getLineAndCharacterOfPosition(position);
  return { file: basename(file.fileName), line: line + 1, text: linesIn(file)[line] ?? "" };
}

export function describeDiagnostic(diagnostic: ts.Diagnostic): string {
  const complaint = ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n");
  const { file, start } = diagnostic;
  if (!file || start === undefined) return complaint;
  const place = placeAt(file, start);
  const hint = hintFor(complaint, linesIn(file).slice(0, place.line));
  return [complaint, hint ?? [], `  ${describePlace(place)}`].flat().join("\n");
}

/** A missing bracket is noticed far below, so the line that opened it is told too. */
function describeSyntaxError(diagnostic: ts.Diagnostic): string {
  return [diagnostic, ...(diagnostic.relatedInformation ?? [])].map(describeDiagnostic).join("\n");
}

export interface Compiled {
  readonly file: string;
  readonly source: string;
  readonly code: string;
  readonly map: TraceMap;
  /** The first, with its line. What follows one is mostly its echo. */
  readonly syntaxError?: string;
}

/** By file name. A whole class has the same checks. */
const lastCompiled = new Map<string, Compiled>();

export function compileFile(file: string, source: string): Compiled {
  const last = lastCompiled.get(file);
  if (last?.source === source) return last;
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source, {
    // As .mts it would stay an ES module.
    fileName: basename(file).replace(/\.[cm]([jt]s)$/, ".$1"),
    compilerOptions: { ...EMIT_OPTIONS, sourceMap: true, inlineSources: true },
    reportDiagnostics: true,
  });
  const inlineMap = `data:application/json;base64,${Buffer.from(sourceMapText!).toString("base64")}`;
  const syntaxError = diagnostics?.length ? describeSyntaxError(diagnostics[0]) : undefined;
  // A broken file matters only if something imports it.
  const code = syntaxError
    ? `throw new SyntaxError(${JSON.stringify(syntaxError)});`
    : outputText.replace(/(?<=\/\/# sourceMappingURL=).*$/, inlineMap);
  const compiled = { file, source, code, map: new TraceMap(sourceMapText!), syntaxError };
  lastCompiled.set(file, compiled);
  return compiled;
}
