/** A last row that is made from the others would be counted twice in a sum. */
import { quote } from "../../common/check";
import { isTotalsLabel } from "../cells/phrases";
import type { Note } from "../notes/note";
import type { RawTable } from "../scan/scan-columns";
import { failInColumn } from "../scan/scan-rows";

function endsInSum(values: Float64Array): boolean {
  const parts = values.subarray(0, -1).filter(Boolean);
  const sum = parts.reduce((a, b) => a + b, 0);
  return parts.length > 1 && Math.abs(sum - values[values.length - 1]) < 1e-9 * Math.abs(sum);
}

/** Refuses a last row that is labelled as a total, and notes one that may be. */
export function checkLastRow({ layout, columns, rowCount, lastAt }: RawTable): Note[] {
  if (rowCount < 2) return [];
  let cells: string[] = [];
  layout.reader.read(lastAt, (row) => {
    cells = row.cells;
    return false;
  });
  const index = cells.findIndex((cell) => cell !== "");
  const cause = `${quote(cells[index])} starts a totals row. Delete it, or pass { keepTotals: true }`;
  if (isTotalsLabel(cells[index])) failInColumn(layout, lastAt, index, cause);

  const numeric = columns.filter(({ hasNumbers }) => hasNumbers);
  const saysSo = cells.some((cell) => isTotalsLabel(cell) || /^(average|mean):?$/i.test(cell));
  const addsUp =
    cells[0] === "" && numeric.some(({ values }) => endsInSum(values.subarray(0, rowCount)));
  const mayBeMade = numeric.length > 0 && (saysSo || addsUp);
  return mayBeMade ? [{ kind: "lastRow", line: layout.reader.lineAt(lastAt) }] : [];
}
