/** Frames, series and row lists as tables. A long one shows its head, its tail and its size. */
import { formatNumber } from "../common/format-number";
import { range } from "../common/range";
import { sourceOf, sourceOfAll, type Source } from "../common/source";
import { FIELDS } from "../emissions/row";
import { toArray, type RowList } from "../emissions/row-list";
import { notesOf } from "../formats/notes-of";
import { cellAt, hasNamedLabels, isMissing, labelName, type AnyFrame } from "../frames/frame";
import { block, callInPage, escapeHtml, MUTED, type Bundle } from "./html";
import { formatColumn, type ShownCell } from "./table-cells";
import { runTable, type TableData } from "./table-in-page";

export const USUAL_MAX_ROWS = 16;
const MAX_COLUMNS = 30;
const MAX_CELL_LENGTH = 200;
const ELLIPSIS = "…";

/** How much of a table goes into the notebook, to be sorted, searched and paged there. */
const MAX_STORED = { rows: 10_000, characters: 1_000_000 };
const NUMBER_LENGTH = 10;

export interface Table {
  readonly columns: readonly string[];
  readonly length: number;
  /** The rows' labels, where they say more than a row number would. */
  readonly labels?: readonly unknown[];
  readonly labelName?: string;
  /** What a dash in the table stands for. Default: "a missing value". */
  readonly missingMeans?: string;
  /** Sentences to show under the table. */
  readonly notes: readonly string[];
  cell(row: number, column: number): unknown;
}

function syntheticNote(source: Source | undefined): string[] {
  return source?.synthetic ? ["Synthetic data: the values are made up."] : [];
}

export function tableOfFrame(frame: AnyFrame): Table {
  const { columns, index, $isSeries } = frame;
  return {
    columns,
    length: index.length,
    labels: $isSeries || hasNamedLabels(frame) ? index : undefined,
    labelName: labelName(frame),
    notes: [...syntheticNote(sourceOf(frame)), ...notesOf(frame)],
    cell: (row, column) => cellAt(frame, row, column),
  };
}

export function tableOfRows(list: RowList): Table {
  const rows = toArray(list);
  return {
    columns: FIELDS,
    length: rows.length,
    notes: syntheticNote(sourceOfAll(rows)),
    cell: (row, column) => rows[row][FIELDS[column]],
  };
}

/** All of 0..count, or `each` from both ends with null for what is left out. */
function ends(count: number, most: number, each: number): (number | null)[] {
  return count <= most
    ? range(0, count - 1)
    : [...range(0, each - 1), null, ...range(count - each, count - 1)];
}

function shownCell(value: unknown): ShownCell {
  if (Number.isFinite(value) || typeof value === "boolean") return value as number | boolean;
  if (isMissing(value)) return null;
  const text = String(value);
  return text.length > MAX_CELL_LENGTH ? text.slice(0, MAX_CELL_LENGTH) + ELLIPSIS : text;
}

interface Column {
  name: string;
  cell: (row: number) => ShownCell;
}

function shownColumns(table: Table): Column[] {
  const columns = ends(table.columns.length, MAX_COLUMNS, MAX_COLUMNS / 2).map((c): Column =>
    c === null
      ? { name: ELLIPSIS, cell: () => ELLIPSIS }
      : { name: String(table.columns[c]), cell: (row) => shownCell(table.cell(row, c)) },
  );
  const { labels } = table;
  return labels
    ? [{ name: table.labelName ?? "", cell: (row) => shownCell(String(labels[row])) }, ...columns]
    : columns;
}

interface Printed {
  name: string;
  cells: string[];
  isText: boolean;
}

function print({ name, cell }: Column, rows: (number | null)[]): Printed {
  const values = rows.map((row) => (row === null ? null : cell(row)));
  const cells = formatColumn(name, values).map((text, i) => (rows[i] === null ? ELLIPSIS : text));
  return { name, cells, isText: values.some((value) => typeof value === "string") };
}

function storedData(columns: Column[], length: number, pageSize: number): TableData {
  const stored = columns.map((): ShownCell[] => []);
  const most = Math.min(length, MAX_STORED.rows);
  let [rows, characters] = [0, 0];
  for (; rows < most && characters < MAX_STORED.characters; rows++) {
    for (let i = 0; i < columns.length; i++) {
      const cell = columns[i].cell(rows);
      stored[i].push(cell);
      characters += typeof cell === "string" ? cell.length : NUMBER_LENGTH;
    }
  }
  const cutNote =
    rows < length
      ? `Sorting, searching and paging see only the first ${formatNumber(rows)} of ${formatNumber(length)} rows.`
      : "";
  return { names: columns.map(({ name }) => name), columns: stored, pageSize, cutNote };
}

function toHtml(columns: Printed[], rows: number[], footer: string[]): string {
  const style = ({ isText }: Printed): string => `text-align:${isText ? "left" : "right"}`;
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
  return `${table}<div style="color:${MUTED};font-size:12px;margin:4px 6px">${footer.map(escapeHtml).join("<br>")}</div>`;
}

function toText(columns: Printed[], rows: number[], footer: string[]): string {
  const padded = columns.map(({ name, cells, isText }) => {
    const width = cells.reduce((most, cell) => Math.max(most, cell.length), name.length);
    return [name, ...cells].map((text) => (isText ? text.padEnd(width) : text.padStart(width)));
  });
  return [
    ...range(0, rows.length).map((line) => padded.map((column) => column[line]).join("  ")),
    ...footer,
  ].join("\n");
}

export function tableBundle(table: Table, maxRows = USUAL_MAX_ROWS): Bundle {
  const shown = ends(table.length, maxRows, Math.min(5, Math.ceil(maxRows / 2)));
  const columns = shownColumns(table);
  const printed = columns.map((column) => print(column, shown));
  const counted = (count: number, noun: string): string =>
    `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
  const dashNote = printed.some(({ cells }) => cells.includes("–"))
    ? `. A dash is ${table.missingMeans ?? "a missing value"}`
    : "";
  const size = `${counted(table.length, "row")} × ${counted(table.columns.length, "column")}${dashNote}`;
  const footer = [size, ...table.notes];
  const rows = shown.map((_, i) => i);
  const script =
    table.length > 1 && columns.length > 0
      ? callInPage(runTable, storedData(columns, table.length, maxRows), formatColumn)
      : "";
  return {
    "text/html": block("table", toHtml(printed, rows, footer) + script, "overflow-x:auto"),
    "text/plain": toText(printed, rows, footer),
  };
}
