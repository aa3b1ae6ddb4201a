/** Made-up rows for the checks, and the words that show them in a failure. */
import { inspect, isDeepStrictEqual } from "node:util";
import { assert, expect } from "chai";
import type { Field, Measurement, Row, RowList } from "climate-lab";

export const HEAT = "electricity_and_heat_co2_emissions";
export const TOTAL = "total_co2_emissions_excluding_lucf";
export const PER_CAPITA = "total_co2_emissions_excluding_lucf_per_capita";
export const MEASUREMENTS: Measurement[] = [
  HEAT,
  "electricity_and_heat_co2_emissions_per_capita",
  "energy_co2_emissions",
  "energy_co2_emissions_per_capita",
  TOTAL,
  PER_CAPITA,
];
export const FIELDS: Field[] = ["country", "year", ...MEASUREMENTS];

export type Line = [country: string, year: number, ...measurements: (number | null)[]];

/** A few rows that give only the measurements that matter to a check. All others are 1. */
export class Table {
  /** @param words For a table that is too long to show line by line. */
  constructor(
    private readonly given: Measurement[],
    private readonly lines: Line[],
    private readonly words?: string,
  ) {}

  rows(): Row[] {
    return this.lines.map(([country, year, ...values]) => {
      const measured = MEASUREMENTS.map((field) => {
        const at = this.given.indexOf(field);
        return [field, at < 0 ? 1 : values[at]];
      });
      return { country, year, ...Object.fromEntries(measured) } as Row;
    });
  }

  /** Not frozen, so that a function that changes its input is told just that. */
  list(): RowList {
    return this.rows().reduceRight<RowList>((next, value) => ({ value, next }), null);
  }

  /** Calls a function on a new list of these rows, and sees that it leaves the list alone. */
  passTo<Result>(call: (list: RowList) => Result): Result {
    const list = this.list();
    const result = call(list);
    assert(
      isDeepStrictEqual(rowsIn(list), this.rows()),
      "You changed your input: the list holds other rows after the call. Make new nodes and rows.",
    );
    return result;
  }

  /** Every value, since a function may go wrong by reading a field that it should not. */
  toString(): string {
    // All eight names would be too wide for a screen.
    const names =
      this.given === MEASUREMENTS ? ["the six measurements, in Row's order"] : this.given;
    const lines = [["country", "year", ...names], ...this.lines];
    const table = this.words ?? lines.map((line) => line.map(String).join(", ")).join("\n  ");
    const others = MEASUREMENTS.filter((field) => !this.given.includes(field));
    const named = this.given.length === 0 ? "every measurement" : others.join(", ");
    const ones = others.length === 0 ? "" : `\nand 1 in each row for ${named}`;
    return `where list holds:\n  ${table}${ones}`;
  }
}

export const labelOf = (row: Row): string => `${row.country} ${row.year}`;

export const valuesOf = (row: Row): unknown[] => FIELDS.map((field) => row?.[field]);

export function rowsIn(list: RowList): Row[] {
  const rows: Row[] = [];
  for (let node = list; node !== null; node = node.next) {
    assert(
      typeof node?.value === "object" && node.value !== null,
      `expected a RowList, which is null or { value, next }, but got ${inspect(node, { depth: 0 })}`,
    );
    assert(rows.push(node.value) < 1000, "expected a list that ends in null, but it never ends");
  }
  return rows;
}

/** In any order. */
export function expectRows(list: RowList, labels: string[], what = "rows"): void {
  expect(rowsIn(list).map(labelOf).sort(), `${what}, in any order`).to.eql([...labels].sort());
}

export function isNear(actual: unknown, expected: number): boolean {
  return typeof actual === "number" && Math.abs(actual / expected - 1) < 1e-5;
}

export function expectNear(actual: unknown, expected: number): void {
  assert(isNear(actual, expected), `result: expected ${expected}, but got ${inspect(actual)}`);
}

export function expectError(call: () => unknown, what = "result"): void {
  let result: unknown;
  try {
    result = call();
  } catch {
    return;
  }
  assert.fail(`${what}: expected it to throw an error, but got ${inspect(result, { depth: 0 })}`);
}
