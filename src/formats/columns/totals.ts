import type { Cells } from "../cells/cell";

/** Whether a row's label says that it sums the other rows, which would then be counted twice. */
export function isTotalsLabel(label: string): boolean {
  return /^((grand |sub-?)?totals?|sum|summe|gesamt|totaal|totale):?$/i.test(label);
}

/** Whether a last row may be made from the others: by a word in it, or as sums with no label. */
export function maySummarise(cells: Cells, columns: readonly Float64Array[]): boolean {
  if (cells.some((cell) => isTotalsLabel(cell) || /^(average|mean):?$/i.test(cell))) return true;
  const endsInSum = (values: Float64Array): boolean => {
    const parts = values.subarray(0, -1).filter(Boolean);
    const sum = parts.reduce((a, b) => a + b, 0);
    return parts.length > 1 && Math.abs(sum - values[values.length - 1]) < 1e-9 * Math.abs(sum);
  };
  return cells[0] === "" && columns.some(endsInSum);
}
