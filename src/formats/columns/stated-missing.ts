/** What a file's own remarks say stands for a missing value. */
import { which } from "../guesses/rules";
import type { Row } from "../rows/row-reader";
import type { RawTable } from "../scan/scan-columns";

/** −9.9, −99, 99.99, 9999 and so on, and the fill values of binary formats. */
export const USUAL = new Set([
  ...[1, 2, 3, 4, 5, 6, 7, 8]
    .flatMap((whole) =>
      ["", ".9", ".99", ".999", ".9999"].map((tail) => Number("9".repeat(whole) + tail)),
    )
    .flatMap((value) => (value >= 99 ? [value, -value] : [-value])),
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

/** Words that may follow "missing" in a remark about the whole table. */
const GENERAL =
  /^(data|(value|number|figure|reading|measurement|observation|record|code|flag|cell|point|hour|day|month|year|date|time)s?|entry|entries|(dai|month|year|hour)ly|annual|missing|is|are|as|or|and|the|for)$/;

export interface Statement {
  value: number;
  /** Those that it holds for. There are none if it is about something that no column is named after. */
  columns: readonly string[];
}

const wordsIn = (text: string): string[] =>
  (text.toLowerCase().match(/\p{L}[\p{L}\d]+/gu) ?? []).filter((word) => !GENERAL.test(word));

function namedIn(text: string, names: readonly string[]): string[] | undefined {
  const words = new Set(wordsIn(text));
  const isNamed = (name: string): boolean =>
    wordsIn(name).some((word, _, all) => words.has(word) && (word.length > 2 || all.length === 1));
  const named = names.filter(isNamed);
  return named.length > 0 ? named : undefined;
}

/** Which columns is a `phrase` about, in its `clause`? All, if no rule applies. */
const columnsMeant = which<{ phrase: string; clause: string; names: string[] }, string[]>({
  "columns that the phrase names": ({ phrase, names }) => namedIn(phrase, names),
  "columns that its clause names": ({ clause, names }) => namedIn(clause, names),
  "a quantity that no column is named after": ({ phrase }) => {
    const [, subject = ""] = /^missing (\w+) (?:is|are)\b/i.exec(phrase) ?? [];
    return wordsIn(subject).length > 0 ? [] : undefined;
  },
});

const numbersIn = (text: string): number[] =>
  (text.match(new RegExp(NUMBER, "gi")) ?? []).map((number) => Number(number.replace("−", "-")));

/** More statements than this are prose that happens to match. */
const MAX_CLAUSES = 200;

/** The numbers that a file's remarks give for a missing value. A usual one need only be near the word. */
export function statedMissing(text: string, names: string[]): Statement[] {
  const sentences = text.split(/(?<=[a-z\d)]{2}\.)\s(?=[A-Z])/).filter((one) => MENTION.test(one));
  // A remark may go on in the next line.
  const clauses = sentences.flatMap((sentence) =>
    sentence.split(/[;\n]/).flatMap((part, i, parts) => {
      if (MENTION.test(part)) return part;
      return MENTION.test(parts[i - 1] ?? "") ? `${parts[i - 1].replace(/\d/g, "")}\n${part}` : [];
    }),
  );
  return clauses.slice(0, MAX_CLAUSES).flatMap((clause) => {
    const statementsIn = (phrase: string, isCode: (value: number) => boolean): Statement[] => {
      const values = [...new Set(numbersIn(phrase))].filter(isCode);
      const columns = (values.length > 0 && columnsMeant({ phrase, clause, names })) || names;
      return values.map((value) => ({ value, columns }));
    };
    const outright = (clause.match(STATEMENT) ?? [])
      .slice(0, MAX_CLAUSES)
      .flatMap((phrase) => statementsIn(phrase, (value) => value < 0 || /^99/.test(String(value))));
    const isOther = (value: number): boolean =>
      USUAL.has(value) &&
      value !== -9 &&
      value !== 99 &&
      !outright.some((one) => one.value === value);
    return [...outright, ...statementsIn(clause, isOther)];
  });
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
