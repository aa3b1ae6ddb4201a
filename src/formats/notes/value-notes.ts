/** What was decided about single values, gathered so that a wide table gets a few sentences. */
import { quote } from "../../common/check";
import { counted, listed, was } from "./wording";

type Fate = "missing" | "kept" | "code" | "flag" | "infinite" | "escaped";

/** What happened to `count` values in one column. */
export interface ValueNote {
  kind: "values";
  fate: Fate;
  /** The value or the flag, as it is to be shown. */
  shown: string;
  column: string;
  count: number;
}

export function valueNote(fate: Fate, column: string, count: number, shown = ""): ValueNote {
  return { kind: "values", fate, column, count, shown };
}

/** Why a column that might have been numbers is text. */
export interface TextNote {
  kind: "text";
  column: string;
  cell: string;
  line: number;
  why: string;
}

const MAX_TEXT_NOTES = 5;

function sentenceOf(alike: readonly ValueNote[]): string {
  const count = alike.reduce((sum, note) => sum + note.count, 0);
  const values = counted(count, "value");
  const what = listed([...new Set(alike.map(({ shown }) => shown))]);
  const where = `in ${listed([...new Set(alike.map(({ column }) => column))])} ${was(count)}`;
  const advice = `If that stands for a missing value, pass { missing: [${what.replace("−", "-")}] }.`;
  return {
    missing: `${values} of ${what} ${where} read as missing.`,
    kept: `${values} of ${what} ${where} kept as measured. ${advice}`,
    code: `${values} of ${what} ${where} kept as a code. ${advice}`,
    flag: `${counted(count, "number")} ${where} read without a flag (${what}).`,
    infinite: `${values} ${where} infinite.`,
    escaped: `${values} ${where} read without the apostrophe that keeps a spreadsheet from running a formula.`,
  }[alike[0].fate];
}

export function valueSentences(notes: readonly ValueNote[]): string[] {
  const groups = new Map<string, ValueNote[]>();
  for (const note of notes) {
    const key = note.fate === "flag" ? note.fate : `${note.fate} ${note.shown}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(note);
  }
  return [...groups.values()].map(sentenceOf);
}

export function textSentences(notes: readonly TextNote[]): string[] {
  const sentences = notes.slice(0, MAX_TEXT_NOTES).map(({ column, cell, line, why }) => {
    return `The column ${column} was kept as text, because ${quote(cell)} on line ${line} ${why}.`;
  });
  const others = notes.slice(MAX_TEXT_NOTES).map(({ column }) => column);
  if (others.length > 0)
    sentences.push(`For such reasons, ${listed(others)} ${was(others.length)} kept as text too.`);
  return sentences;
}
