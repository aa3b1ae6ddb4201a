import { meanOver, REPORTED_YEARS } from "./pathways";
import { newSeaParts, SEA_PARTS, seaLevelOf, seaParametersOf } from "./sea-level";
import { spreadColumns, type Columns } from "./spread";

/** Adds one member's part, less its 1995–2014 mean, to that member's rise and to the part's mean. */
function addPart(
  levels: Float64Array,
  rise: Float64Array,
  mean: Float64Array,
  weight: number,
): void {
  const baseline = meanOver(levels, 1995, 2014, REPORTED_YEARS[0]);
  for (let i = 0; i < levels.length; i++) {
    rise[i] += levels[i] - baseline;
    mean[i] += (levels[i] - baseline) * weight;
  }
}

/**
 * The ensemble's sea level in metres above 1995–2014: points of the spread for the whole rise, and
 * means for its parts. The arguments hold a series for each member, as `seaLevelOf` takes them.
 */
export function seaLevelColumns(warming: Float64Array[], storedHeat: Float64Array[]): Columns {
  const years = REPORTED_YEARS.length;
  const means = newSeaParts();
  const parts = newSeaParts();
  const rises = warming.map((series, member) => {
    seaLevelOf(seaParametersOf(member), series, storedHeat[member], parts);
    const rise = new Float64Array(years);
    for (const part of SEA_PARTS) addPart(parts[part], rise, means[part], 1 / warming.length);
    return rise;
  });
  return { ...spreadColumns("rise", rises, [5, 17, 50, 83, 95]), ...means };
}
