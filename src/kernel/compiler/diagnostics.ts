/** The compiler's complaints as a cell's error. */
import { relative } from "node:path";
import { linesOf, placeLines, red, type CellError } from "../errors";
import { hintFor } from "./hints";
import { ts } from "./typescript";

const MAX_SHOWN = 5;
const NOT_DECLARED = /^Cannot find name '[^']*'\.$/;

/** The compiler's advice for a built-in that is too new. A notebook has no options to change. */
const ABOUT_LIB = /Do you need to change your target library\? .*/;

export function isAboutDecorator({ messageText }: ts.Diagnostic): boolean {
  return /decorator/i.test(ts.flattenDiagnosticMessageText(messageText, " "));
}

/** What the kernel finds wrong with a cell, beyond what TypeScript does. */
export interface Mistake {
  node: ts.Node;
  message: string;
}

/** Both, in the cell's order. A mistake takes the place of TypeScript's complaints about the same code. */
export function withMistakes(diagnostics: ts.Diagnostic[], mistakes: Mistake[]): ts.Diagnostic[] {
  if (mistakes.length === 0) return diagnostics;
  const own = mistakes.map(({ node, message }) => ({
    file: node.getSourceFile(),
    start: node.getStart(),
    length: node.getWidth(),
    messageText: message,
    category: ts.DiagnosticCategory.Error,
    code: 0,
  }));
  const overlaps = (a: ts.Diagnostic, b: ts.Diagnostic): boolean =>
    a.file === b.file && a.start! < b.start! + b.length! && b.start! < a.start! + a.length!;
  const others = diagnostics.filter((each) => !own.some((mistake) => overlaps(each, mistake)));
  return [...own, ...others].sort((a, b) => a.start! - b.start!);
}

export interface CellText {
  label: string;
  code: string;
  /** Where a position in a compiled file is in the cell, or nothing if that file is not the cell. */
  locate(file: ts.SourceFile, position: number): number | undefined;
}

function hintLines(message: string, lines: string[], isInCell: boolean): string[] {
  const hint = hintFor(message, lines);
  if (hint) return [`  ${hint}`];
  const mayLackCell = isInCell && NOT_DECLARED.test(message);
  return mayLackCell ? ["  Has the cell that imports or declares it run, with no error?"] : [];
}

export function compileError(diagnostics: readonly ts.Diagnostic[], cell: CellText): CellError {
  const isInCell = ({ file, start = 0 }: ts.Diagnostic): boolean =>
    cell.locate(file!, start) !== undefined;
  // A module's errors go first, because the cell's own often follow from them.
  const sorted = diagnostics.toSorted((a, b) => Number(isInCell(a)) - Number(isInCell(b)));
  const problems = sorted.map(({ file, start = 0, length = 1, messageText }) => {
    const inCell = cell.locate(file!, start);
    const [path, text] =
      inCell === undefined ? [relative(".", file!.fileName), file!.text] : ["", cell.code];
    const upTo = linesOf(text.slice(0, inCell ?? start));
    const [line, column] = [upTo.length, upTo.at(-1)!.length];
    const place = { label: path || cell.label, line, text: linesOf(text)[line - 1] };
    const indent = place.text.length - place.text.trimStart().length;
    const marks = "^".repeat(Math.max(1, Math.min(length, place.text.length - column)));
    const message = ts
      .flattenDiagnosticMessageText(messageText, "\n")
      .replace(ABOUT_LIB, `Node ${process.versions.node} does not have it.`);
    return {
      summary: `${path && `${path} `}${line}:${column + 1} - ${message}`,
      lines: [
        `${red("TypeScriptError")}: ${message}`,
        ...placeLines(place),
        `    ${" ".repeat(Math.max(0, column - indent))}${red(marks)}`,
        ...hintLines(message, linesOf(text).slice(0, line), inCell !== undefined),
      ],
    };
  });
  const more = problems.length - MAX_SHOWN;
  return {
    ename: "TypeScriptError",
    evalue: problems.map(({ summary }) => summary).join("\n"),
    traceback: [
      ...problems.slice(0, MAX_SHOWN).flatMap(({ lines }) => lines),
      ...(more > 0 ? [`… and ${more} more.`] : []),
    ],
  };
}
