/** Faults as Jupyter's `error` message wants them. */

export interface CellError {
  ename: string;
  evalue: string;
  traceback: string[];
}

/** A line of a cell or of a file. */
export interface Place {
  /** Such as "Cell [3]" or "solution.ts". */
  label: string;
  /** From 1. */
  line: number;
  text: string;
}

const MAX_LINE_LENGTH = 200;

export const red = (text: string): string => `\x1b[31m${text}\x1b[0m`;

export function cellError(ename: string, evalue: string, details: string[] = []): CellError {
  return { ename, evalue, traceback: [`${red(ename)}: ${evalue}`, ...details] };
}

export function interrupted(details?: string[]): CellError {
  return cellError("Interrupted", "the cell was stopped.", details);
}

/** Where a place is, and under that what it says. */
export function placeLines({ label, line, text }: Place, remark = ""): string[] {
  const shown = text.trim();
  return [
    `  \x1b[1m${label}, line ${line}\x1b[0m${remark}`,
    `    ${shown.slice(0, MAX_LINE_LENGTH)}${shown.length > MAX_LINE_LENGTH ? "…" : ""}`,
  ];
}

/** Splits where TypeScript counts a new line. */
export function linesOf(text: string): string[] {
  return text.split(/\r\n|[\n\r\u2028\u2029]/);
}
