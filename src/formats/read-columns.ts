/** From a grid to named columns of numbers or text, with a note on each decision. */
import { checkOneOf, quote } from "../common/check";
import type { Cell } from "../frames/frame";
import { columnKey } from "./column-key";
import { isNumeric, numbersOf, textsOf, type Named } from "./column-values";
import { findTable, type Table } from "./find-table";
import { Findings } from "./findings";
import { failAt, type Grid } from "./grid";
import { layoutNotes } from "./layout-notes";
import { findDoubt, readNumber, type Mark, type Sightings } from "./numbers";
import { isByColumn, missingFor, type ReadFrameOptions } from "./read-options";
import { blankSentinels, type NumberColumn } from "./sentinels";
import { isTotalsLabel } from "./totals";
import { counted, listed, textIn, was } from "./wording";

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

function refuseTotals(grid: Grid, { body, names }: Table): void {
  if (body.rowCount < 2) return;
  grid.read(body.lastAt, ({ cells, at }) => {
    const index = cells.findIndex((cell) => cell !== "");
    const cause = `${quote(cells[index])} starts a totals row. Delete it, or pass { keepTotals: true }`;
    if (isTotalsLabel(cells[index])) failAt(grid, at, { index, name: names[index] }, cause);
    return false;
  });
}

function refuseDoubtfulMarks(grid: Grid, numeric: readonly Named[]): void {
  const first: Sightings = {};
  for (const { column, index } of numeric) {
    for (const mark of Object.keys(column.marks) as Mark[]) {
      const word = column.marks[mark]!;
      if (word.at < (first[mark]?.at ?? Infinity)) first[mark] = { ...word, index };
    }
  }
  const doubt = findDoubt(first, grid.separator);
  if (!doubt) return;
  const column = numeric.find(({ index }) => index === doubt.index);
  failAt(
    grid,
    doubt.at,
    column,
    `${doubt.cause}, or name the decimal mark with { decimal: "." } or { decimal: "," }`,
  );
}

/** Where semicolons separate, 72.844 may be a count of thousands, unless another figure shows otherwise. */
function noteDoubtfulPoints(numbers: ReadonlyMap<Named, NumberColumn>): string[] {
  const pointed = [...numbers].flatMap(([{ column }, { values }]) =>
    column.marks["."] ? { text: column.marks["."].text, values } : [],
  );
  const isTelling = (value: number): boolean =>
    Math.abs(value) >= 1000 || (value !== 0 && Math.abs(value) < 1);
  const areDoubtful = pointed.every(
    ({ text, values }) => /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(text) && !values.some(isTelling),
  );
  if (pointed.length === 0 || !areDoubtful) return [];
  return [
    `The point in figures such as ${pointed[0].text} was read as a decimal mark. If it separates thousands, pass { decimal: "," }.`,
  ];
}

export function readColumns(grid: Grid, options: ReadFrameOptions): Columns {
  const { text = [], missing } = options;
  const table = findTable(grid, options);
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
  if (!options.keepTotals) refuseTotals(grid, table);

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
    const given = missingFor(missing, field.name)?.flatMap((value) =>
      typeof value === "number" ? value : (readNumber(value, options.decimal)?.value ?? []),
    );
    numbers.set(field, { name: field.name, values, given });
  }
  refuseDoubtfulMarks(grid, numeric);
  if (grid.separator === ";" && !options.decimal) notes.push(...noteDoubtfulPoints(numbers));
  const remarks = [...head.above, ...head.names.map(({ row }) => row), ...body.remarks];
  blankSentinels([...numbers.values()], remarks.map(textIn).join(" "), findings);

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
