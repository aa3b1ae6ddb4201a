/** The columns of numbers that an option such as `y` names, split by the option `by`. */
import { reject } from "../../common/check";
import { columnNumbers, type AnyFrame } from "../../frames/frame";
import type { Numbers } from "../core/marks";
import { labelOf } from "./described-as";
import type { Group } from "./groups";

/** A column, or several. An object gives each column's name in the legend. */
export type Columns = string | readonly string[] | Readonly<Record<string, string>>;

export interface NumberColumn {
  readonly name: string;
  readonly label: string;
  readonly values: Numbers;
}

/** One column's values in one group of rows. It has a colour of its own. */
export interface Part extends Group {
  /** The group's own name, if the rows are split. */
  readonly group?: string;
  readonly column: NumberColumn;
}

export function numberColumns(frame: AnyFrame, option: string, given?: Columns): NumberColumn[] {
  const labels: [string, string][] =
    typeof given === "object" && !Array.isArray(given)
      ? Object.entries(given ?? {})
      : ([given ?? []].flat() as string[]).map((name) => [name, labelOf(frame, name)]);
  if (labels.length === 0) reject(option, "a column's name, or several", given);
  return labels.map(([name, label]) => ({ name, label, values: columnNumbers(frame, name) }));
}

/** Several columns have no one label. */
export const axisLabelOf = (columns: readonly NumberColumn[]): string =>
  columns.length === 1 ? columns[0].label : "";

export const namesOf = (columns: readonly NumberColumn[]): string[] =>
  columns.map(({ name }) => name);

/** A part for each column and group. `by` is the column that the groups are from, if any. */
export function partsOf(
  columns: readonly NumberColumn[],
  groups: readonly Group[],
  by: string | undefined,
): Part[] {
  return columns.flatMap((column) =>
    groups.map(({ name, rows }) => {
      if (by === undefined) return { name: column.label, rows, column };
      const both = columns.length > 1 ? `${name}: ${column.label}` : name;
      return { name: both, group: name, rows, column };
    }),
  );
}

/** The parts without their missing values. */
export function withValues(parts: readonly Part[]): Part[] {
  return parts.map((part) => ({
    ...part,
    rows: part.rows.filter((row) => part.column.values[row] !== null),
  }));
}

/** How many values the parts have together. */
export const countOf = (parts: readonly Part[]): number =>
  parts.reduce((sum, { rows }) => sum + rows.length, 0);
