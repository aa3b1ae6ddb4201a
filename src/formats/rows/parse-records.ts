import { CsvError, Parser, type Options } from "csv-parse";
import { LIMITS } from "../bytes/limits";

/** `end` is the offset in bytes just after the record. Return false to stop. */
type Visit = (fields: string[], end: number) => boolean;

/** What csv-parse's own APIs call. It is not in the types, so the version is pinned. */
interface Core {
  parse(
    bytes: Buffer,
    isLast: boolean,
    push: (fields: string[]) => void,
    close: () => void,
  ): Error | undefined;
  state: { record: string[] };
}

const STOP = new Error("enough records");

/** The parser holds back a piece's last few bytes, which may be the start of a line end. */
const HELD_BACK = 8;

/**
 * Runs csv-parse synchronously, handing over records one by one so that none is kept. Its
 * `on_record` option would do the same in twice the time. Its own limit on a record does not count
 * separators, so it is never given more than the limit past the last record's end.
 */
export function parseRecords(bytes: Buffer, options: Options, visit: Visit): void {
  const { api, info } = new Parser(options) as Parser & { api: Core };
  let [given, parsed] = [0, 0];
  const push = (fields: string[]): void => {
    if (!visit(fields, (parsed = info.bytes))) throw STOP;
  };
  try {
    while (given < bytes.length) {
      const end = Math.min(bytes.length, parsed + LIMITS.rowBytes + HELD_BACK);
      if (end === given)
        throw new CsvError("CSV_MAX_RECORD_SIZE", "", undefined, {
          index: api.state.record.length,
        });
      const fault = api.parse(bytes.subarray(given, end), end === bytes.length, push, () => {});
      if (fault) throw fault;
      given = end;
    }
  } catch (error) {
    if (error !== STOP) throw error;
  }
}
