// Each `describe` is named after an export of solution.ts, and each `it` is worth a point,
// unless its title starts with "advice:". Advice is for rules that an edition of the course leaves open.
// The lines of a title after the first are the input, which is shown if the check fails.
// A check of a special case tries an ordinary one too, so that a stub cannot pass it by luck.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect, isDeepStrictEqual } from "node:util";
import { assert, expect } from "chai";
import type { Comparison, Field, RowList } from "climate-lab";
// By way of the parent folder, so that this file also works when it is copied into hidden/.
import {
  expectError,
  expectNear,
  expectRows,
  FIELDS,
  HEAT,
  isNear,
  labelOf,
  MEASUREMENTS,
  PER_CAPITA,
  rowsIn,
  Table,
  valuesOf,
  type Line,
} from "../checks/support";
import * as solution from "../solution";

describe("parseRow", () => {
  function reads(what: string, text: string, expected: Line): void {
    it(`${what}\nparseRow(${JSON.stringify(text.split(","))})`, () => {
      const fields = text.split(",");
      const values = valuesOf(solution.parseRow(fields));
      FIELDS.forEach((field, i) => expect(values[i], field).to.equal(expected[i]));
      expect(fields, "the input, after the call").to.eql(text.split(","));
    });
  }

  reads("puts each value in its field", "Mu,1990,1,2,3,4,5,6", ["Mu", 1990, 1, 2, 3, 4, 5, 6]);
  const decimals: Line = ["Isle of Mu", 2001, 1.5, 0.25, 1234.567891, 4.5, -5.5, 6.75];
  reads("keeps decimals, and the whole name", decimals.join(","), decimals);
  reads("reads a missing value as null", "Mu,1990,,,,,,", [
    "Mu",
    1990,
    null,
    null,
    null,
    null,
    null,
    null,
  ]);
  reads("reads 0 as 0", "Mu,1990,0,0.0,0,0,0,0", ["Mu", 1990, 0, 0, 0, 0, 0, 0]);
});

describe("readCsvLines", () => {
  const HEADER = FIELDS.join(",");
  const [ATLANTIS, LEMURIA, MU] = ["Atlantis", "Lemuria", "Mu"].map(
    (country) => `${country},1990,1,2,3,4,5,6`,
  );
  const callOf = (...lines: string[]): string =>
    `readCsvLines(path)\nwhere the file holds:\n  ${lines.join("\n  ").replace(HEADER, "(the header)")}`;

  function readText(text: string): RowList {
    const folder = mkdtempSync(join(tmpdir(), "check-"));
    const path = join(folder, "emissions.csv");
    try {
      writeFileSync(path, text);
      return solution.readCsvLines(path);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
  const read = (...lines: string[]): RowList => readText(`${lines.join("\n")}\n`);

  it(`reads every line but the header\n${callOf(HEADER, ATLANTIS, LEMURIA, MU)}`, () => {
    const all = ["Atlantis 1990", "Lemuria 1990", "Mu 1990"];
    expectRows(read(HEADER, ATLANTIS, LEMURIA, MU), all);
    const unended = readText([HEADER, ATLANTIS, LEMURIA, MU].join("\n"));
    expectRows(unended, all, "rows, when no line break ends the file");
  });

  const MIXED = "Mu,1990,1.5,,3,4,0,6";
  it(`gives each line as a Row\n${callOf(HEADER, MIXED)}`, () => {
    const [values] = rowsIn(read(HEADER, MIXED)).map(valuesOf);
    const expected = ["Mu", 1990, 1.5, null, 3, 4, 0, 6];
    if (isDeepStrictEqual(values, expected)) return;
    // A mistake in parseRow is not paid for again here.
    if (!isDeepStrictEqual(values, valuesOf(solution.parseRow(MIXED.split(",")))))
      expect(values, "the row's values").to.eql(expected);
  });

  const QUOTED = '"Mu, Isle of",1990,1,2,3,4,5,6';
  it(`reads a quoted name with a comma in it\n${callOf(HEADER, QUOTED)}`, () => {
    expectRows(read(HEADER, QUOTED), ["Mu, Isle of 1990"]);
  });

  it(`gives null for a header with no rows\n${callOf(HEADER)}`, () => {
    expect(read(HEADER), "result").to.equal(null);
    expectRows(read(HEADER, MU), ["Mu 1990"], "rows, with one line more");
  });

  const WRONG = "country,year,a,b,c,d,e,f";
  it(`throws if the header is wrong\n${callOf(WRONG, MU)}`, () => {
    expectRows(read(HEADER, MU), ["Mu 1990"], "rows, with the right header");
    expectError(() => read(WRONG, MU));
    const swapped = [...FIELDS.slice(0, -2), ...FIELDS.slice(-2).reverse()].join(",");
    expectError(() => read(swapped, MU), "with the right names, but the last two swapped");
    for (const field of FIELDS) {
      const header = FIELDS.map((name) => (name === field ? "other" : name)).join(",");
      expectError(() => read(header, MU), `with the right names, but "other" for ${field}`);
    }
  });
});

/** Every country in every year. */
const grid = (countries: string[], years: number[]): Line[] =>
  countries.flatMap((country) => years.map((year): Line => [country, year]));

describe("listlen", () => {
  const four = new Table(
    [HEAT],
    [
      ["Mu", 1990, 2],
      ["Mu", 1991, null],
      ["Ys", 1991, 0],
      ["Ys", 1991, 0],
    ],
  );
  it(`counts the rows\nlistlen(list)\n${four}`, () => {
    expect(four.passTo(solution.listlen), "result").to.equal(4);
  });

  it("is 0 for the empty list\nlistlen(null)", () => {
    expect(solution.listlen(null), "result").to.equal(0);
    const one = new Table([], [["Mu", 1990]]);
    expect(one.passTo(solution.listlen), "the result for one row, of Mu in 1990").to.equal(1);
  });
});

describe("filterRows", () => {
  type Filter = [Field, Comparison, string | number];
  // The library's own signature would refuse the pairings that must throw.
  const filterRows = (list: RowList, ...filter: Filter): RowList =>
    (solution.filterRows as (...args: unknown[]) => RowList)(list, ...filter);
  const callOf = (filter: Filter, list = "list"): string =>
    `filterRows(${list}, ${filter.map((part) => JSON.stringify(part)).join(", ")})`;

  const lines: Line[] = [
    ["Mu", 1990, 10],
    ["Mu", 2000, 2],
    ["Mumu", 2000, 5],
    ["Lemuria", 2010, 4.75],
    ["Ys", 2001, 5.25],
  ];
  const table = new Table([HEAT], lines);

  function keeps(what: string, filter: Filter, expected: string[], from = table): void {
    it(`${what}\n${callOf(filter)}\n${from}`, () => {
      expectRows(
        from.passTo((list) => filterRows(list, ...filter)),
        expected,
      );
    });
  }

  keeps("keeps one country", ["country", "equal", "Mu"], ["Mu 1990", "Mu 2000"]);
  keeps("keeps one year", ["year", "equal", 2000], ["Mu 2000", "Mumu 2000"]);
  keeps("keeps earlier years", ["year", "less_than", 2000], ["Mu 1990"]);
  keeps("keeps later years", ["year", "greater_than", 2000], ["Lemuria 2010", "Ys 2001"]);
  keeps("keeps smaller measurements", [HEAT, "less_than", 5], ["Mu 2000", "Lemuria 2010"]);

  const missing = new Table(
    [HEAT],
    [
      ["Zero", 1990, 0],
      ["Missing", 1990, null],
      ["Zero", 1991, 0],
    ],
  );
  const zeros = ["Zero 1990", "Zero 1991"];
  keeps("skips a missing value but not a 0, going down", [HEAT, "less_than", 5], zeros, missing);
  keeps("skips a missing value but not a 0, going up", [HEAT, "greater_than", -1], zeros, missing);

  it(`keeps larger values of each measurement\n${callOf([HEAT, "greater_than", 5])}\n${table}\nand the same for the other five`, () => {
    for (const field of MEASUREMENTS) {
      const list = new Table([field], lines).list();
      expectRows(
        filterRows(list, field, "greater_than", 5),
        ["Mu 1990", "Ys 2001"],
        `rows by ${field}`,
      );
    }
  });

  it(`gives null when nothing passes\n${callOf(["year", "equal", 1800])}\n${table}`, () => {
    expect(filterRows(table.list(), "year", "equal", 1800), "result").to.equal(null);
    expect(filterRows(null, "year", "equal", 1800), "the result for null").to.equal(null);
    expectRows(filterRows(table.list(), "year", "equal", 1990), ["Mu 1990"], "rows of 1990");
  });

  const refused: Filter[] = [
    ["country", "less_than", "Mu"],
    ["country", "greater_than", "Mu"],
    [HEAT, "equal", 5],
  ];
  const refusedCalls = refused.map((filter) => callOf(filter)).join("\n");

  /** An error will do as well as an empty list. */
  function expectNoRows(list: RowList, filter: Filter): void {
    let result: RowList;
    try {
      result = filterRows(list, ...filter);
    } catch {
      return;
    }
    const rows = inspect(rowsIn(result ?? null).map(labelOf));
    assert(!result, `${callOf(filter)}: expected it to throw an error, but got ${rows}`);
  }

  it(`refuses a comparison that the field does not allow\n${refusedCalls}\n${table}\nand the same for the other five`, () => {
    expectRows(filterRows(table.list(), "year", "equal", 1990), ["Mu 1990"], "rows of 1990");
    for (const filter of refused) expectNoRows(table.list(), filter);
    for (const field of MEASUREMENTS)
      expectNoRows(new Table([field], lines).list(), [field, "equal", 5]);
  });

  const onNull = refused.map((filter) => callOf(filter, "null"));
  it(`advice: throws for such a comparison, even on the empty list\n${onNull.join("\n")}`, () => {
    refused.forEach((filter, i) => expectError(() => filterRows(null, ...filter), onNull[i]));
  });
});

describe("answer1", () => {
  function counts(what: string, table: Table, expected: number): void {
    it(`${what}\nanswer1(list)\n${table}`, () => {
      expect(table.passTo(solution.answer1), "result").to.equal(expected);
    });
  }

  // The real file has every country in every year, so to count the rows of any one year is right.
  const yearsTo = (last: number): number[] =>
    Array.from({ length: last - 1989 }, (_, i) => 1990 + i);

  const byCountry = grid(["Lemuria", "Mu", "World"], yearsTo(2020));
  const inTurn = "Lemuria in each year from 1990 to 2020, then Mu in each, and then World in each";
  counts("counts names, not rows", new Table([], byCountry, inTurn), 3);

  const byYear = yearsTo(2022).flatMap((year) =>
    grid(["Avalon", "Hy", "Mu", "Mumu", "Ys"], [year]),
  );
  const mixed = "Avalon, Hy, Mu, Mumu and Ys in 1990, then the five in 1991, and so on to 2022";
  counts("does not need a country's rows to be together", new Table([], byYear, mixed), 5);

  const uneven = [...grid(["Lemuria"], [1990, 2020]), ...grid(["Mu"], [2005])];
  counts("advice: counts a country that lacks some years", new Table([], uneven), 2);
});

describe("answer2", () => {
  function finds(what: string, lines: Line[], expected: string[]): void {
    const table = new Table([], lines);
    it(`${what}\nanswer2(list)\n${table}`, () => {
      expectRows(table.passTo(solution.answer2), expected);
    });
  }

  const both = ["Mexico 1990", "Mexico 2020"];
  const together = grid(["Lemuria", "Mexico", "Mu"], [1990, 2005, 2020]);
  finds("gives Mexico's rows", together, [...both, "Mexico 2005"]);
  const apart = [1990, 2020].flatMap((year) => grid(["Mexico", "New Mexico"], [year]));
  finds("finds them among other rows", apart, both);
});

for (const [name, year, otherYear] of [
  ["answer3", 1990, 2020],
  ["answer4", 2020, 1990],
] as const) {
  describe(name, () => {
    function finds(what: string, lines: Line[], expected: string[]): void {
      const table = new Table([PER_CAPITA], lines);
      it(`${what}\n${name}(list)\n${table}`, () => {
        expectRows(
          table.passTo(solution[name]),
          expected.map((country) => `${country} ${year}`),
        );
      });
    }

    finds(
      `compares within ${year}`,
      [
        ["Avalon", year, 12],
        ["Avalon", otherYear, 40],
        ["Avalon", year - 1, 40],
        ["United States", year + 1, 2],
        ["United States", otherYear, 5],
        ["United States", year, 10],
        ["United States", 2000, 50],
        ["Lemuria", year, 7],
        ["Mu", year + 1, 40],
        ["Mu", year, 30],
      ],
      ["Avalon", "Mu"],
    );
    finds(
      "leaves out a tie and a missing value",
      [
        ["Missing", year, null],
        ["Mu", year, 25.3],
        ["Tie", year, 25.25],
        ["United States", year, 25.25],
        ["Ys", year, 25.2],
      ],
      ["Mu"],
    );
  });
}

describe("answer5", () => {
  /** Three totals, each with its value per capita. All give one population, so any of them will do. */
  const inStep = (total: number | null, perCapita: number | null): (number | null)[] =>
    [0.25, 0.5, 1].flatMap((share) => [total && total * share, perCapita && perCapita * share]);

  const others: Line[] = [
    ["Lemuria", 2014, ...inStep(8, 2)],
    ["Luxembourg", 2013, ...inStep(9, 3)],
    ["Luxembourg", 2015, ...inStep(6, 5)],
    ["Mu", 2014, ...inStep(7, 1)],
  ];
  /** @param at The place of the row of 2014 in the list. */
  const luxembourg = (total: number | null, perCapita: number | null, at = 2): Table =>
    new Table(MEASUREMENTS, [
      ...others.slice(0, at),
      ["Luxembourg", 2014, ...inStep(total, perCapita)],
      ...others.slice(at),
    ]);

  function counts(what: string, table: Table, expected: number): void {
    it(`${what}\nanswer5(list)\n${table}`, () => {
      const people = table.passTo(solution.answer5);
      assert(
        typeof people === "number" && Math.abs(people - expected) < 1,
        `result: expected ${Math.round(expected)}, but got ${inspect(people)}`,
      );
    });
  }

  counts("counts people, not millions", luxembourg(10, 20), 500_000);
  counts("is right to the nearest person", luxembourg(10.5, 17, 0), 617_647.06);
  counts("finds the row at the end of the list", luxembourg(10, 1.5, 4), 6_666_666.67);

  it(`advice: gives whole people\nanswer5(list)\n${luxembourg(10, 30)}`, () => {
    const people = solution.answer5(luxembourg(10, 30).list());
    assert(Number.isInteger(people), `result: expected 333333, but got ${inspect(people)}`);
  });

  it(`advice: throws if a value is missing\nanswer5(list)\n${luxembourg(null, 20)}`, () => {
    expectError(() => solution.answer5(luxembourg(null, 20).list()));
    expectError(() => solution.answer5(luxembourg(10, null).list()), "with null for per capita");
  });
});

const china = (in1990: number | null, in2020: number | null): Table =>
  new Table(
    [HEAT],
    [
      ["Avalon", 1990, 11],
      ["Avalon", 2020, 13],
      ["China", 2021, 55],
      ["China", 1990, in1990],
      ["China", 2020, in2020],
      ["China", 1989, 66],
      ["Mu", 1990, 17],
      ["Mu", 2020, 19],
    ],
  );

describe("answer6", () => {
  function divides(what: string, table: Table, expected: number): void {
    it(`${what}\nanswer6(list)\n${table}`, () => {
      expectNear(table.passTo(solution.answer6), expected);
    });
  }

  divides("gives the factor of growth", china(40, 100), 2.5);
  divides("is below 1 for a fall", china(80, 20), 0.25);
  divides("does not round", china(1.5, 0.5), 0.33333333);

  it(`advice: throws if a value is missing\nanswer6(list)\n${china(40, null)}`, () => {
    expectError(() => solution.answer6(china(40, null).list()));
    expectError(() => solution.answer6(china(null, 100).list()), "with null for 1990");
  });
});

describe("answer7", () => {
  /** A mistake in answer6 is not paid for again here. */
  function followsOwnFactor(result: number, table: Table, in2020: number): boolean {
    try {
      return isNear((result / in2020) ** 30, solution.answer6(table.list()) ** 50);
    } catch {
      return false;
    }
  }

  function projects(what: string, in1990: number, in2020: number, expected: number): void {
    const table = china(in1990, in2020);
    it(`${what}\nanswer7(list)\n${table}`, () => {
      const result = table.passTo(solution.answer7);
      if (!isNear(result, expected) && !followsOwnFactor(result, table, in2020))
        expectNear(result, expected);
    });
  }

  projects("compounds a rise", 1000, 8000, 256_000);
  projects("compounds a fall, and does not round", 30, 7, 0.61905041);
});
