/** Each stage tells what it decided as `Note` records. They become sentences only to be shown. */
import { quote } from "../../common/check";
import { textSentences, valueSentences, type TextNote, type ValueNote } from "./value-notes";
import { counted, linesOf, listed, was } from "./wording";

const ODD_ROWS = {
  comment: ["comment line", "among the rows", "skipped"],
  header: ["line", "repeating the header", "skipped"],
  footer: ["footer line", "below the table", "skipped"],
  blanks: ["row", "with too few values", "read by position, with the blanks as missing"],
  remark: ["row", "with a remark after the last column", "read without it"],
};
/** The ways in which a row is skipped or repaired. */
export type Oddity = keyof typeof ODD_ROWS;

const MARKS = { ".": { name: "point", other: "," }, ",": { name: "comma", other: "." } } as const;

const copyOf = (date: Date): string =>
  `the copy that was cached on ${date.toISOString().slice(0, 16).replace("T", " at ")} UTC`;

type Choice = { name: string; others: string[] };

const leftOut = (others: readonly string[], option: string): string =>
  others.length > 0
    ? `, and ${listed(others.map(quote))} left out. { ${option} } picks another.`
    : ".";

/** Each kind of note, with its fields and its sentence, in the order in which they are shown. */
const SENTENCES = {
  /** From another folder, such as a grid's. */
  sentence: ({ text }: { text: string }) => text,
  cached: ({ date }: { date: Date }) =>
    `This is ${copyOf(date)}. { maxAgeHours: 0 } downloads the file again.`,
  stale: ({ date, cause }: { date: Date; cause: string }) =>
    `This is ${copyOf(date)}, which may be out of date. The file was not downloaded: ${cause}.`,
  notCached: ({ cause }: { cause: string }) => `The download could not be cached: ${cause}`,
  file: ({ name, others }: Choice) => `The file ${quote(name)} was read${leftOut(others, "file")}`,
  key: ({ name, others }: Choice) =>
    `The table under ${quote(name)} was read${leftOut(others, "table")}`,
  sheet: ({ name, others }: Choice) =>
    `The sheet ${quote(name)} was read${leftOut(others, "sheet")}`,
  spaces: () => "The columns were split on runs of spaces.",
  touching: () =>
    "The columns were split where they line up, which parted numbers that touch. { widths } splits them otherwise.",
  titles: ({ count, first }: { count: number; first?: string }) =>
    `${counted(count, "line")} of titles or notes above the table ${was(count)} skipped${first ? `, starting with ${quote(first)}` : ""}.`,
  noHeader: ({ line, isRenamed }: { line: number; isRenamed: boolean }) =>
    `No header was found, so the data starts on line ${line}.${isRenamed ? "" : " { names } names the columns."}`,
  namesInComment: ({ lines }: { lines: number[] }) =>
    `The names were taken from the comment on ${linesOf(lines)}.`,
  numbersAsNames: ({ line }: { line: number }) =>
    `Line ${line} was read as names, though it has numbers. If it is data, pass { header: false }.`,
  oneTable: ({ line }: { line: number }) =>
    `Only the table at line ${line} was read. There are others.`,
  place: ({ line }: { line: number }) =>
    `The one row about the place, at line ${line}, was skipped. { table: 1 } reads it.`,
  joinedNames: ({ lines }: { lines: number[] }) => `The names were joined from ${linesOf(lines)}.`,
  units: ({ line, units }: { line: number; units: string[] }) =>
    `Line ${line} was read as units, not data${units.length > 0 ? `: ${listed(units, 8)}` : ""}.`,
  repeatedNames: ({ names }: { names: string[] }) =>
    `Repeated names were numbered: ${listed(names)}.`,
  thousands: ({ decimal, example }: { decimal: "." | ","; example: string }) =>
    `Each ${MARKS[MARKS[decimal].other].name} in a number was read as separating thousands, as in ${example}.`,
  oddRows: (rows: { oddity: Oddity; count: number; line: number; text: string }) => {
    const [noun, where, what] = ODD_ROWS[rows.oddity];
    return `${counted(rows.count, noun)} ${where} ${was(rows.count)} ${what}, from line ${rows.line}: ${quote(rows.text)}.`;
  },
  unnamed: ({ names }: { names: string[] }) =>
    `${counted(names.length, "column")} with no name in the header ${was(names.length)} called ${listed(names.map(quote))}.`,
  lastRow: ({ line }: { line: number }) =>
    `The last row, on line ${line}, was kept, but may be a sum or a mean of others. If it is, leave it out of yours.`,
  doubtfulMark: ({ decimal, example }: { decimal: "." | ","; example: string }) =>
    `The ${MARKS[decimal].name} in numbers such as ${example} was read as a decimal mark. If it separates thousands, pass { decimal: "${MARKS[decimal].other}" }.`,
};

type Kind = keyof typeof SENTENCES;
type FieldsOf<Sentence> = Sentence extends (fields: infer Fields) => string ? Fields : never;
type TableNote = { [K in Kind]: { kind: K } & FieldsOf<(typeof SENTENCES)[K]> }[Kind];

export type Note = TableNote | ValueNote | TextNote;

export function sentencesOf(notes: readonly Note[]): string[] {
  return [
    ...Object.entries(SENTENCES).flatMap(([kind, sentence]) =>
      notes.filter((note) => note.kind === kind).map((note) => sentence(note as never)),
    ),
    ...valueSentences(notes.filter((note) => note.kind === "values")),
    ...textSentences(notes.filter((note) => note.kind === "text")),
  ];
}
