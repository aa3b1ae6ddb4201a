import { expect } from "chai";
import { makeFrame } from "climate-lab";
import { caughtWarnings } from "../earth/warnings";

const weather = () =>
  makeFrame([
    { year: 1971, code: "01", date: "1971-01-05", rain: 1 },
    { year: 2000, code: "02", date: "2000-02-05", rain: 7 },
  ]);

describe("pandas' habits", () => {
  const warnings = caughtWarnings();

  it("of arithmetic and comparison on a series are errors that name the verb", () => {
    const w = weather();
    for (const work of [() => w.rain * 2, () => w.rain > 2, () => Math.log(w.rain), () => -w])
      expect(work).to.throw(/mul.*gt/);
    expect(() => (w.kelvin = w.rain + 273.15)).to.throw("series.add(1)");
    expect(`${w.rain}`).to.equal(w.rain.toString());
  });

  it("of assigning make a column, even under the name of a verb that Danfo lacks", () => {
    const w = weather();
    w.unit = "mm";
    w.rolling = w.rain.rolling(2).sum();
    expect(w.values[1].slice(-2)).to.eql(["mm", 8]);
    expect(w.rolling.max()).to.equal(8);
    w.short = [1];
    expect(warnings.join()).to.include('"short" is not a column');
  });

  it("of reading the dates after a resample work, and of grouping by a series are told how", () => {
    const w = weather();
    expect(w.resample("20YS", { on: "date" }).sum().date.values).to.eql([
      "1971-01-01",
      "1991-01-01",
    ]);
    expect(() => w.groupby(w.date.dt.year())).to.throw("addColumn first");
  });

  it("of comparing dates with a year are told to give a date", () => {
    const w = weather();
    expect(() => w.date.ge(1980)).to.throw('such as "1970-01-01"');
    expect(() => w.date.between(1970, 1980)).to.throw("dt.year()");
    expect(() => w.year.asType("string").ge(1980)).to.throw("asType");
  });

  it("of assigning one value get an error whose advice works", () => {
    const frame = weather();
    let advice;
    try {
      frame.rain[1] = 0;
    } catch (error) {
      advice = /as in (.*)\.$/.exec(error.message)[1];
    }
    new Function("frame", "newValue", advice)(frame, 0);
    expect(frame.rain.values).to.eql([1, 0]);
  });
});

describe("Danfo's conventions", () => {
  const warnings = caughtWarnings();
  const w = weather();
  const numbers = w.loc({ columns: ["year", "rain"] });
  const byYear = w.setIndex({ column: "year", drop: true });

  for (const [names, implicit, explicit] of [
    ["{ axis: 0 }", () => numbers.mean(), () => numbers.mean({ axis: 1 })],
    ["cumSum", () => numbers.cumSum(), () => [numbers.cumSum({ axis: 0 }), w.rain.cumSum()]],
    ["nUnique", () => numbers.nUnique(), () => numbers.nUnique(0)],
    ["monthOfYear", () => w.date.dt.month(), () => w.date.dt.monthOfYear()],
    [
      "{ from: 1971, to: 2000 }",
      () => byYear.loc({ rows: ["1971:2000"] }),
      () => [byYear.loc({ rows: { from: 1971, to: 2000 } }), byYear.iloc({ rows: ["0:1"] })],
    ],
    ['{ to: "rain" }', () => w.loc({ columns: [":rain"] }), () => w.loc({ columns: ["code:"] })],
    ["is text", () => w.code.eq(1), () => [w.code.asType("int32").eq(1), w.code.eq(null)]],
    ["asType", () => w.year.isIn(["2000"]), () => w.year.isIn([2000])],
    [
      "Use setIndex first",
      () => w.rain.loc({ from: 1961, to: 1990 }),
      () => [byYear.rain.loc({ from: 1961, to: 1990 }), w.rain.loc({ from: 1, to: 5 })],
    ],
    [
      "map looks at the row labels",
      () => w.year.map(w.groupby("year").col("rain").sum().rain_sum),
      () => w.year.map(byYear.rain),
    ],
    [
      "{ drop: true }",
      () => numbers.setIndex({ column: "year" }).mean({ axis: 1 }),
      () => numbers.setIndex({ column: "year", drop: true }).mean({ axis: 1 }),
    ],
    [
      "{ drop: false }",
      () => w.resample("YS", { on: "date" }).sum().resetIndex(),
      () => [byYear.resetIndex({ drop: true }), w.setIndex({ column: "year" }).resetIndex()],
    ],
    ["dt.year()", () => w.date.eq(1971), () => w.date.dt.year().eq(1971)],
    ["{ index: true }", () => byYear.toCSV(), () => [byYear.toCSV({ index: false }), w.toCSV()]],
  ]) {
    it(`get one line that says ${names}, until the explicit form is written`, async () => {
      explicit();
      expect(warnings).to.eql([]);
      implicit();
      implicit();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(names).and.not.include("\n");
      await null;
      implicit();
      expect(warnings).to.have.length(2);
    });
  }
});
