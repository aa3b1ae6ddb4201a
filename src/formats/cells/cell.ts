/** What one cell looks like, before its column is known: a number, a missing value or a word. */
import { isMissingText, isPointGrouped, readNumber } from "./numbers";

/**
 * Statistical offices' letters for estimated, provisional, a break and so on. They come in the order
 * of the alphabet, which tells them from units such as ppb. "bn" and "in" are units all the same.
 */
const FLAGS = String.raw`(?![bi]n\b)(?=[a-z])b?c?d?e?f?i?n?p?r?s?u?z?`;
const FLAGGED = new RegExp(
  String.raw`^(.*\d)(?: (${FLAGS})| ?(\(${FLAGS}\)|\[${FLAGS}\]|[*#†]{1,3}))$`,
);
const LONE_FLAG = new RegExp(`^${FLAGS}$`);

/** A publisher's sign for a missing value, such as `***`, `..` or `: z`. */
export const isMissingSign = (cell: string): boolean =>
  /^(\*+|\.+|…|[-–—]+|: ?(@?[a-z]{1,4})?|n\.a\.?|n\.d\.?|no data|missing|\[[cxz]\])$/i.test(cell) ||
  // Not "Nd", which is an element.
  /^(nd|ND)$/.test(cell);

export const isFlag = (cell: string): boolean => LONE_FLAG.test(cell);

/** The two parts of a cell such as `930 e`. */
export function splitFlag(cell: string): { number: string; flag: string } | undefined {
  const parts = cell.length < 40 ? FLAGGED.exec(cell) : null;
  if (!parts || !readNumber(parts[1])) return undefined;
  return { number: parts[1], flag: parts[2] ?? parts[3] };
}

/** As `toCSV`, R and pandas write it. Any other spelling is more likely a fault. */
export const isInfinity = (cell: string): boolean => /^('?-|\+)?(Infinity|Inf|inf)$/.test(cell);

type CellKind = "number" | "missing" | "word";

/** Many rules ask about the same few cells, so each is classified once. */
const classified = new Map<string, CellKind>();

function kindOf(cell: string): CellKind {
  let kind = classified.get(cell);
  if (kind) return kind;
  // "inf" may be the name of a column.
  const isInfinite = isInfinity(cell) && cell !== "inf";
  if (readNumber(cell) || isPointGrouped(cell) || splitFlag(cell) || isInfinite) kind = "number";
  else kind = isMissingText(cell) || isMissingSign(cell) ? "missing" : "word";
  if (classified.size === 10_000) classified.clear();
  if (cell.length < 100) classified.set(cell, kind);
  return kind;
}

export const isNumber = (cell = ""): boolean => kindOf(cell) === "number";

export const isWord = (cell = ""): boolean => kindOf(cell) === "word";

export const isYear = (cell = ""): boolean => /^(1[5-9]|2[0-5])\d\d$/.test(cell);

/** Codes such as 007, and digits too many to hold exactly, would be changed by reading them. */
export const losesDigits = (cell: string): boolean =>
  /^0\d+$/.test(cell) || (/^-?\d{16,}$/.test(cell) && String(Number(cell)) !== cell);

/** A cell with a 9 for each run of digits, so that all dates or years look the same. */
export const digitsOf = (cell = ""): string => cell.replace(/\d+/g, "9");
