/** Stage 5: from raw cells to named columns of numbers or text. */
import { checkOneOf } from "../../common/check";
import type { Cell } from "../../frames/frame";
import type { Cells } from "../cells/line";
import { readNumber } from "../cells/numbers";
import type { Note } from "../notes/note";
import { scanColumns, type RawTable } from "../scan/scan-columns";
import { checkDecimalMarks } from "./decimal-mark";
import { nameColumns, type Field } from "./field";
import { isByColumn, missingFor, type MissingOption } from "./missing-option";
import { isNumeric } from "./numbers-or-text";
import { blankSentinels } from "./sentinels";
import { remarksOf } from "./stated-missing";
import { checkLastRow } from "./totals";
import { numbersOf, textsOf } from "./values";

interface ColumnOptions {
  names?: Cells;
  missing?: MissingOption;
  text?: Cells;
  keepTotals?: boolean;
}

type TypedTable = { names: string[]; columns: (Float64Array | Cell[])[]; notes: Note[] };

export function typeColumns(raw: RawTable, options: ColumnOptions): TypedTable {
  const { text = [], missing } = options;
  const notes: Note[] = [];
  const fields = nameColumns(raw, notes, options.names).map(([index, name]): Field => {
    const given = missingFor(name, missing)?.map(String) ?? [];
    return { raw, name, index, column: raw.columns[index], missing: given };
  });
  const names = fields.map(({ name }) => name);
  for (const name of text) checkOneOf("A column in text", name, names);
  if (isByColumn(missing))
    for (const name of Object.keys(missing)) checkOneOf("A column in missing", name, names);
  if (!options.keepTotals) notes.push(...checkLastRow(raw));

  const numeric = fields.filter((field) => !text.includes(field.name) && isNumeric(field, notes));
  const numbers = new Map(numeric.map((field) => [field, numbersOf(field, notes)]));
  notes.push(...checkDecimalMarks(raw, numeric));
  const measured = [...numbers].map(([{ name }, values]) => {
    const given = missingFor(name, missing)?.flatMap((value) =>
      typeof value === "number" ? value : (readNumber(value, raw.decimal)?.value ?? []),
    );
    return { name, values, given };
  });
  blankSentinels(measured, remarksOf(raw), notes);

  // Numbers in a column of text are wanted as they are written, which takes a second scan.
  const mixed = fields.filter((field) => !numbers.has(field) && field.column.hasNumbers);
  const asText = new Set(mixed.map(({ index }) => index));
  const written = asText.size > 0 ? scanColumns(raw.layout, raw.decimal, asText) : raw;
  const columns = fields.map((field) => {
    const asWritten = { ...field, column: written.columns[field.index] };
    return numbers.get(field) ?? textsOf(asWritten, text.includes(field.name), notes);
  });
  return { names, columns, notes };
}
