/** From a grid to named columns of numbers or text, with a note on each decision. */
import { checkOneOf, quote } from "../../common/check";
import type { Cell } from "../../frames/frame";
import { columnKey } from "../cells/column-key";
import { isNumeric, numbersOf, textsOf, type Named } from "./values";
import { markShown, noteDoubtfulMarks, refuseDoubtfulMarks } from "./decimal-mark";
import { findTable, type Table } from "../scan/scan-table";
import { Findings } from "../notes/value-notes";
import { failAt, type Grid, type Row } from "../rows/row-reader";
import { layoutNotes } from "../notes/note";
import { readNumber } from "../cells/numbers";
import { isByColumn, missingFor, type ReadFrameOptions } from "../read-options";
import { blankSentinels, type NumberColumn } from "./sentinels";
import { isTotalsLabel, maySummarise } from "./totals";
import { counted, listed, was } from "../notes/wording";

export interface Columns {
  names: string[];
  columns: (Float64Array | Cell[])[];
  notes: string[];
}

/** The fields that have a name or a value, under their final names. */
function nameFields(
  grid: Grid,
  table: Table,
  given: readonly string[] | undefined,
  notes: string[],
): { name: string; index: number }[] {
  const { names, body } = table;
  const used = [...names.keys()].filter(
    (i) => names[i] !== "" || body.columns[i].hasFigures || body.columns[i].words.length > 0,
  );
  if (given) {
    const fields = given.length === names.length ? [...names.keys()] : used;
    if (given.length !== fields.length)
      throw new Error(
        `${grid.name}: names has ${counted(given.length, "name")}, but the table has ${counted(used.length, "column")}.`,
      );
    return fields.map((index, i) => ({ name: given[i], index }));
  }
  const taken = new Set(names.map(columnKey));
  const numbered: string[] = [];
  const fields = used.map((index, i) => {
    if (names[index] !== "") return { name: names[index], index };
    // pandas and R write row labels in a first column that has no name.
    let name = i === 0 && used.length > 1 && names[used[1]] !== "" ? "unnamed" : `column ${i + 1}`;
    while (taken.has(columnKey(name))) name += "'";
    numbered.push(quote(name));
    return { name, index };
  });
  if (numbered.length > 0 && numbered.length < used.length)
    notes.push(
      `${counted(numbered.length, "column")} with no name in the header ${was(numbered.length)} called ${listed(numbered)}.`,
    );
  return fields;
}

/** Refuses a last row that is labelled as a total, and notes one that may be. */
function checkLastRow(grid: Grid, { body, names }: Table): string[] {
  const notes: string[] = [];
  if (body.rowCount < 2) return notes;
  const numbers = body.columns
    .filter(({ hasFigures }) => hasFigures)
    .map(({ values }) => values.subarray(0, body.rowCount));
  grid.read(body.lastAt, ({ cells, at }) => {
    const index = cells.findIndex((cell) => cell !== "");
    const cause = `${quote(cells[index])} starts a totals row. Delete it, or pass { keepTotals: true }`;
    if (isTotalsLabel(cells[index])) failAt(grid, at, { index, name: names[index] }, cause);
    if (numbers.length > 0 && maySummarise(cells, numbers))
      notes.push(
        `The last row, on line ${grid.lineAt(at)}, was kept, but may be a sum or a mean of others. If it is, leave it out of yours.`,
      );
    return false;
  });
  return notes;
}

/** The table with the decimal mark that its thousands show, if every figure agrees. Else as first read. */
function readSettled(grid: Grid, options: ReadFrameOptions): [Table, ReadFrameOptions] {
  const table = findTable(grid, options);
  const shown = options.decimal ? undefined : markShown(grid, table.body.columns);
  if (!shown) return [table, options];
  const settled = { ...options, decimal: shown.decimal };
  const other = findTable(grid, settled);
  const losesFigures = other.body.columns.some(({ words }, i) => {
    const before = new Set(table.body.columns[i].words);
    return words.some((word) => !before.has(word));
  });
  if (losesFigures) return [table, options];
  other.notes.push(shown.note);
  return [other, settled];
}

export function readColumns(grid: Grid, given: ReadFrameOptions): Columns {
  const [table, options] = readSettled(grid, given);
  const { text = [], missing } = options;
  const { head, body } = table;
  const notes = layoutNotes(grid, table, options);
  const fields = nameFields(grid, table, options.names, notes).map(({ name, index }): Named => ({
    name,
    index,
    column: body.columns[index],
    rowCount: body.rowCount,
    missing: missingFor(missing, name)?.map(String) ?? [],
  }));
  const names = fields.map(({ name }) => name);
  for (const name of text) checkOneOf("A column in text", name, names);
  if (isByColumn(missing))
    for (const name of Object.keys(missing)) checkOneOf("A column in missing", name, names);
  if (!options.keepTotals) notes.push(...checkLastRow(grid, table));

  const findings = new Findings(
    grid,
    new Set(fields.flatMap(({ column }) => (column.hasFigures ? column.words.slice(0, 100) : []))),
  );
  const numeric = fields.filter(
    (field) => !text.includes(field.name) && isNumeric(field, findings),
  );
  const numbers = new Map<Named, NumberColumn>();
  for (const field of numeric) {
    const values = numbersOf(field, findings, ({ at }, cause) => failAt(grid, at, field, cause));
    const gaps = missingFor(missing, field.name)?.flatMap((value) =>
      typeof value === "number" ? value : (readNumber(value, options.decimal)?.value ?? []),
    );
    numbers.set(field, { name: field.name, values, given: gaps });
  }
  refuseDoubtfulMarks(grid, numeric);
  if (grid.separator === ";" && !options.decimal) notes.push(...noteDoubtfulMarks(numbers));
  const remarks = [...head.above, ...head.names.map(({ row }) => row), ...body.remarks];
  const lineIn = ({ cells }: Row): string =>
    cells
      .filter(Boolean)
      .join(grid.kind === "spaced" ? " " : ", ")
      .replace(/\s+/g, " ");
  blankSentinels([...numbers.values()], remarks.map(lineIn).join("\n"), findings);

  // Figures in a column of text are wanted as they are written, which takes a second reading.
  const mixed = new Set(
    fields
      .filter((field) => !numbers.has(field) && field.column.hasFigures)
      .map(({ index }) => index),
  );
  const written = mixed.size > 0 ? table.reread(mixed) : body;
  const columns = fields.map(
    (field) =>
      numbers.get(field)?.values ??
      textsOf(
        { ...field, column: written.columns[field.index] },
        findings,
        text.includes(field.name),
      ),
  );
  return { names, columns, notes: [...notes, ...findings.notes()] };
}
