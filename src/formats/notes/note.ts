/** Sentences on how a table's lines were read. */
import { quote } from "../../common/check";
import { isComment, isFigure, isRule, isYear } from "../cells/cell";
import type { Table } from "../scan/scan-table";
import type { Grid, Row } from "../rows/row-reader";
import type { ReadFrameOptions } from "../read-options";
import { counted, linesOf, textIn, was } from "./wording";

const REPAIRS = {
  comment: ["comment line", "among the rows", "skipped"],
  header: ["line", "repeating the header", "skipped"],
  footer: ["footer line", "below the table", "skipped"],
  gaps: ["row", "with too few values", "read by position, with the blanks as missing"],
  remark: ["row", "with a remark after the last column", "read without it"],
};

function headerNote(grid: Grid, { head }: Table, { header, names }: ReadFrameOptions): string[] {
  if (header !== undefined) return [];
  if (head.names.length === 0)
    return [
      `No header was found, so the data starts on line ${grid.lineAt(head.start)}.${names ? "" : " { names } names the columns."}`,
    ];
  const { row, cells } = head.names[head.names.length - 1];
  const line = grid.lineAt(row.at);
  if (isComment(row.cells))
    return [
      `The names were taken from the comment on ${linesOf(
        grid,
        head.names.map((names) => names.row),
      )}.`,
    ];
  const hasFigures = cells.some((cell) => isFigure(cell) && !isYear(cell));
  return hasFigures
    ? [
        `Line ${line} was read as names, though it has figures. If it is data, pass { header: false }.`,
      ]
    : [];
}

export function layoutNotes(grid: Grid, table: Table, options: ReadFrameOptions): string[] {
  const { head, body } = table;
  const opening = (rows: readonly Row[]): string => {
    const text = rows.map(textIn).find((one) => one !== "" && !isRule([one]));
    return text ? `, starting with ${quote(text)}` : "";
  };
  const { length } = head.above;
  return [
    ...(grid.kind === "spaced" && options.separator === undefined
      ? ["The columns were split on runs of spaces."]
      : []),
    ...(length > 0
      ? [
          `${counted(length, "line")} of titles or notes above the table ${was(length)} skipped${opening(head.above)}.`,
        ]
      : []),
    ...headerNote(grid, table, options),
    ...table.notes,
    ...[...body.tallies].map(([kind, { count, first }]) => {
      const [noun, where, what] = REPAIRS[kind];
      return `${counted(count, noun)} ${where} ${was(count)} ${what}, from line ${grid.lineAt(first.at)}: ${quote(textIn(first))}.`;
    }),
  ];
}
