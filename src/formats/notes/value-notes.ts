/** What was decided about single values, gathered so that a wide table gets a few sentences. */
import { quote } from "../../common/check";
import type { Word } from "../scan/raw-column";
import type { Grid } from "../rows/row-reader";
import { counted, listed, was } from "./wording";

type Kind = "missing" | "kept" | "code" | "flag" | "infinite" | "escaped";

interface Finding {
  kind: Kind;
  /** The values or flags, as they are to be shown. */
  subjects: Set<string>;
  columns: Set<string>;
  count: number;
}

const MAX_TEXT_NOTES = 5;

function sentence({ kind, subjects, columns, count }: Finding): string {
  const [values, what, where] = [
    counted(count, "value"),
    listed([...subjects]),
    listed([...columns]),
  ];
  switch (kind) {
    case "missing":
      return `${values} of ${what} in ${where} ${was(count)} read as missing.`;
    case "kept":
    case "code":
      return `${values} of ${what} in ${where} ${was(count)} kept as ${kind === "code" ? "a code" : "measured"}. If that stands for a gap, pass { missing: [${what.replace("−", "-")}] }.`;
    case "flag":
      return `${counted(count, "figure")} in ${where} ${was(count)} read without a flag (${what}).`;
    case "infinite":
      return `${values} in ${where} ${was(count)} infinite.`;
    case "escaped":
      return `${values} in ${where} ${was(count)} read without the apostrophe that keeps a spreadsheet from running a formula.`;
  }
}

export class Findings {
  private readonly found = new Map<string, Finding>();
  private readonly textColumns: { name: string; word: Word; why: string }[] = [];

  /** `figureWords` are the texts that stand among figures anywhere in the table. */
  constructor(
    private readonly grid: Grid,
    private readonly figureWords: ReadonlySet<string>,
  ) {}

  isMarkElsewhere(text: string): boolean {
    return this.figureWords.has(text) || /^(\.\.+|:)/.test(text);
  }

  add(kind: Kind, subject: string, column: string, count: number): void {
    const key = kind === "flag" ? kind : `${kind} ${subject}`;
    const finding = this.found.get(key) ?? {
      kind,
      subjects: new Set(),
      columns: new Set(),
      count: 0,
    };
    this.found.set(key, finding);
    finding.subjects.add(subject);
    finding.columns.add(column);
    finding.count += count;
  }

  keptAsText(name: string, word: Word, why: string): void {
    this.textColumns.push({ name, word, why });
  }

  notes(): string[] {
    const others = this.textColumns.slice(MAX_TEXT_NOTES).map(({ name }) => name);
    return [
      ...[...this.found.values()].map(sentence),
      ...this.textColumns
        .slice(0, MAX_TEXT_NOTES)
        .map(
          ({ name, word, why }) =>
            `The column ${name} was kept as text, because ${quote(word.text)} on line ${this.grid.lineAt(word.at)} ${why}.`,
        ),
      ...(others.length > 0
        ? [`For such reasons, ${listed(others)} ${was(others.length)} kept as text too.`]
        : []),
    ];
  }
}
