/** What delimited and lined-up text share: an offset counts bytes of UTF-8. */
import { formatNumber } from "../../common/format-number";
import { FAST_FROM_BYTES, MAX_ROW_BYTES } from "./plain-line";
import type { Offset, Row, RowReader, TakePlain, Visit } from "./row-reader";

const [LF, CR] = [10, 13];

export const TOO_LONG = `the row or field is longer than the limit of ${formatNumber(MAX_ROW_BYTES)} bytes`;

/** The offset just after the line that `at` is on. */
export function endOfLine(bytes: Buffer, at: Offset): Offset {
  let i = at;
  while (i < bytes.length && bytes[i] !== LF && bytes[i] !== CR) i++;
  return Math.min(bytes.length, i + (bytes[i] === CR && bytes[i + 1] === LF ? 2 : 1));
}

export abstract class TextRows implements RowReader {
  abstract readonly style: RowReader["style"];

  constructor(
    readonly name: string,
    protected readonly bytes: Buffer,
    readonly separator: string,
    readonly start: Offset = 0,
    protected readonly isLarge = bytes.length >= FAST_FROM_BYTES,
    readonly end: Offset = bytes.length,
  ) {}

  abstract read(from: Offset, visit: Visit, takePlain?: TakePlain): void;

  textOf({ at, end }: Row): string {
    return this.bytes.toString("utf8", at, end).trimEnd();
  }

  lineAt(at: Offset): number {
    const { bytes } = this;
    let line = 1;
    for (let i = 0; i < at; i++)
      if (bytes[i] === LF || (bytes[i] === CR && bytes[i + 1] !== LF)) line++;
    return line;
  }
}
