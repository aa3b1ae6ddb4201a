/** Stage 2: which format a file is in, told by its bytes and never by its name. */
import type { Input } from "../bytes/input";
import { isZip } from "../bytes/unpack";
import type { Dialect, DialectOptions } from "./dialect";
import { openText } from "./separator";
import { openWorkbook } from "./workbook";

/** The first that matches is used. A new format is a line here, and a file that opens it. */
const FORMATS = [
  { matches: isZip, open: openWorkbook },
  { matches: () => true, open: openText },
];

export function sniffDialect(input: Input, options: DialectOptions): Dialect {
  return FORMATS.find(({ matches }) => matches(input.bytes))!.open(input, options);
}
