/** Running work that is written for a column along the rows as well. */
import { columnOf, numbersOf, slice, type Cell, type Column } from "./column";
import { Labels } from "./labels";
import type { Axis } from "./options";
import { Table, UNNAMED } from "./table";

/** All the numbers in one column, row after row. */
function flatten(table: Table, verb: string): Column {
  const width = table.columns.length;
  const values = new Float64Array(width * table.length);
  table.columns.forEach((column, place) => {
    const numbers = numbersOf(column, verb);
    for (let row = 0; row < numbers.length; row++) values[row * width + place] = numbers[row];
  });
  return { name: UNNAMED, dtype: "float32", values };
}

/** Gives a function from a row's position to its values. Given a `verb`, they must be numbers. */
export function rowReader(table: Table, verb?: string): (row: number) => Column {
  if (verb === undefined) return (row) => columnOf(UNNAMED, table.row(row));
  const [flat, width] = [flatten(table, verb), table.columns.length];
  return (row) => slice(flat, row * width, (row + 1) * width);
}

/** A series with one value for each column, or with axis 1 for each row. */
export function reduceAlong(
  table: Table,
  axis: Axis,
  reduce: (line: Column) => Cell,
  verb?: string,
): Table {
  if (axis === 0)
    return Table.series(columnOf(UNNAMED, table.columns.map(reduce)), Labels.ofNames(table.names));
  const read = rowReader(table, verb);
  const cells = Array.from({ length: table.length }, (_, row) => reduce(read(row)));
  return Table.series(columnOf(UNNAMED, cells), table.labels);
}

/** Changes each column of numbers, or with axis 1 each row. A series has only its column. */
export function changeAlong(
  table: Table,
  axis: Axis,
  change: (line: Column) => Column,
  verb: string,
): Table {
  if (axis === 0 || table.isSeries) return table.map(change);
  const read = rowReader(table, verb);
  const results = table.columns.map(() => new Float64Array(table.length));
  for (let row = 0; row < table.length; row++) {
    const { values } = change(read(row));
    results.forEach((result, place) => (result[row] = values[place] as number));
  }
  return table.map(({ name }, place) => ({ name, dtype: "float32", values: results[place] }));
}
