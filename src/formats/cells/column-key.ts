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

/** Which of the names are shared with another column. */
export function findTwins(names: readonly string[]): boolean[] {
  const times = new Map<string, number>();
  for (const key of names.map(columnKey)) times.set(key, (times.get(key) ?? 0) + 1);
  return names.map((name) => name !== "" && times.get(columnKey(name))! > 1);
}
