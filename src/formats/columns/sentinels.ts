/** Sentinels: numbers that stand for a missing value, such as −999. */
import { namesLabels } from "../cells/phrases";
import { whether } from "../guesses/rules";
import type { Note } from "../notes/note";
import { valueNote } from "../notes/value-notes";
import { statedMissing, statesNegativesMissing, USUAL } from "./stated-missing";

interface NumberColumn {
  name: string;
  values: Float64Array;
  /** The numbers that the user says are missing. Where there are some, or none, nothing is guessed. */
  given?: readonly number[];
}

/** A would-be sentinel, in its column. */
interface Suspect extends NumberColumn {
  value: number;
  repeats: boolean;
  /** How many nines it is written with. A fill value such as −32768 counts as all nines. */
  nines: number;
  /** The column's suspects with their counts, and the bounds and mean of its other values. */
  suspects: Map<number, number>;
  min: number;
  max: number;
  mean: number;
}

const ninesIn = (value: number): number =>
  /^-?9+(\.9+)?$/.test(String(value)) ? String(value).replace(/\D/g, "").length : 0;

/** Sentinels at times, but too often real to be taken for them without more to go on. */
const WEAK = [-1, -0.99, -0.999, -9];

function countSuspects(values: Float64Array, stated: readonly number[]): Map<number, number> {
  const suspects = new Map<number, number>();
  const givesLarge = stated.some((value) => value > 0);
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    // Most values are ruled out by the comparisons alone, which matters in a large file.
    const isLarge = value >= 999 && (givesLarge || value >= 1e20 || (value | 0) % 1000 === 999);
    if (!(value < 0 || isLarge)) continue;
    if (USUAL.has(value) || WEAK.includes(value) || stated.includes(value))
      suspects.set(value, (suspects.get(value) ?? 0) + 1);
  }
  return suspects;
}

function suspectsIn(column: NumberColumn, stated: readonly number[]): Suspect[] {
  const suspects = countSuspects(column.values, stated);
  if (suspects.size === 0) return [];
  let [min, max, sum, count] = [Infinity, -Infinity, 0, 0];
  for (const value of column.values) {
    if (Number.isNaN(value) || suspects.has(value)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
    sum += value;
    count++;
  }
  const rest = { ...column, suspects, min, max, mean: sum / count };
  return [...suspects].map(([value, times]) => {
    return { ...rest, value, repeats: times > 1, nines: ninesIn(value) || Infinity };
  });
}

/** Is a suspect so unlike the rest of its column that it cannot be a measurement? */
const standsApart = whether<Suspect>({
  "no: 999 as an id or a code": ({ name, value }) => value > 0 && namesLabels(name),
  "no: a longitude": ({ name, value }) =>
    /^(lon|long|lng|longitude)($|[^a-z])/i.test(name) && Math.abs(value) <= 180,
  "yes: nothing but −999 or the like": ({ value, repeats, nines, min, max }) =>
    min > max && (value <= -999 || (value < 0 && repeats && nines > 2)),
  "no: nothing to compare it with": ({ min, max }) => min > max,
  "yes: ten times the rest, and repeated or among decimals": (suspect) => {
    const { value, repeats, nines, min, max } = suspect;
    const isOdd = repeats || (nines > 3 && !Number.isInteger(min + max));
    return value > 10 * Math.max(max, -min) && isOdd;
  },
  "no: any other value above zero": ({ value }) => value > 0,
  "yes: the only negative value, repeated or with many nines": ({ value, repeats, nines, min }) =>
    min >= 0 && (repeats || nines > 3 || value <= -999),
  "yes: the only negative value, far from the rest": ({ value, nines, min, max, mean }) =>
    min >= 0 && min - value > (nines > 2 ? 2 * (mean - min) : 3 * (max - min)),
  "yes: twice as far below zero as any other, and repeated or −99": (suspect) => {
    const { value, repeats, min, max } = suspect;
    const isFar = min < 0 && value < 2 * min && min - value > (max - min) / 2;
    return isFar && (repeats || value <= -99);
  },
  "yes: four times as far below zero as any other": ({ value, min, max }) =>
    min < 0 && value < 4 * min && min - value > 3 * (max - min),
});

const isOutside = ({ name, value, min, max }: Suspect): boolean =>
  value < 0 ? value < 2 * Math.min(min, 0) : value > 2 * max && !namesLabels(name);

/** Whether a value stands in the same rows as other sentinels, nearly always. */
function goesWithOthers({ value, values, suspects }: Suspect, blanked: Uint8Array): boolean {
  let together = 0;
  for (let row = 0; row < values.length; row++) if (values[row] === value) together += blanked[row];
  return together > 1 && together >= 0.9 * suspects.get(value)!;
}

/** Turns the sentinels into NaN. `remarks` is the text around the table. */
export function blankSentinels(columns: NumberColumn[], remarks: string, notes: Note[]): void {
  const stated = statedMissing(remarks);
  const blanked = new Uint8Array(columns[0]?.values.length ?? 0);
  const shown = (value: number): string => String(value).replace(/^-/, "−");
  const blank = ({ name, values }: NumberColumn, value: number): void => {
    let count = 0;
    for (let row = 0; row < values.length; row++) {
      if (values[row] !== value) continue;
      values[row] = NaN;
      blanked[row] = 1;
      count++;
    }
    if (count > 0) notes.push(valueNote("missing", name, count, shown(value)));
  };
  for (const column of columns) column.given?.forEach((value) => blank(column, value));

  const guessed = columns.filter(({ given }) => !given);
  const suspects = guessed.flatMap((column) => suspectsIn(column, stated));
  const isWeak = ({ value }: Suspect): boolean => WEAK.includes(value) || Math.abs(value) < 9;
  const isSure = (suspect: Suspect): boolean =>
    stated.includes(suspect.value) || standsApart(suspect);
  const strong = suspects.filter((suspect) => !isWeak(suspect));
  const sure = new Set(strong.filter(isSure).map(({ value }) => value));
  for (const suspect of strong) {
    const { name, value, min } = suspect;
    // What is a sentinel in one column needs less to show for it in the next.
    if (isSure(suspect) || (sure.has(value) && isOutside(suspect))) blank(suspect, value);
    else if ((value < min || (value > 0 && isOutside(suspect))) && ninesIn(value) > 2)
      notes.push(valueNote("kept", name, suspect.suspects.get(value)!, shown(value)));
  }

  const areNegativesStated = statesNegativesMissing(remarks);
  const weak = suspects.filter(isWeak).filter((suspect) => {
    const negatives = [...suspect.suspects.keys()].filter((other) => other < 0 && !sure.has(other));
    if (suspect.min < 0 || negatives.length > 1) return false;
    return stated.includes(suspect.value) || areNegativesStated || goesWithOthers(suspect, blanked);
  });
  for (const suspect of weak) blank(suspect, suspect.value);
}
