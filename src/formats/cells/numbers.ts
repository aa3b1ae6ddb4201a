/** Reading numbers as spreadsheets write them, and refusing those that could mean two things. */
import { quote } from "../../common/check";

const MISSING = /^(|na|n\/a|#n\/a|nan|null)$/i;
/** The minus sign, and the dash that word processors put for it. */
const MINUS = /^[\u2212\u2013]/;
const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** What all the other spellings fit, so that one test turns away a date or a word. */
const ANY_SPELLING = /^\s*[-+\u2212\u2013]?[\d.,][\d.,\s'’]*(e[+-]?\d+\s*)?$/i;
const DECIMAL_COMMA = /^[+-]?\d*,\d+(e[+-]?\d+)?$/i;
const COMMA_GROUPS = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const POINT_GROUPS = /^[+-]?[1-9]\d{0,2}(\.\d{3})+,\d+$/;
const SPACE_GROUPS = /^[+-]?[1-9]\d{0,2}([ \u00a0\u202f'’]\d{3})+([.,]\d+)?$/;

/** The decimal mark that a spelling shows. "either" is a spelling like 1,234. */
export type Mark = "." | "," | "either" | "none";

interface Reading {
  value: number;
  mark: Mark;
}

export const isMissingText = (text: string): boolean => MISSING.test(text.trim());

/** As in 1.234.567, which is a number only where the decimal mark is a comma. */
export const isPointGrouped = (text: string): boolean =>
  /^[+-]?[1-9]\d{0,2}(\.\d{3}){2,}$/.test(text);

/** `#N/A`, `#DIV/0!` and the like. */
export const isSheetError = (text: string): boolean => /^#(N\/A|[A-Z/0]+[!?])$/.test(text);

/** As `readNumber`, where the decimal mark is known. The other mark can only group thousands. */
function readWithMark(cell: string, decimal: "." | ","): Reading | undefined {
  const swap = (mark: string): string => (mark === "." ? "," : ".");
  const text = (decimal === "," ? cell.replace(/[.,]/g, swap) : cell).trim().replace(MINUS, "-");
  if (text.includes(",") && !COMMA_GROUPS.test(text)) return undefined;
  const reading = readNumber(text.replaceAll(",", ""));
  return reading && { value: reading.value, mark: reading.mark === "none" ? "none" : decimal };
}

/** The number that a cell spells, or undefined if it is not a number. */
export function readNumber(cell: string, decimal?: "." | ","): Reading | undefined {
  if (decimal) return readWithMark(cell, decimal);
  if (PLAIN.test(cell)) return { value: Number(cell), mark: cell.includes(".") ? "." : "none" };
  if (!ANY_SPELLING.test(cell)) return undefined;

  const text = cell.trim().replace(MINUS, "-");
  if (text !== cell) return readNumber(text);
  if (DECIMAL_COMMA.test(text)) {
    return {
      value: Number(text.replace(",", ".")),
      mark: COMMA_GROUPS.test(text) ? "either" : ",",
    };
  }
  if (COMMA_GROUPS.test(text)) return { value: Number(text.replaceAll(",", "")), mark: "." };
  if (POINT_GROUPS.test(text))
    return { value: Number(text.replaceAll(".", "").replace(",", ".")), mark: "," };
  if (SPACE_GROUPS.test(text)) return readNumber(text.replace(/[^-+\d.,]/g, ""));
  return undefined;
}

/** Why a cell is no use as a number, if it is an infinity or a spreadsheet's error code. */
export function brokenNumber(text: string): string | undefined {
  if (isSheetError(text) || /^(#{3,}|Err:\d+)$/.test(text))
    return `${quote(text)} is a spreadsheet error, not a number`;
  const isInfinite = /^[+-]?(inf|infinity|∞)$/i.test(text) || Math.abs(Number(text)) === Infinity;
  return isInfinite ? `${quote(text)} is infinite, not a finite number` : undefined;
}

export const notANumber = (text: string): string =>
  `${brokenNumber(text) ?? `${quote(text)} is not a number`}. Leave the cell empty if the value is missing`;

/** The first number in a file that shows each mark, with its row's offset and its field. */
export type Sightings = Partial<Record<Mark, { text: string; at: number; index: number }>>;

/** Where and why a file's decimal marks leave its numbers in doubt, if they do. */
export function findDoubt(
  { ".": point, ",": comma, either }: Sightings,
  separator: string,
): { at: number; index: number; cause: string } | undefined {
  if (point && comma) {
    const [earlier, later] = point.at <= comma.at ? [point, comma] : [comma, point];
    const cause = `${quote(later.text)} and ${quote(earlier.text)} use different decimal marks`;
    return { ...later, cause: `${cause}. Use one throughout, with no thousands separators` };
  }
  // Spreadsheets separate with semicolons just where the comma is their decimal mark.
  const commaIsDecimal = !point && (comma !== undefined || separator === ";");
  if (!either || commaIsDecimal) return undefined;
  const readings = `${either.text.replace(",", "")} or ${either.text.replace(",", ".")}`;
  return { ...either, cause: `${quote(either.text)} is ambiguous: write ${readings}` };
}
