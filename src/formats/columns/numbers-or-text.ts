/** Decides whether a column holds numbers or text. */
import { quote } from "../../common/check";
import { isMissingSign, losesDigits, splitFlag } from "../cells/cell";
import { brokenNumber, isMissingText, isPointGrouped, readNumber } from "../cells/numbers";
import { namesLabels } from "../cells/phrases";
import { count, which } from "../guesses/rules";
import type { Note } from "../notes/note";
import type { Word } from "../scan/raw-column";
import { wordCounts, type Field } from "./field";

/** What stands in a column besides plain numbers. The counts are of cells. */
interface Census extends Field {
  /** The first cell such as 007, and the first that is nothing like a number. */
  code?: Word;
  word?: Word;
  words: number;
  signs: number;
  flagged: number;
  flags: Set<string>;
  hasDecimals: boolean;
}

/** After this many words and no number, the rest of a column is not looked at. */
const ENOUGH_WORDS = 10_000;

function censusOf(field: Field): Census {
  const { raw, name, column, missing } = field;
  const hasDecimals = Object.keys(column.marks).some((mark) => mark !== "none");
  const census: Census = {
    ...field,
    words: 0,
    signs: 0,
    flagged: 0,
    flags: new Set(),
    hasDecimals,
  };
  const counts = wordCounts(field);
  const half = raw.rowCount / 2;
  for (const [id, written] of column.words.entries()) {
    const word = { text: written.trim(), at: column.wordOffsets[id] };
    if (missing.includes(word.text) || isMissingText(word.text)) continue;
    if (losesDigits(word.text)) return { ...census, code: word };
    const parts = namesLabels(name) ? undefined : splitFlag(word.text);
    if (parts) {
      census.flagged += counts[id];
      census.flags.add(parts.flag);
      census.hasDecimals ||= /[.,]/.test(parts.number);
    } else if (isMissingSign(word.text)) census.signs += counts[id];
    else if (!brokenNumber(word.text)) {
      census.word ??= word;
      census.words += counts[id];
      const hasOnlyWords = !column.hasNumbers && census.flagged === 0;
      if (census.words > (hasOnlyWords ? Math.min(half, ENOUGH_WORDS) : half)) break;
    }
  }
  return census;
}

function numberCount({ raw, column: { values, wordIds, hasNumbers } }: Field): number {
  if (!hasNumbers) return 0;
  let numbers = 0;
  for (let row = 0; row < raw.rowCount; row++)
    if (!wordIds?.[row] && !Number.isNaN(values[row])) numbers++;
  return numbers;
}

/** Whether a column's NA may be Namibia or North America: most else in it is capitals, or its name says so. */
export function holdsCodes({ name, column: { words, hasNumbers } }: Field): boolean {
  if (hasNumbers || !words.includes("NA")) return false;
  if (words.length === 1) return /code|iso|country|geo|region|continent/i.test(name);
  return 2 * count(words, (text) => text !== "NA" && /^[A-Z]{2,5}$/.test(text)) >= words.length - 1;
}

const because = ({ raw, name }: Field, { text, at }: Word, why: string): Note[] => [
  { kind: "text", column: name, cell: text, line: raw.layout.reader.lineAt(at), why },
];

/** A number with a sign or unit, as in `12,5 %` and `$40`. */
const WITH_UNIT = /^([$€£] ?)?([-+−]?\d[\d.,]*)(\s?[%‰$€£]|\s?°[CF]?|\s[a-z]{1,4})?$/;

/** Says why a column that is mostly words is text, if it has numbers, or what a person takes for them. */
function explainWords(field: Field, word: Word): Note[] {
  const { name, column } = field;
  if (isPointGrouped(word.text))
    return because(field, word, 'is a number only with { decimal: "," }');
  const [, before, , after] = WITH_UNIT.exec(word.text) ?? [];
  const unit = before ?? after;
  if (unit === undefined) return column.hasNumbers ? because(field, word, "is not a number") : [];
  const hasCommas = column.words.some(
    (text) => readNumber(WITH_UNIT.exec(text)?.[2] ?? "")?.mark === ",",
  );
  const steps = `.str.replace(${quote(unit)}, "")${hasCommas ? '.str.replace(",", ".")' : ""}`;
  const code = `frame.column(${quote(name)})${steps}.asType("float32")`;
  return because(field, word, `has a unit. For numbers, use ${code}`);
}

/** A column that is named after a year is meant for numbers, even if it has none. */
const lacksNumbers = ({ name, column }: Field): boolean =>
  !column.hasNumbers && !/^\d{4}/.test(name);

/** Why is a column text? A rule that applies gives the notes to show, if any. If none applies, it is numbers. */
const whyText = which<Census, Note[]>({
  "NA among codes": (census) => (holdsCodes(census) ? [] : undefined),
  "a code such as 007": (census) =>
    census.code && because(census, census.code, "would lose digits as a number"),
  "more words than numbers": (census) => {
    const { raw, word, words, flagged } = census;
    const isMost = word && (words > raw.rowCount / 2 || words > numberCount(census) + flagged);
    return isMost ? explainWords(census, word) : undefined;
  },
  "the same letter after every number, as in 5 s": (census) =>
    lacksNumbers(census) && census.flags.size === 1 && census.signs === 0 ? [] : undefined,
  "only dashes or stars, which may be ratings": (census) => {
    if (!lacksNumbers(census) || census.flagged > 0) return undefined;
    const standsAmongNumbers = (sign: string): boolean =>
      /^(\.\.+|:)/.test(sign) ||
      census.raw.columns.some((one) => one.hasNumbers && one.words.slice(0, 100).includes(sign));
    return census.column.words.filter(isMissingSign).every(standsAmongNumbers) ? undefined : [];
  },
  // Among decimals, which are measurements, a stray word gets an error instead.
  "a word among whole numbers, as in 12 and 12b": (census) => {
    const { word, hasDecimals } = census;
    return word && !hasDecimals ? because(census, word, "is not a number") : undefined;
  },
});

/** Whether a column is meant to be numbers. If it is text, `notes` may be told why. */
export function isNumeric(field: Field, notes: Note[]): boolean {
  const reasons = whyText(censusOf(field));
  notes.push(...(reasons ?? []));
  return reasons === undefined;
}
