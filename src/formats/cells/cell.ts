/** What a cell looks like, before its column is known. */
import { isMissingText, isPointGrouped, isSheetError, readNumber } from "./numbers";

export type Cells = readonly string[];

/**
 * Statistical offices' letters for estimated, provisional, a break and so on. They come in the order
 * of the alphabet, which tells them from units such as ppb. "bn" and "in" are units all the same.
 */
const FLAGS = String.raw`(?![bi]n\b)(?=[a-z])b?c?d?e?f?i?n?p?r?s?u?z?`;
const FLAGGED = new RegExp(
  String.raw`^(.*\d)(?: (${FLAGS})| ?(\(${FLAGS}\)|\[${FLAGS}\]|[*#†]{1,3}))$`,
);
const MARK = /^(\*+|\.+|…|[-–—]+|: ?(@?[a-z]{1,4})?|n\.a\.?|n\.d\.?|no data|missing|\[[cxz]\])$/i;
const LONE_FLAG = new RegExp(`^${FLAGS}$`);

/** A publisher's sign for a gap, such as `***`, `..` or `: z`. */
export const isMark = (cell: string): boolean => MARK.test(cell);

export const isFlag = (cell: string): boolean => LONE_FLAG.test(cell);

/** The two parts of a cell such as `930 e`. */
export function splitFlag(cell: string): { figure: string; flag: string } | undefined {
  const parts = cell.length < 40 ? FLAGGED.exec(cell) : null;
  return parts && readNumber(parts[1])
    ? { figure: parts[1], flag: parts[2] ?? parts[3] }
    : undefined;
}

/** As `toCSV` writes it. Any other spelling is more likely a fault. */
export const isInfinity = (cell: string): boolean => /^('?-)?Infinity$/.test(cell);

export const isFigure = (cell = ""): boolean =>
  /\d/.test(cell)
    ? readNumber(cell) !== undefined || isPointGrouped(cell) || splitFlag(cell) !== undefined
    : isInfinity(cell);

/** Neither a figure nor a gap. */
export const isWord = (cell = ""): boolean =>
  !isMissingText(cell) && !isMark(cell) && !isFigure(cell);

export const isYear = (cell = ""): boolean => /^(1[5-9]|2[0-5])\d\d$/.test(cell);

export const count = <T>(items: readonly T[], test: (item: T) => boolean): number =>
  items.reduce((sum, item) => sum + Number(test(item)), 0);

export const filledCount = (cells: Cells): number => count(cells, (cell) => cell !== "");

export const firstFilled = (cells: Cells): string => cells.find((cell) => cell !== "") ?? "";

export const isBlank = (cells: Cells): boolean => cells.every((cell) => cell.trim() === "");

/** A ruled line, such as stands under a header. */
export const isRule = (cells: Cells): boolean =>
  cells.every((cell) => /^[-=_+|: ]*$/.test(cell)) && /[-=_]{3}/.test(firstFilled(cells));

/** Whether a line starts with `#` or `%`, and not with a spreadsheet's `#N/A` or the like. */
export const hasCommentMark = (line: string): boolean =>
  /^[#%]/.test(line) && !isSheetError(line.split(/\s/, 1)[0]);

/** `#` or `%` with a space after it, or on a line that is not split. A column may be named `#`. */
export function isComment(cells: Cells): boolean {
  const first = cells[0] ?? "";
  return /^(#+|%|\/\/)\s/.test(first) || (hasCommentMark(first) && filledCount(cells) === 1);
}

export const isMostlyFigures = (cells: Cells): boolean =>
  cells.some(isFigure) && 2 * count(cells, isWord) < filledCount(cells);

const UNIT_NAMES = [
  "y{2,4}([-/]?mm([-/]?dd)?)?|mm|dd|hh(:?mm)?|yrs?|years|months|days|hours|units?",
  "pp[mbt]v?|per ?(mil|cent)|deg(rees?)?[ _]?([cfkne]|north|east|celsius)?|met(re|er)s|utc|celsius|kelvin|[ck]|[ck]?m[23²³]?|[hk]?pa|mbar|psu",
  "[kmgtp]?(t|g|wh?|j) ?(c|co2|co₂)?-? ?(e|eq)?|(metric )?ton(ne)?s|usd|eur|persons|people",
].join("|");
const UNIT = new RegExp(
  String.raw`^(${UNIT_NAMES})$|^[[(].*[)\]]$|[°%‰^]|^(million|thousand|billion)|\bsq |^\S+( \S+)? ?(/|per )[a-z]{1,6}\S?\d?$|[a-z]-[123]$`,
  "i",
);

/** Values that have a unit's brackets, sign or slash: `(1.5)`, `5%`, `<2 °C`, `n/k`. */
const VALUE = /^[[(<>~]?[-+−]?[\d.,]+ ?(%|‰|°[CF]?)?[)\]]?$|^n\/[a-z]$/;

export const isUnit = (cell = ""): boolean =>
  cell.length < 60 && isWord(cell) && UNIT.test(cell) && !VALUE.test(cell);

/** A cell with a 9 for each run of digits, so that all dates or years look the same. */
export const digitsOf = (cell = ""): string => cell.replace(/\d+/g, "9");

export const wordCount = (text: string): number => text.split(/\s+/).filter(Boolean).length;

export const isCredit = (text: string): boolean =>
  /^([©*†]|\(c\)|(data )?(sources?|notes?|footnotes?):|(copyright|data from|last updated?)\b)/i.test(
    text,
  );

/** Text that is unlikely to be a row's label: a credit, a dated remark or a sentence. */
export const isRemark = (text: string): boolean =>
  isCredit(text) || /:\s/.test(text) || (/[a-z\d)]{5}\.$/.test(text) && wordCount(text) > 2);

/** Whether a column's name says that it holds labels, whatever they look like. */
export const namesLabels = (name: string): boolean =>
  /(^|[^a-z])(id|code|label|name|no|number|address|house|flat|room|class|grade)$/i.test(name);
