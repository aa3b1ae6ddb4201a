/** Numbers that stand for a gap, such as −999. */
import { namesLabels } from "../cells/cell";
import type { Findings } from "../notes/value-notes";

export interface NumberColumn {
  name: string;
  values: Float64Array;
  /** The numbers that the user says are gaps. Where there are some, or none, nothing is guessed. */
  given?: readonly number[];
}

/** A column's would-be sentinels with their counts, and the bounds and mean of its other values. */
interface Survey extends NumberColumn {
  suspects: Map<number, number>;
  min: number;
  max: number;
  mean: number;
}

const ninesIn = (value: number): number =>
  /^-?9+(\.9+)?$/.test(String(value)) ? String(value).replace(/\D/g, "").length : 0;

/** −9.9, −99, −99.99, 9999 and so on, and the fill values of binary formats. */
const USUAL = new Set([
  ...[1, 2, 3, 4, 5, 6, 7, 8]
    .flatMap((whole) =>
      ["", ".9", ".99", ".999", ".9999"].map((tail) => Number("9".repeat(whole) + tail)),
    )
    .flatMap((value) => (value >= 999 ? [value, -value] : [-value])),
  ...[-32767, -32768, 1e20, -1e20, 1e30, -1e30, 1e36, 9.96921e36, -9.96921e36],
]);

/** Also gaps at times, but too often real to be taken for gaps without more to go on. */
const WEAK = [-1, -0.99, -0.999, -9];

const GAP_WORD = String.raw`(?:miss(?:ing|_?val)|no[ _]?data|fill[ _]?value|\bgaps\b|\ba gap\b|not (?:available|measured|recorded)|unavailable|undefined|invalid|no (?:value|measurement|observation|information))`;
/** Not the start of a range, nor a percentage. */
const NUMBER = String.raw`(?<![\w.])[-−]?\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![\w-]|\.\d| ?%| per ?cent| to [-−+]?\d)`;
const NUMBERS = String.raw`["'(]?${NUMBER}(?:["']?(?:,| or| and) ["']?${NUMBER})*["')]?`;
/** "Missing days are shown as −88", "Missing value: −88", and "−88 means no data", each within a clause. */
const STATEMENT = new RegExp(
  [
    String.raw`${GAP_WORD}(?:[\w ]{0,40}?(?:\b(?:is|are|as|by|with|set to|values?|data|flag|code|marked|coded|written)|[:=]))?,? ?${NUMBERS}`,
    String.raw`${NUMBERS},? ?(?:[:=]|is|for|if|(?:means|marks|denotes|indicates|represents|stands for)(?: \w+){0,3})? ?${GAP_WORD}`,
  ].join("|"),
  "gi",
);
const MENTION = new RegExp(GAP_WORD, "i");

/** The numbers that a file's own notes give for gaps. A usual one need only be in the same sentence. */
function declaredGaps(text: string): number[] {
  const numbersIn = (phrases: readonly string[]): number[] =>
    (phrases.join("\n").match(new RegExp(NUMBER, "gi")) ?? []).map((number) =>
      Number(number.replace("−", "-")),
    );
  const sentences = text.split(/(?<=[a-z\d)]{2}\.)\s(?=[A-Z])/).filter((one) => MENTION.test(one));
  const stated = numbersIn(sentences.flatMap((one) => one.match(STATEMENT) ?? []));
  const near = sentences.flatMap((one) =>
    one.split("\n").filter((line, i, lines) => MENTION.test(`${lines[i - 1] ?? ""} ${line}`)),
  );
  return [
    ...new Set([
      ...stated.filter((value) => value < 0 || /^999/.test(String(value))),
      ...numbersIn(near).filter((value) => USUAL.has(value) && value !== -9),
    ]),
  ];
}

function countSuspects(values: Float64Array, declared: readonly number[]): Map<number, number> {
  const suspects = new Map<number, number>();
  const givesLarge = declared.some((value) => value > 0);
  const count = (row: number): void => {
    const value = values[row];
    if (USUAL.has(value) || WEAK.includes(value) || declared.includes(value))
      suspects.set(value, (suspects.get(value) ?? 0) + 1);
  };
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    // Most values are ruled out by the comparisons alone, which matters in a large file.
    if (value < 0 || (value >= 999 && (givesLarge || value >= 1e20 || (value | 0) % 1000 === 999)))
      count(row);
  }
  return suspects;
}

/** Nothing, for the usual column that has no suspects. */
function survey(column: NumberColumn, declared: readonly number[]): Survey | [] {
  const suspects = countSuspects(column.values, declared);
  if (suspects.size === 0) return [];
  let [min, max, sum, count] = [Infinity, -Infinity, 0, 0];
  for (const value of column.values) {
    if (Number.isNaN(value) || suspects.has(value)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
    sum += value;
    count++;
  }
  return { ...column, suspects, min, max, mean: sum / count };
}

function standsApart(value: number, { name, suspects, min, max, mean }: Survey): boolean {
  const repeats = suspects.get(value)! > 1;
  const nines = ninesIn(value) || Infinity;
  if (namesLabels(name) && value > 0) return false;
  if (/^(lon|long|lng|longitude)($|[^a-z])/i.test(name) && Math.abs(value) <= 180) return false;
  if (min > max) return value <= -999 || (value < 0 && repeats && nines > 2);
  const range = max - min;
  if (value > 0)
    return (
      value > 10 * Math.max(max, -min) && (repeats || (nines > 3 && !Number.isInteger(min + max)))
    );
  const distance = min - value;
  if (min >= 0) {
    if (repeats || nines > 3 || value <= -999) return true;
    return distance > (nines > 2 ? 2 * (mean - min) : 3 * range);
  }
  // Among other negative values it has to be far below them all.
  return repeats || value <= -99
    ? value < 2 * min && distance > range / 2
    : value < 4 * min && distance > 3 * range;
}

/** Whether a value stands in the same rows as the gaps that other sentinels leave, nearly always. */
function goesWithGaps(value: number, { values, suspects }: Survey, gapRows: Uint8Array): boolean {
  let together = 0;
  for (let row = 0; row < values.length; row++) if (values[row] === value) together += gapRows[row];
  return together > 1 && together >= 0.9 * suspects.get(value)!;
}

/** Turns the sentinels into NaN. `notes` is the text above and below the table. */
export function blankSentinels(
  columns: readonly NumberColumn[],
  notes: string,
  findings: Findings,
): void {
  const declared = declaredGaps(notes);
  const gapRows = new Uint8Array(columns[0]?.values.length ?? 0);
  const shown = (value: number): string => String(value).replace(/^-/, "−");
  const blank = ({ name, values }: NumberColumn, value: number): void => {
    let count = 0;
    for (let row = 0; row < values.length; row++) {
      if (values[row] !== value) continue;
      values[row] = NaN;
      gapRows[row] = 1;
      count++;
    }
    if (count > 0) findings.add("missing", shown(value), name, count);
  };
  for (const column of columns) column.given?.forEach((value) => blank(column, value));

  const suspects = columns
    .filter(({ given }) => !given)
    .flatMap((column) => survey(column, declared))
    .flatMap((column) => [...column.suspects.keys()].map((value) => ({ column, value })));
  const isWeak = (value: number): boolean => WEAK.includes(value) || Math.abs(value) < 9;
  const strong = suspects.filter(({ value }) => !isWeak(value));
  const isSure = ({ column, value }: (typeof strong)[number]): boolean =>
    declared.includes(value) || standsApart(value, column);
  const sure = new Set(strong.filter(isSure).map(({ value }) => value));
  for (const suspect of strong) {
    const { column, value } = suspect;
    // What is a gap in one column needs less to show for it in the next.
    const isOutside =
      value < 0
        ? value < 2 * Math.min(column.min, 0)
        : value > 2 * column.max && !namesLabels(column.name);
    if (isSure(suspect) || (sure.has(value) && isOutside)) blank(column, value);
    else if ((value < column.min || (value > 0 && isOutside)) && ninesIn(value) > 2)
      findings.add("kept", shown(value), column.name, column.suspects.get(value)!);
  }

  const negativesAreGaps =
    /negative (\w+ ){0,6}(means?|indicates?|marks?|denotes?) [^.]{0,30}\b(no|none|missing)\b|(missing|no information)[^.]{0,120}(indicated|marked|denoted) (by|as|with) (a )?negative/i.test(
      notes.replaceAll("\n", " "),
    );
  const weak = suspects.filter(({ column, value }) => {
    const negatives = [...column.suspects.keys()].filter((other) => other < 0 && !sure.has(other));
    if (!isWeak(value) || column.min < 0 || negatives.length > 1) return false;
    return declared.includes(value) || negativesAreGaps || goesWithGaps(value, column, gapRows);
  });
  for (const { column, value } of weak) blank(column, value);
}
