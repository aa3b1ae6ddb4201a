/** Decides whether a column holds numbers or text, and gives its values. */
import { quote } from "../../common/check";
import { escapeFormula } from "../../common/csv-text";
import type { Cell } from "../../frames/frame";
import { count, isInfinity, isMark, namesLabels, splitFlag } from "../cells/cell";
import { isCode, type Column, type Word } from "../scan/raw-column";
import {
  brokenNumber,
  isMissingText,
  isPointGrouped,
  notANumber,
  readNumber,
} from "../cells/numbers";
import type { Findings } from "../notes/value-notes";

/** A column of the finished table. */
export interface Named {
  name: string;
  index: number;
  column: Column;
  rowCount: number;
  /** The texts that the user says are gaps. */
  missing: readonly string[];
}

function wordCounts({ column, rowCount }: Named): Int32Array {
  const counts = new Int32Array(column.words.length + 1);
  const { wordIds } = column;
  if (wordIds) for (let row = 0; row < rowCount; row++) counts[wordIds[row]]++;
  return counts.subarray(1);
}

function figureCount({ column, rowCount }: Named): number {
  if (!column.hasFigures) return 0;
  let figures = 0;
  for (let row = 0; row < rowCount; row++)
    if (!column.wordIds?.[row] && !Number.isNaN(column.values[row])) figures++;
  return figures;
}

/** A figure with a sign or unit, as in `12,5 %` and `$40`. */
const WITH_UNIT = /^([$€£] ?)?([-+−]?\d[\d.,]*)(\s?[%‰$€£]|\s?°[CF]?|\s[a-z]{1,4})?$/;

/** Says why a column that is mostly words is text, if it has figures, or what a person takes for them. */
function noteUnread({ name, column }: Named, word: Word, findings: Findings): void {
  if (isPointGrouped(word.text))
    return findings.keptAsText(name, word, 'is a number only with { decimal: "," }');
  const [, before, , after] = WITH_UNIT.exec(word.text) ?? [];
  const unit = before ?? after;
  if (unit === undefined) {
    if (column.hasFigures) findings.keptAsText(name, word, "is not a number");
    return;
  }
  const hasCommas = column.words.some(
    (text) => readNumber(WITH_UNIT.exec(text)?.[2] ?? "")?.mark === ",",
  );
  const steps = `.str.replace(${quote(unit)}, "")${hasCommas ? '.str.replace(",", ".")' : ""}`;
  findings.keptAsText(
    name,
    word,
    `has a unit. For numbers, use frame.column(${quote(name)})${steps}.asType("float32")`,
  );
}

/** The gaps that R, pandas and spreadsheets write among text. "Na" and "Nan" are names. */
const TEXT_GAPS = new Set(["NA", "N/A", "n/a", "#N/A", "NaN", "nan", "null", "NULL"]);

/** Whether a column's NA may be Namibia or North America: most else in it is capitals, or its name says so. */
function holdsCodes({ name, column: { words, hasFigures } }: Named): boolean {
  if (hasFigures || !words.includes("NA")) return false;
  if (words.length === 1) return /code|iso|country|geo|region|continent/i.test(name);
  return 2 * count(words, (text) => text !== "NA" && /^[A-Z]{2,5}$/.test(text)) >= words.length - 1;
}

/**
 * Whether a column is meant to be numbers. A stray word among measurements does not make it text:
 * it gets an error. Measurements are told from labels such as 12 and 12b by their decimals.
 */
export function isNumeric(named: Named, findings: Findings): boolean {
  const { name, column, rowCount, missing } = named;
  if (column.rules.isText || holdsCodes(named)) return false;
  if (column.words.length === 0) return true;
  const counts = wordCounts(named);
  const flags = new Set<string>();
  let [words, flagged, marks] = [0, 0, 0];
  let hasDecimals = Object.keys(column.marks).some((mark) => mark !== "none");
  let first: Word | undefined;
  for (const [id, written] of column.words.entries()) {
    const text = written.trim();
    if (missing.includes(text) || isMissingText(text)) continue;
    const word = { text, at: column.wordOffsets[id] };
    if (isCode(text)) {
      findings.keptAsText(name, word, "would lose digits as a number");
      return false;
    }
    const parts = namesLabels(name) ? undefined : splitFlag(text);
    if (parts) {
      flagged += counts[id];
      flags.add(parts.flag);
      hasDecimals ||= /[.,]/.test(parts.figure);
    } else if (isMark(text)) marks += counts[id];
    else if (!brokenNumber(text)) {
      first ??= word;
      if ((words += counts[id]) > rowCount / 2) break;
    }
  }
  if (first && (words > rowCount / 2 || words > figureCount(named) + flagged)) {
    noteUnread(named, first, findings);
    return false;
  }
  const isPeriod = /^\d{4}/.test(name);
  // The same letter after every figure is a unit, as in "5 s".
  if (!column.hasFigures && flagged > 0 && marks === 0 && !isPeriod && flags.size < 2) return false;
  // With no figure beside them, dashes and stars may be ratings or signs.
  if (!column.hasFigures && flagged === 0 && marks > 0 && !isPeriod)
    return column.words.every((text) => !isMark(text) || findings.isMarkElsewhere(text));
  if (!first) return true;
  if (!hasDecimals) findings.keptAsText(name, first, "is not a number");
  return hasDecimals;
}

/** A column's numbers, with NaN for its gaps. `fail` is called for a word that is neither. */
export function numbersOf(
  named: Named,
  findings: Findings,
  fail: (word: Word, cause: string) => never,
): Float64Array {
  const { name, column, rowCount, missing } = named;
  const { values, wordIds } = column;
  const counts = wordCounts(named);
  const meanings = column.words.map((written, id) => {
    const word = { text: written.trim(), at: column.wordOffsets[id] };
    const { text } = word;
    if (missing.includes(text) || isMark(text))
      findings.add("missing", quote(text), name, counts[id]);
    if (missing.includes(text) || isMark(text) || isMissingText(text)) return NaN;
    if (isInfinity(text)) {
      findings.add("infinite", "", name, counts[id]);
      return text === "Infinity" ? Infinity : -Infinity;
    }
    const parts = splitFlag(text);
    const reading = parts && readNumber(parts.figure, column.rules.decimal);
    if (!parts || !reading || !Number.isFinite(reading.value))
      fail(
        word,
        `${notANumber(text)}, or pass { missing: [${quote(text)}] } or { text: [${quote(name)}] }`,
      );
    column.marks[reading.mark] ??= { text: parts.figure, at: word.at };
    findings.add("flag", parts.flag, name, counts[id]);
    return reading.value;
  });
  if (wordIds)
    for (let row = 0; row < rowCount; row++)
      if (wordIds[row]) values[row] = meanings[wordIds[row] - 1];
  return values.subarray(0, rowCount);
}

/** A column's text, with null for its gaps. What `toCSV` wrote for booleans and formulas is undone. */
export function textsOf(named: Named, findings: Findings, isAsWritten: boolean): Cell[] {
  const { name, column, rowCount, missing } = named;
  const keepsNa = holdsCodes(named);
  const isGap = (text: string): boolean =>
    missing.includes(text) || (!isAsWritten && TEXT_GAPS.has(text) && !(keepsNa && text === "NA"));
  const isBoolean =
    !isAsWritten &&
    column.words.every((text) => text === "true" || text === "false" || isGap(text));
  const counts = wordCounts(named);
  const meanings = column.words.map((text, id): Cell => {
    if (isGap(text)) {
      findings.add("missing", quote(text), name, counts[id]);
      return null;
    }
    if (text === "NA" && !isAsWritten) findings.add("code", quote(text), name, counts[id]);
    if (isBoolean) return text === "true";
    if (isAsWritten || text[0] !== "'" || escapeFormula(text.slice(1)) !== text) return text;
    findings.add("escaped", "", name, counts[id]);
    return text.slice(1);
  });
  const { wordIds } = column;
  // V8 makes a slow dictionary of an array that starts out much longer than this.
  const cells = new Array<Cell>(Math.min(rowCount, 2 ** 24));
  for (let row = 0; row < rowCount; row++)
    cells[row] = wordIds?.[row] ? meanings[wordIds[row] - 1] : null;
  return cells;
}
