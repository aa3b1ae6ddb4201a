/** The expected values are pandas', or worked out by hand. */
import { expect } from "chai";
import { danfo, makeFrame } from "climate-lab";

const frame = makeFrame([
  { country: "Peru", year: 2019, co2: 6, pop: 3 },
  { country: "Chad", year: 2019, co2: 2, pop: 1 },
  { country: "Peru", year: 2020, co2: 9, pop: 3 },
  { country: "Chad", year: 2020, co2: 1, pop: 1 },
]);
const byCountry = (name, from = frame) => from.groupby("country").col(name);
const wide = frame.pivot({ index: "country", columns: "year", values: "co2" });

describe("a group's results", () => {
  it("keep their rows' labels inside transform's function", () => {
    const peakYear = byCountry("co2").transform((co2) => frame.at(co2.idxMax(), "year"));
    expect(peakYear.co2.values).to.eql([2020, 2019, 2020, 2019]);
    const in2019 = byCountry("co2").transform((co2) => co2.where(frame.year.eq(2019)));
    expect(in2019.co2.values).to.eql([6, 2, NaN, NaN]);
  });

  it("are stacked if apply's function gives a value for each row", () => {
    const runs = frame.groupby("country").apply((group) => group.co2.cumSum());
    expect(frame.addColumn("run", runs.applyOps).run.values).to.eql([6, 2, 15, 3]);
  });

  it("pair by key with figures for the same groups in another order", () => {
    const people = byCountry("pop", frame.sortValues("co2")).sum();
    expect(people.country.values).to.eql(["Chad", "Peru"]);
    expect(byCountry("co2").sum().co2_sum.div(people.pop_sum).values).to.eql([2.5, 1.5]);
  });

  it("pair by position with figures for other groups", () => {
    const years = frame.groupby("year").col("pop").sum();
    expect(byCountry("co2").sum().co2_sum.add(years.pop_sum).values).to.eql([19, 7]);
  });

  it("work as a series on either side", () => {
    const [co2, pop] = ["co2", "pop"].map((name) => byCountry(name).transform("sum"));
    expect(co2.div(frame.pop).co2.values).to.eql([5, 3, 5, 3]);
    expect(co2.div(pop).co2.values).to.eql([2.5, 1.5, 2.5, 1.5]);
    const both = frame.loc({ columns: ["co2", "pop"] }).div(pop, { axis: 0 });
    expect(both.pop.values).to.eql([0.5, 0.5, 0.5, 0.5]);
  });
});

describe("a pivot's labels", () => {
  it("match years that are numbers", () => {
    const totals = wide.sum({ axis: 0 });
    const given = new (danfo().Series)([100, 10], { index: [2020, 2019] });
    expect(frame.year.map(totals).values).to.eql([8, 8, 10, 10]);
    expect(given.div(totals).values).to.eql([10, 1.25]);
    expect(totals.div(given).values).to.eql([0.8, 0.1]);
  });

  it("are written, and are kept when pivots are stacked", () => {
    expect(wide.toJSON()[0]).to.eql({ country: "Chad", 2019: 2, 2020: 1 });
    const twice = danfo().concat({ dfList: [wide, wide] });
    expect(twice.country.values).to.eql(["Chad", "Peru", "Chad", "Peru"]);
  });
});

describe("values and index", () => {
  it("are copies at every read", () => {
    const { co2 } = frame;
    co2.values.sort();
    co2.index.reverse();
    frame.values[0][2] = 100;
    expect([co2.values, co2.index, frame.toJSON()[0].co2]).to.eql([[6, 2, 9, 1], [0, 1, 2, 3], 6]);
  });

  it("are not copied for each step of a long loop, and are copies again after it", async () => {
    const series = new (danfo().Series)(Array.from({ length: 5000 }, (_, i) => i));
    const arrays = new Set(Array.from({ length: 5000 }, () => series.values));
    expect(arrays.size).to.be.below(500);
    series.values.reverse();
    await null;
    expect(series.values[0]).to.equal(0);
  });
});

describe("dates", () => {
  const datesOf = (...texts) => makeFrame(texts.map((day) => ({ day }))).asType("day", "datetime");
  const zone = process.env.TZ;
  afterEach(() => (zone === undefined ? delete process.env.TZ : (process.env.TZ = zone)));

  for (const [name, offset] of [
    ["Europe/Berlin", "+01:00"],
    ["America/St_Johns", "-03:30"],
  ]) {
    it(`keep their day in ${name}`, () => {
      process.env.TZ = name;
      expect(datesOf("2020-01-01").toCSV()).to.include(`2020-01-01T00:00:00.000${offset}`);
      expect(datesOf("2020-12-31 23:30:00 UTC").day.dt.year().values).to.eql([2020]);
    });
  }

  it("are compared with text as dates, and not with numbers", () => {
    const { day } = datesOf("2020-01-01", "2021-06-01");
    expect(day.eq("2020-01-01").values).to.eql([true, false]);
    expect(day.gt("2021").values).to.eql([false, true]);
    expect(() => day.gt(2021)).to.throw("dates with numbers");
  });

  it("must exist", () => {
    for (const text of ["202001", "02/30/2022", "30 Feb 2022", "April 31, 2022", "2022/02/29"])
      expect(() => datesOf(text), text).to.throw("a date such as");
    const { day } = datesOf("01/31/2022", "1 Mar 2030", "March 2, 2031 10:30");
    expect(day.dt.dayOfMonth().values).to.eql([31, 1, 2]);
  });
});
