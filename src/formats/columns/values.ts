/** A column's values, once it is known whether they are numbers or text. */
import { quote } from "../../common/check";
import { escapeFormula } from "../../common/csv-text";
import { lazy } from "../../common/lazy";
import type { Cell } from "../../frames/frame";
import { isInfinity, isMissingSign, splitFlag } from "../cells/cell";
import { isMissingText, notANumber, readNumber } from "../cells/numbers";
import type { Note } from "../notes/note";
import { valueNote } from "../notes/value-notes";
import { failAt } from "../rows/row-reader";
import { wordCounts, type Field } from "./field";
import { holdsCodes } from "./numbers-or-text";

/** The missing values that R, pandas and spreadsheets write among text. "Na" and "Nan" are names. */
const MISSING_TEXT = /^(NA|N\/A|n\/a|#N\/A|NaN|nan|null|NULL)$/;

/** A column's numbers, with NaN for a missing value. A word that is neither is an error. */
export function numbersOf(field: Field, notes: Note[]): Float64Array {
  const { raw, name, column, missing } = field;
  const counts = wordCounts(field);
  const meanings = column.words.map((written, id) => {
    const [text, at] = [written.trim(), column.wordOffsets[id]];
    const isStated = missing.includes(text) || isMissingSign(text);
    if (isStated) notes.push(valueNote("missing", name, counts[id], quote(text)));
    if (isStated || isMissingText(text)) return NaN;
    if (isInfinity(text)) {
      notes.push(valueNote("infinite", name, counts[id]));
      return text.includes("-") ? -Infinity : Infinity;
    }
    const parts = splitFlag(text);
    const reading = parts && readNumber(parts.number, raw.decimal);
    if (!parts || !reading || !Number.isFinite(reading.value)) {
      const advice = `pass { missing: [${quote(text)}] } or { text: [${quote(name)}] }`;
      failAt(raw.layout.reader, at, field, `${notANumber(text)}, or ${advice}`);
    }
    column.marks[reading.mark] ??= { text: parts.number, at };
    notes.push(valueNote("flag", name, counts[id], parts.flag));
    return reading.value;
  });
  const [{ values, wordIds }, { rowCount }] = [column, raw];
  if (wordIds)
    for (let row = 0; row < rowCount; row++)
      if (wordIds[row]) values[row] = meanings[wordIds[row] - 1];
  return values.subarray(0, rowCount);
}

/** A column's text, with null for a missing value. What `toCSV` wrote for booleans and formulas is undone. */
export function textsOf(field: Field, isAsWritten: boolean, notes: Note[]): Cell[] {
  const { raw, name, column, missing } = field;
  const keepsNa = holdsCodes(field);
  const isMissing = (text: string): boolean =>
    missing.includes(text) ||
    (!isAsWritten && MISSING_TEXT.test(text) && !(keepsNa && text === "NA"));
  const isBoolean = column.words.every((text) => /^(true|false)$/.test(text) || isMissing(text));
  // Only a note needs them.
  const counts = lazy(() => wordCounts(field));
  const meanings = column.words.map((text, id): Cell => {
    if (isMissing(text)) {
      notes.push(valueNote("missing", name, counts()[id], quote(text)));
      return null;
    }
    if (isAsWritten) return text;
    if (text === "NA") notes.push(valueNote("code", name, counts()[id], quote(text)));
    if (isBoolean) return text === "true";
    if (text[0] !== "'" || escapeFormula(text.slice(1)) !== text) return text;
    notes.push(valueNote("escaped", name, counts()[id]));
    return text.slice(1);
  });
  const [{ wordIds }, { rowCount }] = [column, raw];
  // V8 makes a slow dictionary of an array that starts out much longer than this.
  const cells = new Array<Cell>(Math.min(rowCount, 2 ** 24));
  for (let row = 0; row < rowCount; row++)
    cells[row] = wordIds?.[row] ? meanings[wordIds[row] - 1] : null;
  return cells;
}
