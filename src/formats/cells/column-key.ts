/** What two spellings of one column have in common: "Energy CO2" and "energy_co2" are the same. */
export function columnKey(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, "_");
}

export function hasTwins(names: readonly string[]): boolean {
  const keys = names.filter((name) => name !== "").map(columnKey);
  return new Set(keys).size < keys.length;
}
