// Each `describe` is named after an export of solution.ts, and each `it` is worth a point.
// The lines of a title after the first are the input, which is shown if the check fails.
// A check of a special case tries an ordinary one too, so that a stub cannot pass it by luck.
import { mkdtempSync, writeFileSync } from "node:fs";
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
  MEASUREMENTS,
  PER_CAPITA,
  rowsIn,
  Table,
  TOTAL,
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
  reads("keeps decimals", "Mu,2001,1.5,0.25,3,4,5,6.75", ["Mu", 2001, 1.5, 0.25, 3, 4, 5, 6.75]);
  reads("reads a gap as null", "Mu,1990,,,,,,", ["Mu", 1990, null, null, null, null, null, null]);
  reads("reads 0 as 0", "Mu,1990,0,0.0,3,4,0,6", ["Mu", 1990, 0, 0, 3, 4, 0, 6]);
});

describe("readCsvLines", () => {
  const HEADER = FIELDS.join(",");
  const [ATLANTIS, LEMURIA, MU] = ["Atlantis", "Lemuria", "Mu"].map(
    (country) => `${country},1990,1,2,3,4,5,6`,
  );
  const callOf = (...lines: string[]): string =>
    `readCsvLines(path)\nwhere the file holds:\n  ${lines.join("\n  ").replace(HEADER, "(the header)")}`;

  function readText(text: string): RowList {
    const path = join(mkdtempSync(join(tmpdir(), "check-")), "emissions.csv");
    writeFileSync(path, text);
    return solution.readCsvLines(path);
  }
  const read = (...lines: string[]): RowList => readText(`${lines.join("\n")}\n`);

  it(`reads every line but the header\n${callOf(HEADER, ATLANTIS, LEMURIA, MU)}`, () => {
    const all = ["Atlantis 1990", "Lemuria 1990", "Mu 1990"];
    expectRows(read(HEADER, ATLANTIS, LEMURIA, MU), all);
    const unended = readText([HEADER, ATLANTIS, LEMURIA, MU].join("\n"));
    expectRows(unended, all, "rows, when no line break ends the file");
  });

  const GAPS = "Mu,1990,1.5,,3,4,0,6";
  it(`gives each line as a Row\n${callOf(HEADER, GAPS)}`, () => {
    const [values] = rowsIn(read(HEADER, GAPS)).map(valuesOf);
    const expected = ["Mu", 1990, 1.5, null, 3, 4, 0, 6];
    if (isDeepStrictEqual(values, expected)) return;
    // A mistake in parseRow is not paid for again here.
    if (!isDeepStrictEqual(values, valuesOf(solution.parseRow(GAPS.split(",")))))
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
  });
});

/** Every country in every year. */
const grid = (countries: string[], years: number[]): Line[] =>
  countries.flatMap((country) => years.map((year): Line => [country, year]));

describe("listlen", () => {
  const three = new Table([], grid(["Mu"], [1990, 1991, 1992]));
  it(`counts the rows\nlistlen(list)\n${three}`, () => {
    expect(three.passTo(solution.listlen), "result").to.equal(3);
  });

  it("is 0 for the empty list\nlistlen(null)", () => {
    expect(solution.listlen(null), "result").to.equal(0);
    const one = new Table([], [["Mu", 1990]]);
    expect(one.passTo(solution.listlen), "the result for a list of one row").to.equal(1);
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
    ["Lemuria", 2010, 0.5],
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
  keeps("keeps later years", ["year", "greater_than", 2000], ["Lemuria 2010"]);
  keeps("keeps smaller measurements", [HEAT, "less_than", 5], ["Mu 2000", "Lemuria 2010"]);

  const gaps = new Table(
    [HEAT],
    [
      ["Gap", 1990, null],
      ["Zero", 1990, 0],
    ],
  );
  keeps("skips a gap but not a 0, going down", [HEAT, "less_than", 5], ["Zero 1990"], gaps);
  keeps("skips a gap but not a 0, going up", [HEAT, "greater_than", -1], ["Zero 1990"], gaps);

  it(`keeps larger values of each measurement\n${callOf([HEAT, "greater_than", 5])}\n${table}\nand the same for the other five`, () => {
    for (const field of MEASUREMENTS) {
      const list = new Table([field], lines).list();
      expectRows(filterRows(list, field, "greater_than", 5), ["Mu 1990"], `rows by ${field}`);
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
  it(`throws for a comparison that the field does not allow\n${refused.map((filter) => callOf(filter)).join("\n")}\n${table}`, () => {
    expectRows(filterRows(table.list(), "year", "equal", 1990), ["Mu 1990"], "rows of 1990");
    for (const filter of refused) {
      expectError(() => filterRows(table.list(), ...filter), callOf(filter));
      expectError(() => filterRows(null, ...filter), callOf(filter, "null"));
    }
  });
});

describe("answer1", () => {
  function counts(what: string, lines: Line[], expected: number): void {
    const table = new Table([], lines);
    it(`${what}\nanswer1(list)\n${table}`, () => {
      expect(table.passTo(solution.answer1), "result").to.equal(expected);
    });
  }

  counts("counts names, not rows", grid(["Lemuria", "Mu"], [1990, 2000, 2020]), 2);
  const byYear = [1990, 2000, 2020].flatMap((year) => grid(["Avalon", "Hy", "Mu", "Ys"], [year]));
  counts("does not need a country's rows to be together", byYear, 4);
});

describe("answer2", () => {
  function finds(what: string, lines: Line[], expected: string[]): void {
    const table = new Table([], lines);
    it(`${what}\nanswer2(list)\n${table}`, () => {
      expectRows(table.passTo(solution.answer2), expected);
    });
  }

  const both = ["Mexico 1990", "Mexico 2020"];
  finds("gives Mexico's rows", grid(["Lemuria", "Mexico", "Mu"], [1990, 2020]), both);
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
        ["United States", otherYear, 5],
        ["United States", year, 10],
        ["United States", 2000, 50],
        ["Lemuria", year, 7],
        ["Mu", year, 30],
      ],
      ["Avalon", "Mu"],
    );
    finds(
      "leaves out a tie and a gap",
      [
        ["Gap", year, null],
        ["Mu", year, 25.5],
        ["Tie", year, 25],
        ["United States", year, 25],
      ],
      ["Mu"],
    );
  });
}

describe("answer5", () => {
  const luxembourg = (total: number | null, perCapita: number | null): Table =>
    new Table(
      [TOTAL, PER_CAPITA],
      [
        ["Lemuria", 2014, 8, 2],
        ["Luxembourg", 2013, 9, 3],
        ["Luxembourg", 2014, total, perCapita],
        ["Luxembourg", 2015, 6, 5],
      ],
    );

  it(`counts people, not millions\nanswer5(list)\n${luxembourg(10, 20)}`, () => {
    expectNear(luxembourg(10, 20).passTo(solution.answer5), 500_000);
  });

  it(`gives whole people\nanswer5(list)\n${luxembourg(10, 30)}`, () => {
    const people = solution.answer5(luxembourg(10, 30).list());
    assert(
      Number.isInteger(people) && isNear(people, 333_333),
      `result: expected 333333, but got ${inspect(people)}`,
    );
  });

  it(`throws if a figure is a gap\nanswer5(list)\n${luxembourg(null, 20)}`, () => {
    expect(solution.answer5(luxembourg(10, 20).list()), "a result with no gap").to.be.above(0);
    expectError(() => solution.answer5(luxembourg(null, 20).list()));
    expectError(() => solution.answer5(luxembourg(10, null).list()), "with the gap in per capita");
  });
});

const china = (in1990: number | null, in2020: number | null): Table =>
  new Table(
    [HEAT],
    [
      ["Avalon", 1990, 7],
      ["China", 2000, 55],
      ["China", 1990, in1990],
      ["China", 2020, in2020],
      ["China", 2010, 66],
      ["Mu", 2020, 9],
    ],
  );

describe("answer6", () => {
  it(`gives the factor of growth\nanswer6(list)\n${china(40, 100)}`, () => {
    expectNear(china(40, 100).passTo(solution.answer6), 2.5);
  });

  it(`is below 1 for a fall\nanswer6(list)\n${china(80, 20)}`, () => {
    expectNear(solution.answer6(china(80, 20).list()), 0.25);
  });

  it(`throws if a figure is a gap\nanswer6(list)\n${china(40, null)}`, () => {
    expect(solution.answer6(china(40, 100).list()), "a result with no gap").to.be.above(0);
    expectError(() => solution.answer6(china(40, null).list()));
    expectError(() => solution.answer6(china(null, 100).list()), "with the gap in 1990");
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
  projects("compounds a fall", 25_600_000, 3_200_000, 100_000);
});
