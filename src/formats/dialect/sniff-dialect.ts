/** Stage 2: which format a file is in, told by its bytes and never by its name. */
import type { Input } from "../bytes/input";
import { isZip } from "../bytes/zip";
import { openArchive } from "./archive";
import { isWorkbook } from "./book";
import type { Dialect, DialectOptions, Open } from "./dialect";
import { isJson, openJson } from "./json";
import { openText } from "./separator";
import { openWorkbook } from "./workbook";

interface Format {
  /** As in "this is a workbook". */
  name: string;
  matches: (input: Input, options: DialectOptions) => boolean;
  open: Open;
  /** Those of the options in `ONLY_FOR_SOME` that make sense for it. */
  takes: readonly string[];
}

const ONLY_FOR_SOME = ["separator", "widths", "sheet", "file"] as const;

/** The first that matches is used. A new format is an entry here, and a file that opens it. */
const FORMATS: Format[] = [
  {
    name: "a workbook",
    matches: ({ name, bytes }) => isWorkbook(name, bytes),
    open: openWorkbook,
    takes: ["sheet"],
  },
  {
    name: "a zip archive",
    matches: ({ bytes }) => isZip(bytes),
    open: (input, options) => openArchive(input, options, openMember),
    takes: ONLY_FOR_SOME,
  },
  {
    name: "JSON",
    matches: ({ bytes }, { separator, widths }) => !separator && !widths && isJson(bytes),
    open: openJson,
    takes: [],
  },
  { name: "text", matches: () => true, open: openText, takes: ["separator", "widths"] },
];

/** Archives within archives could unpack without end. */
function openMember(input: Input, options: DialectOptions): Dialect {
  if (isZip(input.bytes) && !isWorkbook(input.name, input.bytes))
    throw new Error(`${input.name}: this is a zip archive inside another. Unpack the outer one.`);
  return sniffDialect(input, options);
}

export function sniffDialect(input: Input, options: DialectOptions): Dialect {
  const format = FORMATS.find(({ matches }) => matches(input, options))!;
  const unfit = ONLY_FOR_SOME.find(
    (one) => options[one] !== undefined && !format.takes.includes(one),
  );
  if (unfit === undefined) return format.open(input, options);
  const cause = {
    separator: `this is ${format.name}, so it has no separator`,
    widths: `this is ${format.name}, so it has no widths`,
    sheet: "this is not a workbook, so it has no sheets. For one of several tables, pass { table }",
    file: "this is not a zip archive, so it holds no files",
  }[unfit];
  throw new Error(`${input.name}: ${cause}.`);
}
