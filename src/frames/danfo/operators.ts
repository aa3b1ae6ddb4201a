/** Cell-by-cell operators. Danfo reads null as 0, and on frames it rounds to 32 bits. */
import { isMissing, type Cell } from "./missing";

type Operator = (a: Cell, b: Cell) => Cell;

const comparison =
  (test: (a: NonNullable<Cell>, b: NonNullable<Cell>) => boolean, ifMissing = false): Operator =>
  (a, b) =>
    isMissing(a) || isMissing(b) ? ifMissing : test(a!, b!);

const arithmetic =
  (apply: (a: number, b: number) => number): Operator =>
  (a, b) =>
    isMissing(a) || isMissing(b) ? NaN : apply(Number(a), Number(b));

export const COMPARISONS: Record<string, Operator> = {
  lt: comparison((a, b) => a < b),
  le: comparison((a, b) => a <= b),
  gt: comparison((a, b) => a > b),
  ge: comparison((a, b) => a >= b),
  eq: comparison((a, b) => a === b),
  ne: comparison((a, b) => a !== b, true),
};

export const ARITHMETIC: Record<string, Operator> = {
  add: arithmetic((a, b) => a + b),
  sub: arithmetic((a, b) => a - b),
  mul: arithmetic((a, b) => a * b),
  div: arithmetic((a, b) => a / b),
  pow: arithmetic((a, b) => a ** b),
};

/** From an earlier value `b` to a later one `a`. */
export const CHANGES: Record<string, Operator> = {
  diff: ARITHMETIC.sub,
  pctChange: arithmetic((a, b) => a / b - 1),
};

/** The other side of an operator as one value for each of `length` places. */
export function spread(other: unknown, length: number): unknown[] {
  const values: unknown =
    typeof other === "object" && other !== null && !Array.isArray(other)
      ? (other as { values?: unknown }).values
      : other;
  if (values === undefined)
    throw new Error("The other side must be a value, an array, a Series or a DataFrame.");
  if (!Array.isArray(values)) return new Array<unknown>(length).fill(values);
  if (values.length !== length)
    throw new Error(`The two sides differ in length: ${length} and ${values.length}.`);
  return values;
}
