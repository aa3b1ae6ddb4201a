/**
 * The fast path for large files. It splits a line and reads its numbers in one pass over the bytes,
 * and declines any line that it might read otherwise than csv-parse. A property test holds it to that.
 */

const [TAB, LF, CR, SPACE, QUOTE, COMMA, MINUS, POINT, ZERO] = [9, 10, 13, 32, 34, 44, 45, 46, 48];

/** Smaller files are left to csv-parse, which reads them in a blink. */
export const FAST_FROM_BYTES = 2 ** 20;

/** What a field holds, as a bit. A const enum is compiled to bare numbers, which the hot loops need. */
export const enum Kind {
  Text = 0,
  Empty = 1,
  Whole = 2,
  Point = 4,
  Comma = 8,
  Either = 16,
}

/** The kind of number for each mark of `readNumber`. */
export const KIND_OF_MARK = {
  none: Kind.Whole,
  ".": Kind.Point,
  ",": Kind.Comma,
  either: Kind.Either,
};

/** These, and whole numbers below 2^53, are exact in a double: one division rounds as `Number` does. */
export const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const MAX_FIELDS = 2 ** 15;

export class PlainLine {
  at = 0;
  end = 0;
  count = 0;
  readonly starts = new Int32Array(MAX_FIELDS);
  readonly ends = new Int32Array(MAX_FIELDS);
  readonly kinds: Record<number, Kind> = new Uint8Array(MAX_FIELDS);
  readonly values = new Float64Array(MAX_FIELDS);
  /** The last line end. Scanning only before it, no loop needs to look for the end of the bytes. */
  readonly limit: number;
  readonly separator: number;

  /** A space as the separator stands for any run of spaces. */
  constructor(
    readonly bytes: Buffer,
    separator: string,
  ) {
    this.separator = separator.charCodeAt(0);
    this.limit = bytes.findLastIndex((byte) => byte === LF || byte === CR);
  }

  /** Whether a separator is one that cannot be part of a number or of a wider character. */
  static canSplit = (separator: string): boolean => /^[\t,;| ]$/.test(separator);

  text(field: number): string {
    return this.bytes.toString("utf8", this.starts[field], this.ends[field]);
  }

  /** Whether a field is just these bytes. */
  holds(field: number, bytes: Buffer): boolean {
    const start = this.starts[field];
    if (this.ends[field] - start !== bytes.length) return false;
    for (let i = 0; i < bytes.length; i++) if (this.bytes[start + i] !== bytes[i]) return false;
    return true;
  }

  cells(): string[] {
    return Array.from({ length: this.count }, (_, field) => this.text(field));
  }

  /** Splits the line at `at`, or returns false if it is not plain. */
  scan(at: number): boolean {
    if (at > this.limit) return false;
    const { bytes, separator } = this;
    let i = at;
    let field = 0;
    for (;;) {
      while (bytes[i] === SPACE) i++;
      if (separator === SPACE && (bytes[i] === LF || bytes[i] === CR)) break;
      if (field === MAX_FIELDS) return false;
      i = bytes[i] === QUOTE ? this.scanQuoted(field, i + 1) : this.scanBare(field, i);
      field++;
      if (i < 0) return false;
      if (bytes[i] !== separator) break;
      i++;
    }
    if (bytes[i] !== LF && bytes[i] !== CR) return false;
    this.at = at;
    this.end = i + (bytes[i] === CR && i < this.limit && bytes[i + 1] === LF ? 2 : 1);
    this.count = field;
    return true;
  }

  /** Each of these returns the offset after the field, or -1. */
  private scanBare(field: number, start: number): number {
    const { bytes, separator } = this;
    const numberEnd = this.scanNumber(field, start, separator !== COMMA);
    let i = numberEnd;
    let byte = bytes[i];
    if (byte === separator) return i;
    for (; byte !== separator && byte !== LF && byte !== CR; byte = bytes[++i]) {
      if (byte === QUOTE || (byte < SPACE && (byte !== TAB || separator === SPACE))) return -1;
    }
    let end = i;
    while (end > numberEnd && bytes[end - 1] === SPACE) end--;
    if (end === numberEnd) return i;
    this.ends[field] = end;
    this.kinds[field] = Kind.Text;
    // There are other kinds of space, and they are for csv-parse to trim.
    const hasOddEdge =
      (bytes[start] | bytes[end - 1]) > 127 || bytes[start] === TAB || bytes[end - 1] === TAB;
    return hasOddEdge && /^\s|\s$/.test(this.text(field)) ? -1 : i;
  }

  private scanQuoted(field: number, start: number): number {
    const { bytes } = this;
    if (this.separator === SPACE) return -1;
    let i = this.scanNumber(field, start, true);
    if (bytes[i] !== QUOTE) this.kinds[field] = Kind.Text;
    for (; bytes[i] !== QUOTE; i++) if (bytes[i] === LF || bytes[i] === CR) return -1;
    this.ends[field] = i;
    return i + 1;
  }

  /** Takes as much as could be a number for the whole field, and returns where that ends. */
  private scanNumber(field: number, start: number, allowsComma: boolean): number {
    const { bytes } = this;
    const first = bytes[start] === MINUS ? start + 1 : start;
    let i = first;
    let digits = 0;
    let digit = bytes[i] - ZERO;
    for (; digit >>> 0 < 10; digit = bytes[++i] - ZERO) digits = digits * 10 + digit;
    const whole = i - first;
    const mark = bytes[i];
    let decimals = 0;
    let kind: Kind;
    if (mark === POINT || (mark === COMMA && allowsComma)) {
      for (digit = bytes[++i] - ZERO; digit >>> 0 < 10; digit = bytes[++i] - ZERO) {
        digits = digits * 10 + digit;
      }
      decimals = i - first - whole - 1;
      if (decimals === 0 || decimals > 22 || digits > Number.MAX_SAFE_INTEGER) kind = Kind.Text;
      else if (mark === POINT) kind = Kind.Point;
      else if (decimals === 3 && whole > 0 && whole < 4 && bytes[first] !== ZERO)
        kind = Kind.Either;
      else kind = Kind.Comma;
    } else if (i === start) kind = Kind.Empty;
    // Codes such as 007 are text.
    else if (whole === 0 || whole > 15 || (whole > 1 && bytes[first] === ZERO)) kind = Kind.Text;
    else kind = Kind.Whole;

    this.starts[field] = start;
    this.ends[field] = i;
    this.kinds[field] = kind;
    if (kind > Kind.Empty)
      this.values[field] = (first > start ? -digits : digits) / POWERS_OF_TEN[decimals];
    return i;
  }
}
