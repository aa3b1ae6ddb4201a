/** What a file's own remarks say stands for a missing value. */
import type { Row } from "../rows/row-reader";
import type { RawTable } from "../scan/scan-columns";

/** −9.9, −99, −99.99, 9999 and so on, and the fill values of binary formats. */
export const USUAL = new Set([
  ...[1, 2, 3, 4, 5, 6, 7, 8]
    .flatMap((whole) =>
      ["", ".9", ".99", ".999", ".9999"].map((tail) => Number("9".repeat(whole) + tail)),
    )
    .flatMap((value) => (value >= 999 ? [value, -value] : [-value])),
  ...[-32767, -32768, 1e20, -1e20, 1e30, -1e30, 1e36, 9.96921e36, -9.96921e36],
]);

const MISSING_WORD = String.raw`(?:miss(?:ing|_?val)|no[ _]?data|fill[ _]?value|\bgaps\b|\ba gap\b|not (?:available|measured|recorded)|unavailable|undefined|invalid|no (?:value|measurement|observation|information))`;
/** Not the start of a range, nor a percentage. */
const NUMBER = String.raw`(?<![\w.])[-−]?\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![\w-]|\.\d| ?%| per ?cent| to [-−+]?\d)`;
const NUMBERS = String.raw`["'(]?${NUMBER}(?:["']?(?:,| or| and) ["']?${NUMBER})*["')]?`;
/** "Missing days are shown as −88", "Missing value: −88", and "−88 means no data", each within a clause. */
const STATEMENT = new RegExp(
  [
    String.raw`${MISSING_WORD}(?:[\w ]{0,40}?(?:\b(?:is|are|as|by|with|set to|values?|data|flag|code|marked|coded|written)|[:=]))?,? ?${NUMBERS}`,
    String.raw`${NUMBERS},? ?(?:[:=]|is|for|if|(?:means|marks|denotes|indicates|represents|stands for)(?: \w+){0,3})? ?${MISSING_WORD}`,
  ].join("|"),
  "gi",
);
const MENTION = new RegExp(MISSING_WORD, "i");

/** The numbers that a file's remarks give for a missing value. A usual one need only be in the same sentence. */
export function statedMissing(text: string): number[] {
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

export const statesNegativesMissing = (text: string): boolean =>
  /negative (\w+ ){0,6}(means?|indicates?|marks?|denotes?) [^.]{0,30}\b(no|none|missing)\b|(missing|no information)[^.]{0,120}(indicated|marked|denoted) (by|as|with) (a )?negative/i.test(
    text.replaceAll("\n", " "),
  );

/** The text above, among and below a table's rows. */
export function remarksOf({ layout: { reader, titles, header }, remarks }: RawTable): string {
  const between = reader.separator.startsWith(" ") ? " " : ", ";
  const lineOf = ({ cells }: Row): string =>
    cells.filter(Boolean).join(between).replace(/\s+/g, " ");
  return [...titles, ...header.map(({ row }) => row), ...remarks].map(lineOf).join("\n");
}
