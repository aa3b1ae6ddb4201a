/** `grades.csv`. */
import { csvText } from "../../common/csv-text";
import type { Grade } from "./grade-one";
import { totalOf, type Part } from "./score";

export const TABLE = "grades.csv";

type Cell = [column: string, value: string | number];

function cellsOf({ student, name, id, late, note, parts }: Grade): Cell[] {
  const cellOf = ({ name, score }: Part): Cell => [name, score ?? ""];
  // Teachers' scripts may count on the places of the columns up to the last function's.
  return [
    ["student", student],
    ["score", totalOf(parts)],
    ["max_score", totalOf(parts, "max")],
    ...parts.filter(({ kind }) => kind === "function").map(cellOf),
    ["name", name],
    ["id", id],
    ["late", late ? "yes" : ""],
    ["note", note],
    ...parts.filter(({ kind }) => kind !== "function").map(cellOf),
  ];
}

export function tableOf(grades: readonly Grade[]): string {
  const rows = grades.map(cellsOf);
  const header = rows[0].map(([column]) => column);
  return csvText([header, ...rows.map((cells) => cells.map(([, value]) => String(value)))]);
}
