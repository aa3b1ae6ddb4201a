/** Whether a row's label says that it sums the other rows, which would then be counted twice. */
export function isTotalsLabel(label: string): boolean {
  return /^((grand |sub-?)?totals?|sum|summe|gesamt|totaal|totale):?$/i.test(label);
}
