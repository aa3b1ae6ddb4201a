import { expect } from "chai";
import {
  calibratedMembers,
  makeFrame,
  Reducing,
  runCountries,
  summitGroupOf,
  toArray,
  toFrame,
  withoutAggregates,
} from "climate-lab";
import { sourceOf, withSource } from "../../dist/common/source";
import { madeUp, realEmissions, TOTAL } from "../support/rows";
import { caughtWarnings } from "./warnings";

const members = [calibratedMembers()[250]];
/** Made-up totals that add up to about the world's. */
const TABLE = [
  ["China", 2022, 14_000],
  ["China", 2023, 15_000],
  ["United States of America", 2023, 10_000],
  ["Korea, Rep.", 2023, 8000],
  ["World", 2023, 38_000],
  ["Asia (excl. China and India)", 2023, 9000],
  ["International aviation", 2024, 500],
];
const frameOf = (rows) => makeFrame(rows.map(([Entity, Year, co2]) => ({ Entity, Year, co2 })));
const scaled = (factor) => TABLE.map(([name, year, total]) => [name, year, total * factor]);
const run = (rows, options = {}) =>
  runCountries(frameOf(rows), { members, columns: { total: "co2" }, ...options });

describe("runCountries on a frame", () => {
  const warnings = caughtWarnings();

  it("starts in the countries' last year, without aggregates or a jump", () => {
    const { worldEmissions, emissions } = run(TABLE);
    const [year, countries, remainder] = worldEmissions.values[0];
    expect([year, countries]).to.eql([2023, 33_000]);
    expect(countries + remainder).to.be.closeTo(38_300, 300);
    expect(emissions.shape[0]).to.equal(3 * 78);
    expect(warnings).to.eql([]);
  });

  it("takes named columns, codes, and years as text", () => {
    const frame = makeFrame([{ who: "CHN", when: "2023", what: 30 }]);
    const columns = { country: "who", year: "when", total: "what" };
    expect(runCountries(frame, { members, columns, unit: "Gt" }).emissions.values[0]).to.eql([
      "CHN",
      2023,
      30_000,
    ]);
  });

  it("finds a country's policy and neighbours under any spelling", () => {
    let seen;
    const { emissions } = run([...TABLE, ["Canada", 2023, 500]], {
      countries: {
        "South Korea": (rate) => new Reducing(rate, 1000),
        CA: (rate) => ({ rate, emit: ({ neighborAverage }) => ((seen ??= neighborAverage), rate) }),
      },
    });
    expect(emissions.values).to.deep.include(["Korea, Rep.", 2024, 7000]);
    expect(seen).to.equal(10_000);
    const maker = (rate) => new Reducing(rate, 1);
    expect(() => run(TABLE, { countries: { US: maker, USA: maker } })).to.throw("the same country");
    const rows = madeUp(["Türkiye", 2020, 0, 400]);
    expect(runCountries(rows, { members, countries: { TUR: maker } }).emissions.values[1]).to.eql([
      "Türkiye",
      2021,
      399,
    ]);
  });

  it("says once which countries start early or are left out", () => {
    const frame = frameOf([
      ...TABLE,
      ["Peru", 2021, 50],
      ["Peru", 2023, null],
      ["Chile", 2005, 60],
      ["Monaco", 2023, null],
      ["USSR", 1990, 3500],
      ["Chnia", 2023, 7],
    ]);
    const again = (options) =>
      runCountries(frame, { members, columns: { total: "co2" }, ...options });
    const start = Object.fromEntries(again().start.values.map(([name, ...rest]) => [name, rest]));
    expect(start.Peru).to.eql([2021, 50, null]);
    expect(["Chile", "Monaco", "USSR", "Chnia", "World"].map((name) => start[name][2])).to.eql([
      "no total since 2005",
      "no total",
      "no country today",
      "an unknown name",
      "an aggregate",
    ]);
    expect(() => again({ countries: { CHL: (rate) => new Reducing(rate, 1) } })).to.throw(
      "left out: no total since 2005",
    );
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/before 2023: Peru \(2021\).*USSR.*Chnia.*Chile.*Monaco/);
  });

  it("converts units, and refuses totals that cannot be the countries' CO2", () => {
    for (const [unit, factor] of Object.entries({ t: 1e6, kt: 1e3, Gt: 1e-3 })) {
      expect(run(scaled(factor), { unit }).worldEmissions.values[0][1]).to.be.closeTo(33_000, 1e-6);
      expect(() => run(scaled(factor))).to.throw('Read as Mt, "co2" adds up to');
    }
    expect(() => run(scaled(1 / 3.664))).to.throw("not carbon");
    expect(() => run(scaled(1.55), { unit: "Mt" })).to.throw("other gases");
    expect(() => run([...TABLE, ["Romania", 2023, -20]])).to.throw(/"Romania" in 2023.*land use/);
    expect(run([["Ireland", 2023, 35]], { unit: "Mt" }).worldEmissions.values[0][1]).to.equal(35);
  });

  it("refuses values per person, whatever their unit", async function () {
    const perPerson = makeFrame([{ country: "Peru", year: 2020, co2_per_capita: 1.5 }]);
    expect(() =>
      runCountries(perPerson, { columns: { total: "co2_per_capita" }, unit: "t" }),
    ).to.throw("not per person");

    const countries = toArray(withoutAggregates((await realEmissions(this)).rows));
    const table = (valueOf) => countries.map((row) => [row.country, row.year, valueOf(row)]);
    const unlabelled = table((row) => row[`${TOTAL}_per_capita`]);
    for (const unit of ["t", "kt", "Mt", "Gt"])
      expect(() => run(unlabelled, { unit }), unit).to.throw("not per person");
    const carbon = table((row) => row[TOTAL] && row[TOTAL] / 3.664);
    expect(() => run(carbon, { unit: "Mt" })).to.throw("not carbon");

    const smallFirst = table((row) => row[TOTAL])
      .filter(([, year]) => year === 2020)
      .sort((a, b) => a[2] - b[2]);
    for (const count of [100, 170, 190])
      expect(run(smallFirst.slice(0, count), { unit: "Mt" }).start.shape[0]).to.equal(count);
  });

  it("never scales the countries down to a pathway that lies below them", () => {
    const { worldEmissions } = run(scaled(1.15), { pathway: "ssp119" });
    expect(worldEmissions.column("remainder").min()).to.equal(0);
  });

  it("names the cause of bad input", () => {
    expect(() => run([...TABLE, ["USA", 2023, 1]])).to.throw(
      /more than one row for "USA" in 2023.*of America/,
    );
    expect(() => run([...TABLE, ["Peru", 2020.5, 1]])).to.throw('column "Year" must be a year');
    expect(() =>
      run([
        ["World", 2023, 38_000],
        ["Peru", 2023, null],
      ]),
    ).to.throw("no country with a value");
    expect(() => run(TABLE, { columns: {} })).to.throw("Name the column of CO2 totals");
    expect(() => run(TABLE, { columns: { total: "CO2" } })).to.throw('Did you mean "co2"');
    expect(() => run(TABLE, { unit: "tonnes" })).to.throw('but is "tonnes"');
    const wide = makeFrame([{ country: "China", 2023: 30_000 }]);
    expect(() => runCountries(wide, { columns: { total: "2023" } })).to.throw("no column of years");
    expect(() => runCountries(madeUp(["Japan", 2020, 0, 1]), { unit: "kt" })).to.throw(
      'Unknown option "unit"',
    );
  });

  it("passes the table's source on to the projection and its frames", () => {
    const frame = withSource(frameOf(TABLE), { credit: "Made up", synthetic: true });
    const result = runCountries(frame, { members, columns: { total: "co2" } });
    for (const value of [result, result.climate, result.seaLevel, result.limits, result.emissions])
      expect(sourceOf(value)).to.eql({
        credit: "climate-lab's model, with RCMIP 5.1.0; Made up",
        synthetic: true,
      });
  });

  it("runs the real file's frame as it runs its rows, and knows its unit", async function () {
    const { rows } = await realEmissions(this);
    const [ofFrame, ofRows] = [toFrame(rows), rows].map((data) => runCountries(data, { members }));
    expect(ofFrame.emissions.values).to.eql(ofRows.emissions.values);
    const inKilotonnes = toArray(rows).map((row) => [
      row.country,
      row.year,
      row[TOTAL] && row[TOTAL] * 1000,
    ]);
    for (const unit of [undefined, "t"])
      expect(() => run(inKilotonnes, { unit })).to.throw('It fits unit: "kt"');
  });
});

describe("summitGroupOf", () => {
  it("seats a country under any spelling", () => {
    expect(
      ["USA", "Czechia", "China", "India", "Russian Federation", "Korea, Rep."].map(summitGroupOf),
    ).to.eql([
      "United States",
      "European Union",
      "China",
      "India",
      "Other developed",
      "Other developing",
    ]);
    expect(() => summitGroupOf("Atlantis")).to.throw("Unknown country");
  });

  it("has a European Union that adds up to the real file's", async function () {
    const { rows } = await realEmissions(this);
    const { start } = runCountries(rows, { members });
    const union = start.values.filter(([name]) => summitGroupOf(name) === "European Union");
    const listed = toArray(rows).find(
      (row) => row.country === "European Union (27)" && row.year === 2020,
    );
    expect(union).to.have.length(27);
    expect(union.reduce((sum, row) => sum + row[2], 0)).to.be.closeTo(listed[TOTAL], 1);
  });
});
