/** From a value for each step to a value for each year. */
import type { Times } from "./read-times";

const MAX_LISTED = 5;

/** A note on the years that have fewer steps than a whole one, if any do. */
export function partialYearsNote(times: Times, positions: readonly number[]): string[] {
  const counts = new Map<number, number>();
  for (const { year } of positions.map((i) => times.steps[i]))
    counts.set(year, (counts.get(year) ?? 0) + 1);
  const partial = [...counts]
    .filter(([year, count]) => count < times.stepsIn(year))
    .map(([year, count]) => `${year} (${count} of ${times.stepsIn(year)} times)`);
  if (partial.length === 0) return [];
  const more = partial.length > MAX_LISTED ? ` and ${partial.length - MAX_LISTED} more` : "";
  return [`Some years are not whole: ${partial.slice(0, MAX_LISTED).join(", ")}${more}.`];
}

/** The weighted mean of each year's values that are not missing, by rising year. */
export function yearlyMeans(
  { steps }: Times,
  values: Float64Array,
): { years: Float64Array; means: Float64Array } {
  const years = Float64Array.from(new Set(steps.map(({ year }) => year))).sort();
  const totals = new Map([...years].map((year) => [year, { sum: 0, weight: 0 }]));
  steps.forEach(({ year, weight }, i) => {
    if (Number.isNaN(values[i])) return;
    const total = totals.get(year)!;
    total.sum += weight * values[i];
    total.weight += weight;
  });
  return { years, means: Float64Array.from(totals.values(), ({ sum, weight }) => sum / weight) };
}
