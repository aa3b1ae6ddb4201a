import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { linearFit, lineChart, notesOf, regression } from "climate-lab";
import fc from "fast-check";
import { calendarNamed } from "../../src/grids/time/calendar";
import { caughtWarnings } from "../earth/warnings";
import { axis, failureOf, madeUpGrid, meansOf } from "./made-up";

const timesOf = async (time, units, calendar = "standard") =>
  (await madeUpGrid({ time, timeAttributes: { units, calendar } })).times;

/** The days from 1 January 2000 to the first of each month of that year, and of the next January. */
const FIRSTS = [0, 31, 60, 91, 121, 152, 182, 213, 244, 274, 305, 335, 366];

describe("a grid's times", () => {
  it("are cftime's in every calendar", async () => {
    const cases = JSON.parse(readFileSync(join(__dirname, "habits", "dates.json"), "utf8"));
    for (const { calendar, units, values, times } of cases)
      expect(await timesOf(values, units, calendar), `${calendar}, ${units}`).to.eql(times);
  });

  it("agree with Date in the proleptic Gregorian calendar", () => {
    const calendar = calendarNamed("proleptic_gregorian");
    const epoch = calendar.numberOf({ year: 1970, month: 1, day: 1 });
    fc.assert(
      fc.property(fc.integer({ min: -5e6, max: 5e6 }), (days) => {
        const date = new Date(days * 86_400_000);
        const day = {
          year: date.getUTCFullYear(),
          month: date.getUTCMonth() + 1,
          day: date.getUTCDate(),
        };
        expect(calendar.dayOf(epoch + days)).to.eql(day);
        expect(calendar.numberOf(day)).to.equal(epoch + days);
      }),
      { seed: 26, numRuns: 500 },
    );
  });

  const FORMS = [
    ["months since 1960-01-01", [0, 1, 13], ["1960-01-01", "1960-02-01", "1961-02-01"]],
    ["months since 1960-1-31", [1, -1], ["1960-02-29", "1959-12-31"]],
    ["months since 1960-01-01", [0.5, 1.5], ["1960-01-16", "1960-02-16"], "360"],
    ["months since 0000-01-01 00:00:00", [6], ["0000-07-01"]],
    ["years since 1850-7-1", [0, 150], ["1850-07-01", "2000-07-01"]],
    ["year A.D.", [1850.125, 1850.4583], ["1850-02-15", "1850-06-16"]],
    ["year", [2001.0833, 2001.1667], ["2001-02-01", "2001-03-01"]],
    ["years", [2001.2, 2001.4], ["2001-03-15", "2001-05-27"]],
    ["day as %Y%m%d.%f", [20140716.5], ["2014-07-16 12:00:00"]],
    ["", [20200101, 20200201], ["2020-01-01", "2020-02-01"]],
    ["Seconds since 1970-01-01T00:00:00Z", [86_400], ["1970-01-02"]],
    ["days since 1970-01-01 00:00:00 UTC", [0.9999999], ["1970-01-02"]],
    ["days since -4713-01-01 12:00", [2_451_544.5], ["2000-01-01"]],
  ];
  for (const [units, values, times, calendar] of FORMS) {
    it(`reads ${values} in "${units}"`, async () => {
      expect(await timesOf(values, units, calendar)).to.eql(times);
    });
  }

  it("are refused if they cannot be dates", async () => {
    const failure = (...args) => failureOf(timesOf(...args));
    expect(await failure([1, 2], "days")).to.include('their units are "days"');
    expect(await failure([1, 2], "days since launch")).to.include("cannot be read as dates");
    expect(await failure([1], "days since 2001-02-29")).to.include("not in the standard calendar");
    expect(await failure([1], "days since 2001-01-01", "lunar")).to.include('"lunar"');
    expect(await failure([1, 9.969209968386869e36], "days since 2001-01-01")).to.include("missing");
  });
});

describe("a yearly mean", () => {
  const warnings = caughtWarnings();
  const february = (_lat, _lon, step) => (step === 1 ? 1 : 0);

  it("weighs months by their length in the file's calendar", async () => {
    const time = FIRSTS.slice(0, 12).map((_, month) => month * 30 + 15);
    const shares = { standard: 29 / 366, noleap: 28 / 365, "360_day": 1 / 12 };
    for (const [calendar, share] of Object.entries(shares)) {
      const grid = await madeUpGrid({ time, timeAttributes: { calendar }, value: february });
      expect(meansOf(grid, { by: "year" })[0], calendar).to.be.closeTo(share, 1e-12);
    }
  });

  it("weighs days alike, and says which years are not whole", async () => {
    const time = Array.from({ length: 368 }, (_, day) => day);
    const frame = (await madeUpGrid({ time, value: (_y, _x, day) => day })).mean({ by: "year" });
    expect(frame.values).to.eql([
      [2000, 182.5],
      [2001, 366.5],
    ]);
    expect(notesOf(frame)).to.eql(["Some years are not whole: 2001 (2 of 365 times)."]);
    const chart = lineChart(frame, { x: "year", y: frame.columns[1], trend: true });
    expect(chart.layout.title.subtitle.text).to.include("not whole: 2001");

    const whole = frame.addColumn("other", 1).query(frame.column("year").lt(2001));
    const { layout } = lineChart(whole, { x: "year", y: frame.columns[1] });
    expect(layout.title.subtitle.text).not.to.include("not whole");
    expect(notesOf(frame.head(1))).to.eql([]);
  });

  it("warns a fit of a year that is not whole, until it is left out", async () => {
    const time = Array.from({ length: 733 }, (_, day) => day);
    const frame = (await madeUpGrid({ time, value: (_y, _x, day) => day })).mean({ by: "year" });
    const columns = { x: "year", y: frame.columns[1] };
    linearFit(frame.query(frame.column("year").lt(2002)), columns);
    lineChart(frame, { ...columns, trend: true });
    expect(warnings).to.eql([]);
    for (const fit of [linearFit, regression]) {
      await Promise.resolve(); // The same warning is given only once in a row.
      fit(frame.addColumn("other", 1), columns);
      expect(warnings.pop()).to.include("not whole: 2002 (2 of 365 times)");
    }
  });

  it("skips a month with no values, and says so", async () => {
    const value = (_lat, _lon, step) => (step === 1 ? NaN : 5);
    const frame = (await madeUpGrid({ time: FIRSTS.slice(0, 12), value })).mean({ by: "year" });
    expect(frame.values).to.eql([[2000, 5]]);
    expect(notesOf(frame).join()).to.include("2000 (11 of 12 times)");
  });

  it("counts a month that is dated at its end in its own year", async () => {
    const bounds = FIRSTS.slice(1).flatMap((end, month) => [FIRSTS[month], end]);
    const grid = await madeUpGrid({
      time: FIRSTS.slice(1),
      timeAttributes: { bounds: "spans" },
      value: february,
      more: {
        ends: axis("ends", [0, 1]),
        spans: { dimensions: ["time", "ends"], values: Float64Array.from(bounds) },
      },
    });
    expect(grid.times.at(-1)).to.equal("2001-01-01");
    expect(grid.mean({ by: "year" }).values).to.eql([[2000, 29 / 366]]);
    expect(notesOf(grid.mean()).join()).to.include("marks the end of its span");
  });
});
