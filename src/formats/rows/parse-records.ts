import { Parser, type Options } from "csv-parse";

/** `end` is the offset in bytes just after the record. Return false to stop. */
type Visit = (fields: string[], end: number) => boolean;

/** What csv-parse's own synchronous API calls. It is not in the types, so the version is pinned. */
interface Core {
  parse(
    bytes: Buffer,
    isLast: true,
    push: (fields: string[]) => void,
    close: () => void,
  ): Error | undefined;
}

const STOP = new Error("enough records");

/**
 * Runs csv-parse synchronously, handing over records one by one so that none is kept. Its
 * `on_record` option would do the same in twice the time.
 */
export function parseRecords(bytes: Buffer, options: Options, visit: Visit): void {
  const { api, info } = new Parser(options) as Parser & { api: Core };
  const push = (fields: string[]): void => {
    if (!visit(fields, info.bytes)) throw STOP;
  };
  try {
    const fault = api.parse(bytes, true, push, () => undefined);
    if (fault) throw fault;
  } catch (error) {
    if (error !== STOP) throw error;
  }
}
