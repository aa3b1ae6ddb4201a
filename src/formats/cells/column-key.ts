/** What two spellings of one column have in common: "Energy CO2" and "energy_co2" are the same. */
export function columnKey(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, "_");
}
