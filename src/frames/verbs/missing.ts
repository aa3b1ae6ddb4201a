/** Finding, dropping, filling and making missing values. */
import { checkOneOf, reject } from "../../common/check";
import {
  isMissing,
  isNumeric,
  mapCells,
  mapNumbers,
  numbersOf,
  positionsOf,
  positionsWhere,
  take,
  testCells,
  type Column,
} from "../core/column";
import { hasMissing } from "../core/keys";
import { checkAxis, listOf, optional, readOptions, type Names } from "../core/options";
import { paired, pairedMask } from "../core/pairing";
import { Table } from "../core/table";

export const isNa = (column: Column): Column => testCells(column, isMissing);
export const notNa = (column: Column): Column => testCells(column, (cell) => !isMissing(cell));

/** With axis 1, Danfo's default, it drops rows. */
export function dropNa(table: Table, options?: unknown): Table {
  const { axis, subset, how } = readOptions(options, {
    axis: 1,
    subset: optional<Names>(),
    how: "any",
  });
  checkOneOf("how", how, ["any", "all"]);
  const isDropped = ({ values }: Column): boolean =>
    how === "any" ? values.some(isMissing) : !values.some((cell) => !isMissing(cell));
  if (checkAxis(axis) === 0 && !table.isSeries) {
    if (subset) reject("subset", "left out with axis 0, which drops columns", subset);
    return table.withColumns(table.columns.filter((column) => !isDropped(column)));
  }
  const columns = subset ? listOf(subset).map((name) => table.column(name)) : table.columns;
  const isKept = (row: number): boolean =>
    how === "any"
      ? !hasMissing(columns, row)
      : columns.some(({ values }) => !isMissing(values[row]));
  return table.take(positionsWhere(table.length, isKept));
}

function fill(table: Table, column: Column, filler: unknown): Column {
  const { values } = paired(table.labels, filler, "The value to fill with");
  if (isNumeric(column) && values instanceof Float64Array)
    return mapNumbers(column, "fillNa", (value, row) =>
      Number.isNaN(value) ? values[row] : value,
    );
  return mapCells(column, (cell, row) => (isMissing(cell) ? values[row] : cell));
}

/** What to fill each column with: from an array beside `columns`, or a series or object by name. */
function fillersByName(filler: object, columns?: readonly string[]): Map<string, unknown> {
  if (filler instanceof Table) {
    if (!filler.isSeries) reject("The value to fill with", "a series, not a frame", filler.names);
    return new Map(filler.labels.toArray().map((name, i) => [String(name), filler.only.values[i]]));
  }
  if (!Array.isArray(filler)) return new Map(Object.entries(filler));
  if (columns?.length !== filler.length)
    reject("columns", `an array of ${filler.length} names, one for each value`, columns);
  return new Map(columns.map((name, i) => [name, filler[i]]));
}

export function fillNa(table: Table, filler: unknown, options?: unknown): Table {
  const { columns } = readOptions(options, { columns: optional<Names>() });
  const names = columns === undefined ? undefined : listOf(columns);
  if (table.isSeries || typeof filler !== "object" || filler === null)
    return table.map((column) => fill(table, column, filler), names);
  const fillers = fillersByName(filler, names);
  const chosen = [...fillers.keys()].filter((name) => names?.includes(name) ?? true);
  return table.map((column) => fill(table, column, fillers.get(column.name)), chosen);
}

/** For each row, the nearest one with a value, at or before it (step 1) or at or after it (-1). */
function nearestPresent({ values }: Column, step: 1 | -1): Int32Array {
  const rows = positionsOf(values.length);
  for (let row = step > 0 ? 0 : rows.length - 1; row >= 0 && row < rows.length; row += step)
    if (isMissing(values[row])) rows[row] = rows[row - step] ?? -1;
  return rows;
}

export const ffill = (column: Column): Column => take(column, nearestPresent(column, 1));
export const bfill = (column: Column): Column => take(column, nearestPresent(column, -1));

/**
 * Rows count as evenly spaced. As in pandas, missing values at the start stay, and those at the end
 * repeat the last value.
 */
export function interpolate(column: Column): Column {
  const numbers = numbersOf(column, "interpolate");
  const [before, after] = [nearestPresent(column, 1), nearestPresent(column, -1)];
  const values = numbers.map((value, row) => {
    const [from, to] = [before[row], after[row]];
    if (from === row || from < 0) return value;
    if (to < 0 || numbers[from] === numbers[to]) return numbers[from];
    return numbers[from] + ((numbers[to] - numbers[from]) / (to - from)) * (row - from);
  });
  return { name: column.name, dtype: "float32", values };
}

export function where(table: Table, condition: unknown, other: unknown = null): Table {
  const mask = pairedMask(table.labels, condition);
  const { values } = paired(table.labels, other);
  return table.map((column) =>
    mapCells(column, (cell, row) => (mask[row] === true ? cell : values[row])),
  );
}
