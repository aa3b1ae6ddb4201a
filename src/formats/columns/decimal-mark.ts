/** Whether a table's points and commas could as well separate thousands. */
import { findDoubt, type Mark, type Sightings } from "../cells/numbers";
import type { Note } from "../notes/note";
import { failAt } from "../rows/row-reader";
import type { RawTable } from "../scan/scan-columns";
import type { Field } from "./field";

/** Refuses numbers that have two readings, and notes those that have a likelier one. */
export function checkDecimalMarks(raw: RawTable, numeric: readonly Field[]): Note[] {
  const { reader } = raw.layout;
  const first: Sightings = {};
  for (const { column, index } of numeric) {
    for (const mark of Object.keys(column.marks) as Mark[]) {
      const word = column.marks[mark]!;
      if (word.at < (first[mark]?.at ?? Infinity)) first[mark] = { ...word, index };
    }
  }
  const doubt = findDoubt(first, reader.separator);
  if (doubt) {
    const field = numeric.find(({ index }) => index === doubt.index);
    const advice = 'name the decimal mark with { decimal: "." } or { decimal: "," }';
    failAt(reader, doubt.at, field, `${doubt.cause}, or ${advice}`);
  }
  if (reader.separator !== ";" || raw.decimal) return [];

  // Between semicolons, 72.844 or 72,844 may be thousands, unless another number shows otherwise.
  const marked = numeric.flatMap(({ column: { marks, values } }) => {
    const word = marks["."] ?? marks[","] ?? marks.either;
    return word ? { text: word.text, values: values.subarray(0, raw.rowCount) } : [];
  });
  const isTelling = (value: number): boolean =>
    !Number.isInteger(value) && (Math.abs(value) >= 1000 || Math.abs(value) < 1);
  const areDoubtful = marked.every(
    ({ text, values }) => /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text) && !values.some(isTelling),
  );
  if (marked.length === 0 || !areDoubtful) return [];
  const [{ text: example }] = marked;
  return [{ kind: "doubtfulMark", decimal: example.includes(".") ? "." : ",", example }];
}
