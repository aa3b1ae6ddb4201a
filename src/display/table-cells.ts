/** A cell as it goes into a notebook. A missing value is null. */
export type ShownCell = number | string | boolean | null;

/**
 * A column's cells as text. Numbers share their decimals, so that the points line up.
 * The page's tables use this too, so it can call nothing from outside its own body.
 */
export function formatColumn(name: string, values: ShownCell[]): string[] {
  const numbers = values.filter((value) => typeof value === "number");
  const isWhole = numbers.every(Number.isInteger);
  const areYears =
    (isWhole && /year/i.test(name)) || numbers.every((value) => value >= 1700 && value <= 2300);
  const decimals = isWhole ? 0 : numbers.some((value) => Math.abs(value) >= 100) ? 2 : 3;
  return values.map((value) => {
    if (value === null) return "–";
    if (typeof value !== "number") return String(value);
    if (areYears) return value.toFixed(decimals);
    // A small value keeps its digits rather than pass for 0.
    if (value !== 0 && Math.abs(value) < 10 ** (1 - decimals) && !isWhole)
      return String(Number(value.toPrecision(2)));
    return value.toFixed(decimals).replace(/(?<=^-?\d+)(?=(\d{3})+(\.|$))/g, ",");
  });
}
