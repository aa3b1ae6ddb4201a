/** The values of a column that may be sentinels, and whether each stands apart from the rest. */
import { namesLabels } from "../cells/phrases";
import { whether } from "../guesses/rules";
import { extremesOf, type Extreme } from "./extremes";
import { USUAL } from "./stated-missing";

export interface NumberColumn {
  name: string;
  values: Float64Array;
  /** The numbers that the user says are missing. Where there are some, or none, nothing is guessed. */
  given?: readonly number[];
}

/** A would-be sentinel, in its column. */
export interface Suspect extends NumberColumn, Extreme {
  /** How many nines it is written with. A fill value such as −32768 counts as all nines. */
  nines: number;
  /** The column's suspects, and the bounds of its other values. */
  suspects: readonly number[];
  min: number;
  max: number;
}

/** Sentinels at times, but too often real to be taken for them without more to go on. */
export const WEAK = [-1, -0.99, -0.999, -9];

export const ninesIn = (value: number): number =>
  /^-?9+(\.9+)?$/.test(String(value)) ? String(value).replace(/\D/g, "").length : 0;

/** −8888, −777 or −9998, which stand for other reasons than −9999 does. */
const isSecondCode = (value: number): boolean =>
  Math.abs(value) > 60 && /^(6{3,}|7{3,}|8{3,}|9{3,}[678])$/.test(String(value).replace(/\D/g, ""));

const looksLikeCode = (value: number): boolean =>
  USUAL.has(value) || WEAK.includes(value) || isSecondCode(value);

/** The repeated values at one end that lie beyond the rest by twice their spread. */
function farValues(end: readonly Extreme[], otherEnd: number): Extreme[] {
  const single = end.findIndex(({ times }) => times === 1);
  // It takes three other values to show a spread.
  const repeated = end.slice(0, Math.min(single < 0 ? Infinity : single, end.length - 3));
  const last = repeated.findLastIndex(({ value }, i) => {
    const next = end[i + 1].value;
    return Math.abs(value - next) > 2 * Math.abs(next - otherEnd);
  });
  return end.length > 3 ? repeated.slice(0, last + 1) : [];
}

/** `suspects` look like codes, or are `stated`. `far` have other digits, and can only be told of. */
export function survey(
  column: NumberColumn,
  stated: readonly number[],
): { suspects: Suspect[]; far: Extreme[] } {
  const { lowest, highest } = extremesOf(column.values);
  const isOrdinary = ({ value }: Extreme): boolean =>
    !looksLikeCode(value) && !stated.includes(value);
  const [low, high] = [lowest.filter(isOrdinary), highest.filter(isOrdinary)];
  const [min, max] = [low.at(0)?.value ?? Infinity, high.at(0)?.value ?? -Infinity];
  const below = lowest.filter(({ value }) => value < min && value < 0);
  const above = highest.filter(({ value }) => value > max && value > 0);
  const outside = [...below, ...above];
  const rest = { ...column, suspects: outside.map(({ value }) => value), min, max };
  return {
    suspects: outside.map((one) => ({ ...rest, ...one, nines: ninesIn(one.value) || Infinity })),
    far: [...farValues(low, max), ...farValues(high, min)],
  };
}

function meanOfRest({ values, min, max }: Suspect): number {
  const rest = values.filter((value) => value >= min && value <= max);
  return rest.reduce((sum, value) => sum + value, 0) / rest.length;
}

const isAmongDecimals = ({ values, value }: Suspect): boolean =>
  values.some((other) => other !== value && Math.abs(other % 1) > 0);

const namesShares = (name: string): boolean => /%|percent|pct|share|price|cost/i.test(name);

/** Is a suspect a value that a column of this name may well have? */
export const suitsColumn = whether<Suspect>({
  "yes: 999 as an id or a code": ({ name, value }) => value > 0 && namesLabels(name),
  "yes: a longitude": ({ name, value }) =>
    /^(lon|long|lng|longitude)($|[^a-z])/i.test(name) && Math.abs(value) <= 180,
  "yes: 99 as a share or a price": ({ name, value }) =>
    value > 0 && value < 100 && namesShares(name),
  "yes: a fall of 99% among other falls": ({ name, value, min }) =>
    value > -100 && value < 0 && min <= -5 && (namesShares(name) || /change|growth/i.test(name)),
  "yes: −9.9 among frosts": ({ name, value, times, min }) => {
    const isTemperature = /^t_?(min|max|avg|mean)|temp|frost/i.test(name) && !/anom/i.test(name);
    return value === -9.9 && (isTemperature ? min < 0 : min <= -1.5 && times < 3);
  },
});

/** `recurs` says that the value is ten times the rest in another column too. */
type Evidence = Suspect & { recurs: boolean };

const isAlone = ({ min, max }: Suspect): boolean => min > max;

/** The largest of the other values, without its sign. */
const reachOf = ({ min, max }: Suspect): number => Math.max(max, -min);

/** How far a suspect lies below the other values, in units of their range. */
const rangesBelow = ({ value, min, max }: Suspect): number => (min - value) / (max - min);

export const isTenfold = (suspect: Suspect): boolean =>
  !isAlone(suspect) && suspect.value > 10 * reachOf(suspect);

/** Is a suspect above zero so far above the rest that it cannot be a measurement? */
const standsAbove = whether<Evidence>({
  "yes: ten times the rest, and repeated": (suspect) =>
    isTenfold(suspect) && (suspect.times > 1 || suspect.recurs),
  // One 99.99 may be a share, unless other values are negative.
  "yes: ten times the rest, among decimals": (suspect) => {
    const { value, nines, min } = suspect;
    const isOdd = min < 0 || (nines > 3 && value > 100);
    return isTenfold(suspect) && isOdd && isAmongDecimals(suspect);
  },
  "yes: three times the rest, and repeated among decimals": (suspect) =>
    suspect.value > 3 * reachOf(suspect) && suspect.times > 1 && isAmongDecimals(suspect),
});

/** The same for a column's only negative value. */
const standsBelowPositives = whether<Suspect>({
  "yes: the only negative value, repeated or with many nines": ({ value, times, nines }) =>
    times > 1 || nines > 3 || value <= -999,
  "yes: the only negative value, far from the rest": (suspect) => {
    const { value, nines, min } = suspect;
    return nines > 2 ? min - value > 2 * (meanOfRest(suspect) - min) : rangesBelow(suspect) > 3;
  },
});

/** The same for a negative value among others. */
const standsBelowNegatives = whether<Suspect>({
  "yes: twice as far below zero as any other, and repeated or −99.9": (suspect) => {
    const { value, times, min } = suspect;
    return value < 2 * min && rangesBelow(suspect) > 0.5 && (times > 1 || value < -99);
  },
  "yes: six times as far below zero as any other": ({ value, min }) =>
    value <= -99 && value < 6 * min,
  "yes: far below other negative values, for their spread": (suspect) =>
    suspect.value !== -99 && suspect.value < 4 * suspect.min && rangesBelow(suspect) > 3,
});

/** −888 and the like are codes only if they are repeated, or stand beside a −999. */
const isLoneSecondCode = ({ value, times, suspects }: Suspect): boolean =>
  isSecondCode(value) && times === 1 && !suspects.some((other) => ninesIn(other) > 2);

/** Is a suspect so unlike the rest of its column that it cannot be a measurement? */
export function standsApart(suspect: Evidence): boolean {
  const { value, times, nines, min } = suspect;
  if (isLoneSecondCode(suspect)) return false;
  if (isAlone(suspect)) return value <= -999 || (value < 0 && times > 1 && nines > 2);
  if (value > 0) return standsAbove(suspect);
  return min < 0 ? standsBelowNegatives(suspect) : standsBelowPositives(suspect);
}
