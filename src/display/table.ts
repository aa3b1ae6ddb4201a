/** Frames, series and row lists as tables. A long one shows its head, its tail and its size. */
import { formatNumber } from "../common/format-number";
import { range } from "../common/range";
import { FIELDS } from "../emissions/row";
import { toArray, type RowList } from "../emissions/row-list";
import { isMissing } from "../frames/danfo/missing";
import type { AnyFrame } from "../frames/frame";
import { block, escapeHtml, MUTED, type Bundle } from "./html";

export const USUAL_MAX_ROWS = 16;
const MAX_COLUMNS = 30;
const MAX_CELL_LENGTH = 200;
const GAP = "…";

export interface Table {
  readonly columns: readonly string[];
  readonly length: number;
  /** The rows' labels, where they say more than a row number would. */
  readonly labels?: readonly unknown[];
  cell(row: number, column: number): unknown;
}

export function tableOfFrame({ columns, index, values, $isSeries }: AnyFrame): Table {
  const labels = $isSeries || index.some((label) => typeof label === "string") ? index : undefined;
  const cell = (row: number, column: number): unknown =>
    $isSeries ? values[row] : (values[row] as unknown[])[column];
  return { columns, length: values.length, labels, cell };
}

export function tableOfRows(list: RowList): Table {
  const rows = toArray(list);
  return { columns: FIELDS, length: rows.length, cell: (row, column) => rows[row][FIELDS[column]] };
}

/** All of 0..count, or `each` from both ends with null for what is left out. */
function ends(count: number, most: number, each: number): (number | null)[] {
  return count <= most
    ? range(0, count - 1)
    : [...range(0, each - 1), null, ...range(count - each, count - 1)];
}

/** A column's cells as text. Numbers share their decimals, so that the points line up. */
function formatColumn(name: string, values: unknown[]): string[] {
  const numbers = values.filter((value): value is number => Number.isFinite(value));
  const isWhole = numbers.every(Number.isInteger);
  const areYears =
    isWhole && (/year/i.test(name) || numbers.every((value) => value >= 1700 && value <= 2300));
  const decimals = isWhole ? 0 : numbers.some((value) => Math.abs(value) >= 100) ? 2 : 3;
  return values.map((value) => {
    if (isMissing(value)) return "–";
    if (typeof value !== "number")
      return String(value).length > MAX_CELL_LENGTH
        ? String(value).slice(0, MAX_CELL_LENGTH) + GAP
        : String(value);
    // A small value keeps its digits rather than pass for 0.
    if (value !== 0 && Math.abs(value) < 10 ** (1 - decimals) && !isWhole)
      return String(Number(value.toPrecision(2)));
    return areYears ? String(value) : formatNumber(value, decimals);
  });
}

interface Column {
  name: string;
  cells: string[];
  isText: boolean;
}

function shownColumns(table: Table, rows: (number | null)[]): Column[] {
  const column = (name: string, cell: (row: number) => unknown): Column => {
    const values = rows.map((row) => (row === null ? null : cell(row)));
    const cells = formatColumn(name, values).map((text, i) => (rows[i] === null ? GAP : text));
    return { name, cells, isText: values.some((value) => typeof value === "string") };
  };
  const columns = ends(table.columns.length, MAX_COLUMNS, MAX_COLUMNS / 2).map((c) =>
    c === null
      ? column(GAP, () => GAP)
      : column(String(table.columns[c]), (row) => table.cell(row, c)),
  );
  return table.labels ? [column("", (row) => String(table.labels![row])), ...columns] : columns;
}

function toHtml(columns: Column[], rows: number[], size: string): string {
  const style = ({ isText }: Column): string => `text-align:${isText ? "left" : "right"}`;
  // The file's long column names may break after an underscore.
  const head = columns.map(
    (column) =>
      `<th style="${style(column)};vertical-align:bottom">${escapeHtml(column.name).replaceAll("_", "_<wbr>")}</th>`,
  );
  const body = rows.map(
    (row) =>
      `<tr>${columns.map((column) => `<td style="${style(column)}${column.cells[row].length < 30 ? ";white-space:nowrap" : ""}">${escapeHtml(column.cells[row])}</td>`).join("")}</tr>`,
  );
  const table = `<table style="margin:0;table-layout:auto;font-variant-numeric:tabular-nums"><thead><tr>${head.join("")}</tr></thead><tbody>${body.join("")}</tbody></table>`;
  return block(
    "table",
    `${table}<div style="color:${MUTED};font-size:12px;margin:4px 6px">${escapeHtml(size)}</div>`,
    "overflow-x:auto",
  );
}

function toText(columns: Column[], rows: number[], size: string): string {
  const padded = columns.map(({ name, cells, isText }) => {
    const width = cells.reduce((most, cell) => Math.max(most, cell.length), name.length);
    return [name, ...cells].map((text) => (isText ? text.padEnd(width) : text.padStart(width)));
  });
  return [
    ...range(0, rows.length).map((line) => padded.map((column) => column[line]).join("  ")),
    size,
  ].join("\n");
}

export function tableBundle(table: Table, maxRows = USUAL_MAX_ROWS): Bundle {
  const shown = ends(table.length, maxRows, Math.min(5, Math.ceil(maxRows / 2)));
  const columns = shownColumns(table, shown);
  const counted = (count: number, noun: string): string =>
    `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
  const gaps = columns.some(({ cells }) => cells.includes("–"))
    ? ". A dash is a missing value"
    : "";
  const size = `${counted(table.length, "row")} × ${counted(table.columns.length, "column")}${gaps}`;
  const rows = shown.map((_, i) => i);
  return { "text/html": toHtml(columns, rows, size), "text/plain": toText(columns, rows, size) };
}
