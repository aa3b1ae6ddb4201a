import { expect } from "chai";
import {
  filterRows,
  fromArray,
  listlen,
  parseRow,
  readCsvLines,
  toArray,
  toFrame,
} from "climate-lab";
import fc from "fast-check";
import { newFile } from "../support/files";
import { COLUMNS, HEADER, madeUp, POWER, realEmissions } from "../support/rows";

describe("parseRow", () => {
  it("gives a frozen row with the eight fields in order, and null for an empty one", () => {
    const row = parseRow(["Atlantis", "1990", "", "0", "2.5", "0.5", "-3", "1e-3"]);
    expect(Object.keys(row)).to.eql(COLUMNS);
    expect(Object.values(row)).to.eql(["Atlantis", 1990, null, 0, 2.5, 0.5, -3, 0.001]);
    expect(Object.isFrozen(row)).to.equal(true);
  });

  for (const bad of ["lots", "0x10", "Infinity", "1,234", "12abc"]) {
    it(`refuses ${bad}, naming the field`, () => {
      expect(() => parseRow(["A", "1990", bad, "", "", "", "", ""])).to.throw(`${POWER}: "${bad}"`);
    });
  }

  it("refuses a fractional year and a wrong number of fields", () => {
    expect(() => parseRow(["A", "1990.5", "", "", "", "", "", ""])).to.throw("is not a year");
    expect(() => parseRow(["A", "1990"])).to.throw("8 strings");
  });
});

describe("the row list", () => {
  it("is null for a header with no rows", () => {
    expect(readCsvLines(newFile(`${HEADER}\n`))).to.equal(null);
    expect(listlen(null)).to.equal(0);
    expect(toFrame(null).columns).to.eql(COLUMNS);
  });

  it("is frozen nodes in the file's order", () => {
    const list = readCsvLines(newFile(`${HEADER}\nB,1991,,,,,,\nA,1990,,,,,,`));
    expect([list.value.country, list.next.value.country, list.next.next]).to.eql(["B", "A", null]);
    expect(Object.isFrozen(list)).to.equal(true);
  });

  it("refuses what is not a list", () => {
    expect(() => listlen([1, 2])).to.throw("list must be a RowList");
    expect(() => fromArray("abc")).to.throw("rows must be an array");
  });

  it("counts and filters a million rows", () => {
    const pair = toArray(madeUp(["A", 1990], ["B", 1991]));
    const list = fromArray(Array.from({ length: 1e6 }, (_, i) => pair[i % 2]));
    expect(listlen(list)).to.equal(1e6);
    expect(listlen(filterRows(list, "country", "equal", "B"))).to.equal(5e5);
  });
});

describe("filterRows", () => {
  it("splits the rows that have a value into below, equal and above, in order", () => {
    const values = fc.array(fc.option(fc.integer({ min: -5, max: 5 })));
    fc.assert(
      fc.property(values, fc.integer({ min: -5, max: 5 }), (powers, bar) => {
        const list = madeUp(...powers.map((power) => ["A", 2000, power]));
        const kept = (comparison) =>
          toArray(filterRows(list, POWER, comparison, bar)).map((row) => row[POWER]);
        expect(kept("less_than")).to.eql(powers.filter((power) => power !== null && power < bar));
        expect(kept("greater_than")).to.eql(
          powers.filter((power) => power !== null && power > bar),
        );
      }),
    );
  });

  for (const [args, message] of [
    [["country", "less_than", "A"], 'must be "equal"'],
    [[POWER, "equal", 1], '"less_than", "greater_than"'],
    [["colour", "equal", 1], "field must be one of"],
    [["year", "equal", "1990"], 'but is "1990"'],
    [["year", "equal", NaN], "but is NaN"],
    [["country", "equal", 3], "must be a string"],
  ]) {
    it(`refuses ${args} even on an empty list`, () => {
      expect(() => filterRows(null, ...args)).to.throw(message);
    });
  }

  it("gives the course's counts on the real file", async function () {
    const { rows } = await realEmissions(this);
    expect(listlen(rows)).to.equal(6355);
    expect(listlen(filterRows(rows, "country", "equal", "Algeria"))).to.equal(31);
    expect(listlen(filterRows(rows, "year", "less_than", 2002))).to.equal(2460);
    expect(listlen(filterRows(rows, `${POWER}_per_capita`, "greater_than", 0.7))).to.equal(3147);
  });
});
