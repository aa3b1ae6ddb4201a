/** Sentinels: numbers that stand for a missing value, such as −999. */
import { isYear } from "../cells/cell";
import { namesLabels, namesPlace } from "../cells/phrases";
import { whether } from "../guesses/rules";
import type { Note } from "../notes/note";
import { valueNote } from "../notes/value-notes";
import { statedMissing, statesNegativesMissing, type Statement } from "./stated-missing";
import {
  isTenfold,
  ninesIn,
  standsApart,
  suitsColumn,
  survey,
  WEAK,
  type NumberColumn,
  type Suspect,
} from "./suspects";

const shown = (value: number): string => String(value).replace(/^-/, "−");

const isWeak = (value: number): boolean => WEAK.includes(value) || Math.abs(value) < 9;

const isOutside = ({ value, min, max }: Suspect): boolean =>
  value < 0 ? value < 2 * Math.min(min, 0) : value > 2 * max;

const statedFor = (name: string, statements: readonly Statement[]): number[] =>
  statements.filter(({ columns }) => columns.includes(name)).map(({ value }) => value);

interface Verdicts {
  suspect: Suspect;
  statements: readonly Statement[];
  /** The table's suspects that stand apart. */
  apart: readonly Suspect[];
}

/** Is a suspect a sentinel, though the remarks do not say so of its column? */
const isSentinel = whether<Verdicts>({
  "no: a value that suits its column": ({ suspect }) => suitsColumn(suspect),
  "no: a positive value that is stated for another column": ({ suspect, statements }) =>
    suspect.value > 0 &&
    statements.some(({ value, columns }) => value === suspect.value && columns.length > 0),
  "yes: a value that stands apart": ({ suspect, apart }) => apart.includes(suspect),
  // What is a sentinel elsewhere needs less to show for it here.
  "yes: another column's sentinel, well outside this one": ({ suspect, statements, apart }) => {
    const others = [...statements, ...apart.filter((other) => other !== suspect)];
    return isOutside(suspect) && others.some(({ value }) => value === suspect.value);
  },
});

function thoseApart(suspects: readonly Suspect[]): Suspect[] {
  const odd = suspects.filter((suspect) => !suitsColumn(suspect));
  const tenfold = odd.filter(isTenfold);
  return odd.filter((suspect) => {
    const recurs = tenfold.some((other) => other !== suspect && other.value === suspect.value);
    return standsApart({ ...suspect, recurs });
  });
}

/** Whether a suspect that is kept should be told of. */
function isDoubtful(suspect: Suspect): boolean {
  const { name, value, times } = suspect;
  if (value > 0)
    return isOutside(suspect) && !namesLabels(name) && (times > 1 || ninesIn(value) > 2);
  return ninesIn(value) > 2 || (isOutside(suspect) && (times > 1 || value === -99));
}

/** Whether a value stands in the same rows as other sentinels, nearly always. */
function goesWithOthers({ value, values, times }: Suspect, blanked: Uint8Array): boolean {
  let together = 0;
  for (let row = 0; row < values.length; row++) if (values[row] === value) together += blanked[row];
  return together > 1 && together >= 0.9 * times;
}

/** Turns the sentinels into NaN. `remarks` is the text around the table. */
export function blankSentinels(columns: NumberColumn[], remarks: string, notes: Note[]): void {
  const blanked = new Uint8Array(columns[0]?.values.length ?? 0);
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
  const names = columns.map(({ name }) => name);
  const statements = statedMissing(remarks, names);
  const stated = statements.map(({ value }) => value);
  const surveys = guessed.map((column) => ({ column, ...survey(column, stated) }));
  const suspects = surveys.flatMap((one) => one.suspects);
  const apart = thoseApart(suspects.filter(({ value }) => !isWeak(value)));
  for (const { column, suspects, far } of surveys) {
    const own = statedFor(column.name, statements).filter((value) => !isWeak(value));
    for (const value of own) blank(column, value);
    const kept = namesLabels(column.name) || namesPlace(column.name) ? [] : [...far];
    for (const suspect of suspects) {
      if (isWeak(suspect.value) || own.includes(suspect.value)) continue;
      if (isSentinel({ suspect, statements, apart })) blank(suspect, suspect.value);
      else if (isDoubtful(suspect)) kept.push(suspect);
    }
    for (const { value, times } of kept.filter(({ value }) => !isYear(String(value))))
      notes.push(valueNote("kept", column.name, times, shown(value)));
  }

  const areNegativesStated = statesNegativesMissing(remarks);
  const weak = suspects.filter(({ value }) => isWeak(value));
  const sure = weak.filter((suspect) => {
    const { name, value, values, min } = suspect;
    const negatives = suspect.suspects.filter((other) => other < 0 && values.includes(other));
    if (min < 0 || negatives.length > 1) return false;
    const isStated = areNegativesStated || statedFor(name, statements).includes(value);
    return isStated || goesWithOthers(suspect, blanked);
  });
  for (const suspect of weak) {
    const { name, value, times, min, max } = suspect;
    if (sure.includes(suspect)) blank(suspect, value);
    else if (times > 1 && min < max && min - value > 2 * (max - min))
      notes.push(valueNote("kept", name, times, shown(value)));
  }
}
