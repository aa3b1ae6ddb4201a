/** Collects one column's cells: numbers into a typed array, and each other text once. */
import { losesDigits } from "../cells/cell";
import { readNumber, type Mark } from "../cells/numbers";
import { Kind, KIND_OF_MARK, type PlainLine } from "../rows/plain-line";
import type { Offset } from "../rows/row-reader";

export interface Word {
  text: string;
  /** Where it first stands. */
  at: Offset;
}

interface Spelling {
  /** Keep numbers as they are written. */
  isText: boolean;
  /** Read 01 as 1, in a file that pads its numbers to line them up. */
  isPadded: boolean;
  decimal?: "." | ",";
}

/** Past this many distinct texts, looking one up costs more than keeping it twice. */
const MAX_KNOWN_WORDS = 2 ** 16;

export class RawColumn {
  values: Float64Array;
  /** For each row, 1 + its place in `words`, or 0 for a number or an empty cell. */
  wordIds: Int32Array | undefined;
  readonly words: string[] = [];
  /** Where each of `words` first stands. */
  readonly wordOffsets: Offset[] = [];
  /** The first number with each kind of decimal mark. */
  readonly marks: Partial<Record<Mark, Word>> = {};
  /** The first number with both marks, or with a comma twice, which shows what separates thousands. */
  grouped: string | undefined;
  /** The kinds in `marks`, as bits. */
  kinds = 0;
  private readonly known = new Map<string, number>();
  /** How many cells were found in `known`. */
  private repeats = 0;
  private readonly last = { start: 0, length: -1, id: 0 };

  constructor(
    capacity: number,
    readonly spelling: Spelling,
  ) {
    this.values = new Float64Array(capacity);
  }

  get hasNumbers(): boolean {
    return this.kinds !== 0;
  }

  grow(capacity: number): void {
    const { values, wordIds } = this;
    (this.values = new Float64Array(capacity)).set(values);
    if (wordIds) (this.wordIds = new Int32Array(capacity)).set(wordIds);
  }

  /** Returns the word's id, or 0 if the cell is not one. */
  add(row: number, text: string, at: Offset): number {
    // Where nearly every row has a text of its own, as with times, looking for it is in vain.
    const areDistinct = this.words.length > MAX_KNOWN_WORDS && this.repeats < MAX_KNOWN_WORDS / 16;
    let id = areDistinct ? undefined : this.known.get(text);
    if (id !== undefined) this.repeats++;
    else {
      const value = text === "" ? NaN : this.numberIn(text, at);
      if (value !== undefined) {
        this.values[row] = value;
        return 0;
      }
      id = this.words.push(text);
      this.wordOffsets.push(at);
      if (id <= MAX_KNOWN_WORDS) this.known.set(text, id);
    }
    return ((this.wordIds ??= new Int32Array(this.values.length))[row] = id);
  }

  /** As `add`, with no string made for a kind of number that is known, or for the last row's text. */
  addPlain(row: number, line: PlainLine, field: number): void {
    const kind = line.kinds[field];
    if (kind & this.kinds) this.values[row] = line.values[field];
    else if (kind === Kind.Empty) this.values[row] = NaN;
    else this.addPlainText(row, line, field);
  }

  /** Gives these rows the cell of the row before them. */
  repeat(from: number, to: number): void {
    const id = this.wordIds?.[from - 1];
    if (id) this.wordIds!.fill(id, from, to);
    else this.values.fill(this.values[from - 1], from, to);
  }

  private addPlainText(row: number, line: PlainLine, field: number): void {
    const { last } = this;
    const { bytes } = line;
    const start = line.starts[field];
    const length = line.ends[field] - start;
    let same = 0;
    if (length === last.length)
      while (same < length && bytes[start + same] === bytes[last.start + same]) same++;
    if (same === length) {
      this.wordIds![row] = last.id;
      return;
    }
    last.id = this.add(row, line.text(field), line.at);
    last.start = start;
    last.length = last.id > 0 ? length : -1;
  }

  private numberIn(text: string, at: Offset): number | undefined {
    const { isText, isPadded, decimal } = this.spelling;
    if (isText || !/^[\s\d.,+\u2212\u2013-]/.test(text)) return undefined;
    const reading = readNumber(text, decimal);
    if (!reading || !Number.isFinite(reading.value)) return undefined;
    if (reading.mark === "none" && losesDigits(text) && !(isPadded && text.length === 2))
      return undefined;
    this.marks[reading.mark] ??= { text: text.trim(), at };
    if (text.includes(reading.mark === "," ? "." : ",") && reading.mark !== "either")
      this.grouped ??= text;
    this.kinds |= KIND_OF_MARK[reading.mark];
    return reading.value;
  }
}
