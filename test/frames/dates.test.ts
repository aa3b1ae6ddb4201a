import { expect } from "chai";
import { danfo, makeFrame, toDatetime } from "climate-lab";
import fc from "fast-check";
import { caughtWarnings } from "../earth/warnings";

const seriesOf = (...values) => makeFrame(values.map((when) => ({ when }))).column("when");
const datesOf = (...values) => toDatetime(seriesOf(...values)).values;

describe("toDatetime", () => {
  const warnings = caughtWarnings();
  const zone = process.env.TZ;
  afterEach(() => (zone === undefined ? delete process.env.TZ : (process.env.TZ = zone)));

  for (const name of ["UTC", "America/New_York", "Pacific/Apia"]) {
    it(`reads a date as it is written in ${name}, even one that its clocks skipped`, () => {
      process.env.TZ = name;
      for (const text of ["03/14/2021 02:30", "March 14, 2021 2:30 AM", "2021-03-14T02:30+09:00"])
        expect(datesOf(text), text).to.eql(["2021-03-14 02:30:00"]);
      expect(datesOf("30 Dec 2011", "1.2.1659", 17500228, null)).to.eql([
        "2011-12-30",
        "1659-02-01",
        "1750-02-28",
        null,
      ]);
    });
  }

  it("gives back any day that JavaScript's calendar has, from each usual form", () => {
    const day = fc.date({ min: new Date("1000"), max: new Date("9999"), noInvalidDate: true });
    const holds = (date) => {
      const iso = date.toISOString().slice(0, 10);
      const [y, m, d] = iso.split("-");
      const forms = [iso, y + m + d, `${y}/${m}/${d}`, `${d}.${m}.${y}`, `${m}/${d}/${y}`];
      expect(datesOf(...forms)).to.eql(forms.map(() => iso));
    };
    fc.assert(fc.property(day, holds), { seed: 1 });
  });

  it("knows which years have a leap day", () => {
    expect(datesOf("2000-02-29", "1896-02-29")).to.eql(["2000-02-29", "1896-02-29"]);
    expect(() => datesOf("1900-02-29")).to.throw("1900-02-29");
    const format = "%Y-%j";
    expect(toDatetime(seriesOf("2012-366"), { format }).values).to.eql(["2012-12-31"]);
    expect(() => toDatetime(seriesOf("2013-366"), { format })).to.throw('the format "%Y-%j"');
  });

  it("is day-first throughout if one row is, and warns if none says", () => {
    expect(datesOf("01/02/2021", "30/01/2021")).to.eql(["2021-02-01", "2021-01-30"]);
    expect(seriesOf("01/02/2021", "30/01/2021").dt.monthOfYear().values).to.eql([2, 1]);
    expect(() => datesOf("30/01/2021", "01/30/2021")).to.throw(/Row 1 .*"31\/12\/2020"/);
    expect(warnings).to.eql([]);
    expect(datesOf("01/02/2021")).to.eql(["2021-01-02"]);
    expect(warnings.join()).to.include("format");
  });

  it("names the row, by its label, of what is no date", () => {
    const bad = seriesOf("2020-01-01", "2020-01-02", "2020-04-31").tail(2);
    expect(() => toDatetime(bad)).to.throw('Row 2 of column "when" must be a date');
    for (const value of [1958.2, "Station 2020", "2020-01-01 25:00", 1600000000])
      expect(() => datesOf(value), String(value)).to.throw("must be a date");
    expect(() => toDatetime(bad, { format: "%y" })).to.throw("%Y %m %d");
    expect(() => toDatetime(["2020"])).to.throw("a series or a frame");
  });

  it("reads a format whose parts run together", () => {
    const { values } = toDatetime(seriesOf(2013090513), { format: "%Y%m%d%H" });
    expect(values).to.eql(["2013-09-05 13:00:00"]);
  });

  it("builds dates from a melted table of years by months", () => {
    const wide = makeFrame([{ Year: 1880, Jan: 1, february: 2, "03": 3, "J-D": 2 }]);
    const long = wide.melt({ idVars: "Year", varName: "Month" });
    const months = long.query(long.Month.ne("J-D"));
    expect(toDatetime(months).values).to.have.members(["1880-01-01", "1880-02-01", "1880-03-01"]);
    expect(() => toDatetime(long)).to.throw('Row 3 is not a date: it has Year 1880, Month "J-D"');
  });

  it("takes hours and missing parts, but guesses no month", () => {
    const parts = { YEAR: 2021, month: 1, day: 2, Hour: 13 };
    const frame = makeFrame([parts, { ...parts, day: null }]);
    expect(toDatetime(frame).values).to.eql(["2021-01-02 13:00:00", null]);
    expect(() => toDatetime(frame.rename({ month: "M" }))).to.throw("a column called month");
    expect(() => toDatetime(frame.drop({ columns: "day" }))).to.throw("a column called day");
  });
});

describe("comparing dates", () => {
  it("finds a date equal to itself in another form, as pandas does", () => {
    const dates = seriesOf("2021-01-01", "2021-02-01", null, "2021-02-13");
    for (const first of ["2021", "2021-01", "2021-01-01 00:00", "1 Jan 2021", "20210101"]) {
      expect(dates.eq(first).values, first).to.eql([true, false, false, false]);
      expect(dates.ne(first).values, first).to.eql([false, true, true, true]);
    }
    expect(dates.isIn(["2021-02", "13/02/2021"]).values).to.eql([false, true, false, true]);
    expect(dates.isIn(["2021-02", null]).values).to.eql([false, true, true, false]);
  });

  it("keeps codes, and text that is not all dates, equal only to the same text", () => {
    expect(seriesOf("2021", "20210101").eq("2021").values).to.eql([true, false]);
    expect(seriesOf("2021-01-01", "2021-02-30").eq("2021-02-30").values).to.eql([false, true]);
    expect(seriesOf("2021-01-01", "unknown").isIn(["unknown"]).values).to.eql([false, true]);
  });

  it("leaves what is no date as it was given to isIn", () => {
    expect(seriesOf(2n ** 60n, 3n).isIn([3n]).values).to.eql([false, true]);
  });

  it("points from a year that is no label to a range", () => {
    const byDate = makeFrame([{ date: "2020-01-01" }]).setIndex({ column: "date" });
    expect(() => byDate.loc({ rows: ["2020"] })).to.throw('{ from: "2020", to: "2020" }');
  });

  it("reads numbers such as 20130905, and a limit in its column's order", () => {
    expect(seriesOf(20130905, 20131005).lt("2013-10-01").values).to.eql([true, false]);
    expect(seriesOf("30/01/2021", "02/02/2021").ge("01/02/2021").values).to.eql([false, true]);
  });

  it("leaves codes, and a model's 30 February, in the order of text", () => {
    expect(seriesOf("1234", "99").gt("2000").values).to.eql([false, true]);
    expect(seriesOf("2099-02-01", "2099-02-30").gt("2099-02-15").values).to.eql([false, true]);
  });

  it("refuses a row that is no date, where the order of text would be wrong", () => {
    expect(() => seriesOf("12/31/2020", "soon").gt("2020-01-01")).to.throw("Row 1");
  });
});

describe("resample", () => {
  const frame = makeFrame([
    { date: "1896-03-01", mm: 4, wet: true },
    { date: null, mm: 100, wet: true },
    { date: "1896-02-28 23:59", mm: 0, wet: false },
  ]);

  it("keeps a leap day, skips a row with no date, and names its labels", () => {
    const days = frame.resample("D", { on: "date" }).sum();
    expect(days.toCSV()).to.equal("date,mm,wet\n1896-02-28,0,0\n1896-02-29,0,0\n1896-03-01,4,1\n");
  });

  it("lists the rules, and asks for the dates", () => {
    for (const rule of ["M", "ME", "0D", "MS-JAN", "QS-XYZ", undefined])
      expect(() => frame.resample(rule, { on: "date" }), rule).to.throw('"QS-DEC" (seasons)');
    expect(() => frame.resample("MS")).to.throw('{ on: "date" }');
    expect(() => frame.resample("MS", { on: "mm" })).to.throw('Row 0 of column "mm"');
  });

  it("loses no value, whatever the rule and the order of the rows", () => {
    const day = fc.date({ min: new Date("1890"), max: new Date("1910"), noInvalidDate: true });
    const rule = fc.constantFrom("30D", "MS", "5MS", "QS", "QS-DEC", "YS", "10YS");
    const holds = (days, given) => {
      const rows = makeFrame(days.map((date) => ({ date: date.toISOString(), one: 1 })));
      const counts = rows.resample(given, { on: "date" }).sum().one.values;
      expect(counts.reduce((a, b) => a + b)).to.equal(days.length);
      expect([counts[0], counts.at(-1)]).not.to.include(0);
    };
    fc.assert(fc.property(fc.array(day, { minLength: 1 }), rule, holds), { seed: 2 });
  });
});

describe("{ from, to }", () => {
  const labelled = (...index) => new (danfo().Series)([...index.keys()], { index });

  it("takes a year as a number or as text", () => {
    expect(labelled(1990, 2000, 2010).loc({ from: "1995", to: "2010" }).values).to.eql([1, 2]);
    expect(labelled("1990", "2000", "2010").loc({ to: 2000 }).values).to.eql([0, 1]);
    expect(labelled("2013-12-31", "2014-01-01").loc({ to: 2013 }).values).to.eql([0]);
    const wide = new (danfo().DataFrame)([["Peru", 2, 3]], { columns: ["name", "1990", "1991"] });
    expect(wide.loc({ columns: { from: 1990, to: 1991 } }).columns).to.eql(["1990", "1991"]);
  });

  it("finds dates in any order and form", () => {
    const days = labelled("30/09/2013", "01/10/2013", "01/09/2013");
    expect(days.loc({ from: "2013-09", to: "Sep 2013" }).values).to.eql([0, 2]);
  });

  it("follows falling labels, and says so if the ends are the wrong way round", () => {
    expect(labelled(2010, 2000, 1990).loc({ from: 2005, to: 1990 }).values).to.eql([1, 2]);
    expect(() => labelled(2010, 2000, 1990).loc({ from: 1990, to: 2005 })).to.throw("Swap");
  });

  it("needs its ends among labels in no order", () => {
    const months = labelled("Jan", "Feb", "Mar", "Apr");
    expect(months.loc({ from: "Feb", to: "Mar" }).values).to.eql([1, 2]);
    expect(() => months.loc({ to: "Dec" })).to.throw('No row has the label "Dec"');
    expect(() => months.loc({ start: "Jan" })).to.throw("from, to");
  });
});
