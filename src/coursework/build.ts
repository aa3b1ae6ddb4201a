/** A copy that is ready to run, and from which a statement that stops it loading can be left out. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { LEAST_UPPER_BOUND, originalPositionFor } from "@jridgewell/trace-mapping";
import { CODE, isModule, SOLUTION } from "./assignment";
import { compileFile, type Compiled, type Place } from "./compile";
import { REACHED } from "./runner/messages";
import type { Stage } from "./stage";
import { statementsOf, type Statement } from "./syntax";

/** A larger file is a bundle that some tool made, and would take long to compile. */
const MAX_CODE_LENGTH = 1_000_000;

/** A statement at the top level that was left out, so that the rest could run. */
export interface Slip {
  readonly place: Place;
  readonly reason: string;
  /** What it would have defined. */
  readonly names: readonly string[];
}

interface Source {
  readonly text: string;
  /** Those that can be left out. Checks and tests have none. */
  readonly statements: readonly Statement[];
  readonly leftOut: Set<Statement>;
}

/** The text in which each statement first tells the runner that it was reached. No line moves. */
function withMarkers(file: string, { text, statements, leftOut }: Source): string {
  if (statements.length === 0) return text;
  const marker = (...index: number[]): string =>
    `;${REACHED}(${[JSON.stringify(file), ...index].join()});`;
  const pieces = statements.map((statement, i) => {
    const before = text.slice(statements[i - 1]?.end ?? 0, statement.start);
    const code = text.slice(statement.start, statement.end);
    if (leftOut.has(statement)) return `${before};${code.replace(/.+/g, "")}`;
    return before + (statement.runs ? marker(i) : "") + code;
  });
  return `${pieces.join("")}${text.slice(statements.at(-1)!.end)}\n${marker()}`;
}

/** What JavaScript refuses though the compiler lets it by, such as an `await` outside any function. */
function refusalOf({ code, map }: Compiled): { line: number | null; reason: string } | undefined {
  try {
    compileFunction(code, [], { filename: "line" });
    return undefined;
  } catch (error) {
    const row = Number(/^line:(\d+)/.exec(String((error as Error).stack))?.[1] ?? 1);
    const { line } = originalPositionFor(map, { line: row, column: 0, bias: LEAST_UPPER_BOUND });
    return { line, reason: `It cannot run: ${(error as Error).message}` };
  }
}

export class Build {
  private readonly leftOut: Slip[] = [];
  /** By file. */
  private readonly sources = new Map<string, Source>();
  /** By the path of the output. */
  private readonly compiled = new Map<string, Compiled>();

  /** @throws If the solution has a syntax error, with its line. */
  constructor(readonly stage: Stage) {
    // TypeScript goes last, so that it replaces a stale .js file of the same name.
    const isTs = (file: string): number => Number(file.endsWith("ts"));
    const files = stage.files.filter((file) => CODE.test(file)).sort((a, b) => isTs(a) - isTs(b));
    for (const file of new Map(files.map((file) => [this.outputOf(file), file])).values()) {
      const text = readFileSync(join(stage.folder, file), "utf8");
      if (text.length > MAX_CODE_LENGTH && file !== SOLUTION) continue;
      const { syntaxError } = compileFile(file, text);
      if (syntaxError && file === SOLUTION)
        throw new Error(`${SOLUTION} has a syntax error, so it does not compile: ${syntaxError}`);
      const statements = isModule(file) && !syntaxError ? statementsOf(text) : [];
      this.sources.set(file, { text, statements, leftOut: new Set() });
      this.write(file);
    }
  }

  private write(file: string): void {
    const source = this.sources.get(file)!;
    const compiled = compileFile(file, withMarkers(file, source));
    this.compiled.set(this.outputOf(file), compiled);
    writeFileSync(this.outputOf(file), compiled.code);

    const refusal = source.statements.length > 0 ? refusalOf(compiled) : undefined;
    if (!refusal?.line) return;
    const { line, reason } = refusal;
    const index = source.statements.findIndex(
      (statement) => line <= statement.lastLine && !source.leftOut.has(statement),
    );
    if (index >= 0) this.leaveOut(file, index, reason, line);
  }

  /** Compiles a file again without one of its statements. */
  leaveOut(file: string, index: number, reason: string, line?: number): void {
    const { statements, leftOut } = this.sources.get(file)!;
    const { firstLine, names } = statements[index];
    leftOut.add(statements[index]);
    this.leftOut.push({ place: this.placeOf(file, line ?? firstLine), reason, names });
    this.write(file);
  }

  /** The statements that were left out of these files, in the order in which they were found. */
  slipsIn(files: ReadonlySet<string>): Slip[] {
    return this.leftOut.filter(({ place }) => files.has(place.file));
  }

  outputOf(file: string): string {
    return join(this.stage.folder, file.replace(CODE, ".js"));
  }

  /** As the student wrote it. Empty for a file that was too long to compile. */
  sourceOf(file: string): string {
    return this.sources.get(file)?.text ?? "";
  }

  placeOf(file: string, line: number): Place {
    return { file, line, text: this.sourceOf(file).split("\n")[line - 1] ?? "" };
  }

  /** Whether a file defines a name at its top level, and does not export it under that name. */
  lacksExport(file: string, name: string): boolean {
    const { code } = this.compiled.get(this.outputOf(file))!;
    const exported = [...code.matchAll(/\bexports\.([\w$]+)/g)].map(([, one]) => one);
    return (
      this.sources.get(file)!.statements.some(({ names }) => names.includes(name)) &&
      !exported.includes(name) &&
      !code.includes("module.exports")
    );
  }

  /** The places in the copy's own files that a stack trace passes through, innermost first. */
  placesIn(stack: string): Place[] {
    return stack.split("\n").flatMap((frame) => {
      const at = frame.indexOf(this.stage.folder);
      const [, output, row, column] = /^(.*):(\d+):(\d+)\)?$/.exec(frame.slice(at)) ?? [];
      const compiled = this.compiled.get(output);
      if (!compiled || compiled.syntaxError) return [];
      const { line } = originalPositionFor(compiled.map, { line: +row, column: +column - 1 });
      return line === null ? [] : [this.placeOf(compiled.file, line)];
    });
  }
}
