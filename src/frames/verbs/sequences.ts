/** Work along a column in row order: running totals, shifts and changes. */
import { checkInteger } from "../../common/check";
import { changeAlong } from "../core/axes";
import { mapNumbers, positionsOf, take, type Column } from "../core/column";
import { readLineAxis } from "../core/options";
import type { Table } from "../core/table";
import { CHANGES, withOther } from "./operators";

type Combine = (a: number, b: number) => number;

/** A missing value stays missing, and the run carries on after it. */
function running(verb: string, combine: Combine): (column: Column) => Column {
  return (column) => {
    let total: number | undefined;
    return mapNumbers(column, verb, (value) =>
      Number.isNaN(value) ? NaN : (total = total === undefined ? value : combine(total, value)),
    );
  };
}

export const RUNNING = {
  cumSum: running("cumSum", (a, b) => a + b),
  cumProd: running("cumProd", (a, b) => a * b),
  cumMin: running("cumMin", Math.min),
  cumMax: running("cumMax", Math.max),
};

export const cumulative =
  (verb: keyof typeof RUNNING) =>
  (table: Table, options?: unknown): Table =>
    changeAlong(table, readLineAxis(table, options, verb), RUNNING[verb], verb);

export function shift(column: Column, periods = 1): Column {
  checkInteger("periods", periods);
  const { length } = column.values;
  const earlier = (row: number): number =>
    row - periods >= 0 && row - periods < length ? row - periods : -1;
  return take(column, positionsOf(length, earlier));
}

export const changeOver =
  (verb: keyof typeof CHANGES) =>
  (column: Column, periods = 1): Column =>
    CHANGES[verb](column, shift(column, periods));

/** The change over a number of periods, or as Danfo allows, from another frame, series or array. */
export const change =
  (verb: keyof typeof CHANGES) =>
  (table: Table, other: unknown = 1, options?: unknown): Table =>
    typeof other === "number"
      ? changeAlong(
          table,
          readLineAxis(table, options, verb),
          (line) => changeOver(verb)(line, other),
          verb,
        )
      : withOther(CHANGES[verb])(table, other, options);
