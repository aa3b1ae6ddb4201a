/** The likely causes of the compiler's complaints. */

const SYNTAX = /expected\.$|^Invalid character|^Unexpected|^Unknown keyword/;
export const CONVERT_A_GRID =
  'For other units, write grid.convert((kelvin) => kelvin - 273.15, "°C").';
const ADD_A_FIELD =
  "To add a field, write it inside the class and outside its methods, with no let: count = 0;";

/** `code` must match too. It is the line of the complaint, after the few lines above it. */
const HINTS: [complaint: RegExp, hint: string, code?: RegExp][] = [
  [
    /^(Property '[^']*' does not exist on type|Argument of type|Type) 'Promise</,
    "Is an await missing before the call that gave this?",
  ],
  [
    /^Cannot find name '(print|len|True|False|None)'/,
    "Python's print(x), len(x), True, False and None are console.log(x), x.length, true, false and null. A frame's size is its shape.",
  ],
  [/^Cannot find name 'self'/, "Python's self is this."],
  [
    /^Cannot find name '(max|min|abs|round|float|int|str)'/,
    "Python's max, min, abs and round are Math.max, Math.min, Math.abs and Math.round. float(x) is Number(x), int(x) is Math.trunc(Number(x)), and str(x) is String(x).",
    /\b(max|min|abs|round|float|int|str)\(.*$/,
  ],
  [/^Property 'append' does not exist on type '.*\[\]'/, "Python's append is push."],
  [
    /^Property '[^']*' does not exist on type '\{\}'/,
    "Write all of an object's properties between its braces. To add them later, start with: const row: any = {}",
  ],
  [/^Property '[^']*' does not exist on type '\w+'\.$/, ADD_A_FIELD, /\bthis\.\w+ *=[^=].*$/],
  [/^(Variable declaration not allowed|Unexpected token. A constructor)/, ADD_A_FIELD, /let .*$/],
  [/^Invalid character/, "A comment starts with //, not with #.", /#.*$/],
  [SYNTAX, "Python's and, or and not are &&, || and !.", /(^|\n)[^"'`/\n]*\b(and|or|not) .*$/],
  [SYNTAX, "Python's list[1:3] is list.slice(1, 3).", /\w\[[\w -]*:[\w -]*\].*$/],
  [
    SYNTAX,
    "// starts a comment, so the rest of its line is lost. Python's a // b is Math.floor(a / b).",
    /[\w)] *\/\/[^({\n]*[)}]/,
  ],
  [
    /^(Octal literals|Decimals with leading zeros) are not allowed/,
    "A number takes no commas, and no zeros in front. Write 20000000 or 20_000_000.",
  ],
  [
    /type 'GridMeanOptions'|^Property '(i?sel|groupby|resample|weighted|plot)' .* type 'Grid'/,
    'grid.mean({ over: "Kenya", by: "year" }) takes a mean over an area, and gridMap(grid, { time: 2000 }) draws a mean over time.',
  ],
  [
    /^Property '(add|sub|mul|div|map|apply)' .* type 'Grid'|'units' .* type 'GridMapOptions'/,
    CONVERT_A_GRID,
  ],
];

/** A bracket that a comment has swallowed is missed only a few lines further on. */
const LINES_LOOKED_AT = 4;
/** A longer line was not typed by hand, and would be slow to search. */
const MAX_LINE_LENGTH = 500;

/** @param lines The code up to and including the line of the complaint. */
export function hintFor(message: string, lines: readonly string[]): string | undefined {
  const code = lines
    .slice(-LINES_LOOKED_AT)
    .map((line) => line.slice(0, MAX_LINE_LENGTH))
    .join("\n");
  const fits = ([complaint, , pattern]: (typeof HINTS)[number]): boolean =>
    complaint.test(message) && (pattern?.test(code) ?? true);
  return HINTS.find(fits)?.[1];
}
