import { select } from "./select";

/** The 5%, 50% and 95% points over an ensemble's members. */
export interface Spread {
  readonly p5: number;
  readonly p50: number;
  readonly p95: number;
}

/** A frame's columns, by name. */
export type Columns = Record<string, Float64Array>;

const USUAL_PERCENTS = [5, 50, 95];

/** For rising `percents`. It interpolates as NumPy does by default, and reorders `values`. */
function percentiles(values: Float64Array, percents: readonly number[]): number[] {
  let rank = 0;
  return percents.map((percent) => {
    const position = (percent / 100) * (values.length - 1);
    const below = select(values, Math.floor(position), rank);
    rank = Math.floor(position);
    if (rank === position) return below;
    let above = Infinity;
    for (let i = rank + 1; i < values.length; i++) if (values[i] < above) above = values[i];
    return below + (above - below) * (position - rank);
  });
}

export function spreadOf(values: ArrayLike<number>): Spread {
  const [p5, p50, p95] = percentiles(new Float64Array(values), USUAL_PERCENTS);
  return Object.freeze({ p5, p50, p95 });
}

/** From a yearly series for each member to the columns `<stem>_p5` and so on. */
export function spreadColumns(
  stem: string,
  members: readonly Float64Array[],
  percents = USUAL_PERCENTS,
): Columns {
  const years = members[0].length;
  const columns = percents.map(() => new Float64Array(years));
  const values = new Float64Array(members.length);
  for (let year = 0; year < years; year++) {
    for (let m = 0; m < members.length; m++) values[m] = members[m][year];
    percentiles(values, percents).forEach((value, i) => (columns[i][year] = value));
  }
  return Object.fromEntries(percents.map((percent, i) => [`${stem}_p${percent}`, columns[i]]));
}
