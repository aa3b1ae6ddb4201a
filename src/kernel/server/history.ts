/** The cells that have been run, for a console's up arrow. Only this session's are kept. */

export interface HistoryRequest {
  hist_access_type: "range" | "tail" | "search";
  output?: boolean;
  session?: number;
  start?: number;
  stop?: number | null;
  n?: number | null;
  pattern?: string;
  unique?: boolean;
}

export interface Entry {
  line: number;
  code: string;
  output?: string;
}

const SESSION = 1;

function globToRegExp(glob: string): RegExp {
  const escaped = glob.replace(/[\\^$.+()[\]{}|]/g, "\\$&");
  return new RegExp(`^${escaped.replaceAll("*", ".*").replaceAll("?", ".")}$`, "s");
}

function select(entries: Entry[], request: HistoryRequest): Entry[] {
  const { hist_access_type: type, session, start, stop, n, pattern = "*", unique } = request;
  // Session 0 is the present one.
  if (type === "range")
    return entries.filter(
      ({ line }) =>
        (!session || session === SESSION) && line >= (start ?? 0) && line < (stop || Infinity),
    );
  const wanted = globToRegExp(type === "search" ? pattern : "*");
  const found = entries
    .filter(({ code }) => wanted.test(code))
    .filter(
      (entry, _, all) => !unique || all.findLast(({ code }) => code === entry.code) === entry,
    );
  return found.slice(Math.max(0, found.length - (n ?? Infinity)));
}

export function historyFor(entries: Entry[], request: HistoryRequest): unknown[] {
  return select(entries, request).map(({ line, code, output = null }) => [
    SESSION,
    line,
    request.output ? [code, output] : code,
  ]);
}
