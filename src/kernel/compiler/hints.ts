/** The likely causes of the compiler's complaints. */
const HINTS: [complaint: RegExp, hint: string][] = [
  [
    /^(Property '[^']*' does not exist on type|Argument of type|Type) 'Promise</,
    "Is an await missing before the call that gave this?",
  ],
  [
    /^Cannot find name '(print|len|True|False|None)'/,
    "Python's print(x), len(x), True, False and None are console.log(x), x.length, true, false and null. A frame's size is its shape.",
  ],
  [
    /^Property '[^']*' does not exist on type '\{\}'/,
    "Write all of an object's properties between its braces. To add them later, start with: const row: any = {}",
  ],
  [
    /^(Octal literals|Decimals with leading zeros) are not allowed/,
    "A number takes no commas, and no zeros in front. Write 20000000 or 20_000_000.",
  ],
  [
    /type 'GridMeanOptions'|^Property '(i?sel|groupby|resample|weighted|plot)' .* type 'Grid'/,
    'grid.mean({ over: "Kenya", by: "year" }) takes a mean over an area, and gridMap(grid, { time: 2000 }) draws a mean over time.',
  ],
];

export function hintFor(message: string): string | undefined {
  return HINTS.find(([complaint]) => complaint.test(message))?.[1];
}
