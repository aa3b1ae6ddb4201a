/** Reading a file's numbers one by one, and making sure that they share a decimal mark. */
import { findDoubt, isMissingText, notANumber, readNumber } from "../formats/cells/numbers";
import type { Sightings } from "../formats/cells/numbers";

const [ZERO, POINT] = [48, 46];

/** Up to this many digits are exact in a double, so one division rounds just as `Number` does. */
const MAX_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: MAX_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/**
 * The value of digits with a point among them, such as 12.5, and NaN for any other text. Most cells
 * of a large file are of this form, and this reads them in a quarter of the time of a general method.
 */
function readShortDecimal(text: string): number {
  if (text.length < 2 || text.length > MAX_DIGITS + 1) return NaN;
  let digits = 0;
  let point = -1;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (code === POINT && point < 0) point = i;
    else return NaN;
  }
  return point < 0 ? NaN : digits / POWERS_OF_TEN[text.length - 1 - point];
}

export class NumberReader {
  private readonly first: Sightings = {};

  constructor(private readonly fail: (at: number, index: number, cause: string) => never) {}

  /** A cell's number, or null if it is missing. Call `finish` before trusting it. */
  read(cell: string, at: number, index: number): number | null {
    const usual = readShortDecimal(cell);
    if (this.first["."] !== undefined && !Number.isNaN(usual)) return usual;

    const reading = readNumber(cell);
    if (reading === undefined && isMissingText(cell)) return null;
    if (reading === undefined || !Number.isFinite(reading.value))
      this.fail(at, index, notANumber(cell.trim()));
    this.first[reading.mark] ??= { text: cell.trim(), at, index };
    return reading.value;
  }

  /** Throws if the file as a whole leaves any of its numbers in doubt. */
  finish(separator: string): void {
    const doubt = findDoubt(this.first, separator);
    if (doubt) this.fail(doubt.at, doubt.index, doubt.cause);
  }
}
