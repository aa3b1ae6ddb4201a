/** What delimited and lined-up text share: an offset counts bytes of UTF-8. */
import { LIMITS, lineAt, pastLimit } from "../bytes/limits";
import { FAST_FROM_BYTES } from "./plain-line";
import {
  failAt,
  type Offset,
  type Row,
  type RowReader,
  type TakePlain,
  type Visit,
} from "./row-reader";

const [LF, CR] = [10, 13];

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
    return lineAt(this.bytes, at);
  }

  /** The offset just after the line that starts at `at`. */
  protected endOfLine(at: Offset): Offset {
    const { bytes } = this;
    let i = at;
    while (i < bytes.length && bytes[i] !== LF && bytes[i] !== CR) i++;
    return Math.min(bytes.length, i + (bytes[i] === CR && bytes[i + 1] === LF ? 2 : 1));
  }

  protected checked(row: Row): Row {
    if (row.cells.length <= LIMITS.columns) return row;
    failAt(this, row.at, undefined, `the row has ${pastLimit("fields", LIMITS.columns)}`);
  }
}
