/** Writing CSV text that is safe to open in a spreadsheet. */
import type { stringify } from "csv-stringify/sync";
import { lazyModule } from "./lazy";

const writer = lazyModule<{ stringify: typeof stringify }>("csv-stringify/sync");

const FORMULA = /^(\s*[=+\-@]|[\t\r])./s;
/** Such as -5, +1.5e3, -1,234.5 and -0,5 %, which a spreadsheet reads as a number and does not run. */
const SIGNED_NUMBER = /^ *[+-][\d.,' \u00a0\u202f]*\d[.,]?(e[+-]?\d+)? *%? *$/i;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe, which shows it as text. */
export function escapeFormula(text: string): string {
  return FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
}

export interface CsvTextOptions {
  /** Default: a comma. */
  separator?: string;
  /** Leave formulas unescaped. Default: false. */
  raw?: boolean;
}

/** Rows of text as CSV, quoted as RFC 4180 says, with formulas kept as text. */
export function csvText(
  rows: readonly (readonly string[])[],
  { separator = ",", raw = false }: CsvTextOptions = {},
): string {
  // Readers skip a row with nothing in it, unless its first cell is quoted.
  const isBlank = (cells: readonly string[]): boolean => cells.every((cell) => cell === "");
  let row = 0;
  return writer().stringify(raw ? [...rows] : rows.map((row) => row.map(escapeFormula)), {
    delimiter: separator,
    // So that a reader neither trims the spaces nor takes a character for the separator.
    quoted_match: /^\s|\s$|[,;|\t\r]/,
    cast: rows.some(isBlank)
      ? {
          string: (value, { index }) =>
            index === 0 && isBlank(rows[row++]) ? { value, quoted_empty: true } : value,
        }
      : {},
  });
}
