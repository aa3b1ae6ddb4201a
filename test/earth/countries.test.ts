import { expect } from "chai";
import { Baseline, Pledge, Reducing, runCountries, TemperaturePanic } from "climate-lab";
import { madeUp, realEmissions } from "../support/rows";
import { coolToHot } from "./members";

const rows = madeUp(
  ["France", 2019, 0, 999],
  ["France", 2020, 0, 300],
  ["Spain", 2020, 0, 200],
  ["Portugal", 2019, 0, 50],
  ["Portugal", 2020],
  ["Japan", 2020, 0, 1000],
  ["World", 2020, 0, 9999],
);
const members = [coolToHot[5], coolToHot[495]];
const run = (options) => runCountries(rows, { members, ...options });
const ratesIn = ({ emissions }, year) =>
  Object.fromEntries(
    emissions.values.filter((row) => row[1] === year).map(([name, , rate]) => [name, rate]),
  );

describe("Pledge", () => {
  it("grows to its peak, then cuts", () => {
    const pledge = new Pledge(100, { peakYear: 2021, cutPercent: 50, growthPercent: 100 });
    expect([2021, 2022, 2023].map((year) => pledge.emit({ year }))).to.eql([200, 100, 50]);
    expect(() => new Pledge(1, { peakYear: 2030, cutPercent: 101 })).to.throw("cutPercent");
  });
});

describe("runCountries", () => {
  it("starts each country from its latest total, without aggregates", () => {
    expect(ratesIn(run(), 2100)).to.eql({ France: 300, Spain: 200, Portugal: 50, Japan: 1000 });
  });

  it("prefers a country's policy to its continent's, and that to the default", () => {
    const cutting = (step) => (rate) => new Reducing(rate, step);
    const result = run({
      default: cutting(1),
      continents: { Europe: cutting(2) },
      countries: { Spain: cutting(3) },
    });
    expect(ratesIn(result, 2021)).to.eql({ France: 298, Spain: 197, Portugal: 48, Japan: 999 });
  });

  it("shows a policy the year, the warming and its neighbours over land", () => {
    const first = {};
    const result = run({
      members: [members[0]],
      default: (rate, name) => ({ rate, emit: (context) => ((first[name] ??= context), rate) }),
    });
    const local = result.localWarming(2020, 2020).values.find(([name]) => name === "Spain");
    expect(first.Spain).to.eql({
      year: 2021,
      temperature: result.meanWarming(2020, 2020).p50,
      localTemperature: local[3],
      neighborAverage: 175,
    });
    expect([first.France.neighborAverage, first.Japan.neighborAverage]).to.eql([200, null]);
  });

  it("leaves fossil CO2 to the policies", () => {
    expect(() => run({ adjust: { co2: () => 0 } })).to.throw("the policies set fossil CO2");
  });

  it("gives each member its own policy state", () => {
    const plan = { default: (rate) => new TemperaturePanic(rate, 1.8, rate / 50) };
    const [cool, hot] = members.map(
      (member) => ratesIn(run({ ...plan, members: [member] }), 2070).Japan,
    );
    expect(hot).to.be.below(cool);
    expect(ratesIn(run(plan), 2070).Japan).to.be.closeTo((cool + hot) / 2, 1e-9);
  });

  it("finds when each limit is crossed", () => {
    const result = run({ members: [members[1]] });
    const crossing = (limit) => result.climate.values.find((row) => row[2] >= limit)[0];
    expect(result.limits.values).to.eql(
      [1.5, 2].map((limit) => [limit, 0, ...Array(3).fill(crossing(limit))]),
    );
    const stopped = run({
      members: [members[0]],
      default: () => new Baseline(0),
      pathway: "ssp119",
    });
    expect(stopped.limits.values[1]).to.eql([2, 1, NaN, NaN, NaN]);
  });

  it("names the cause of bad input", () => {
    expect(() => run({ countries: { Frnace: (rate) => new Baseline(rate) } })).to.throw(
      'Did you mean "France"',
    );
    expect(() => run({ continents: { Atlantis: (rate) => new Baseline(rate) } })).to.throw(
      'but is "Atlantis"',
    );
    expect(() => run({ pathway: "rcp85" })).to.throw('but is "rcp85"');
    expect(() => run({ default: new Baseline(1) })).to.throw("a function such as");
    expect(() =>
      run({ countries: { Japan: (rate) => ({ rate, emit: () => Infinity }) } }),
    ).to.throw(/"Japan".*2021.*Infinity/);
    expect(() => run({ default: () => new Baseline(-1e5) })).to.throw("CO2 to zero");
    const shared = new Baseline(1);
    expect(() => run({ default: () => shared })).to.throw("used before");
    expect(() => runCountries(null)).to.throw("no country");
    expect(() => runCountries(madeUp(["Japan", 2020]))).to.throw("in any year");
  });

  it("runs the real file's 193 countries, with a remainder that scales", async function () {
    const result = runCountries((await realEmissions(this)).rows, {
      members,
      default: (rate) => new Reducing(rate, rate / 20),
    });
    expect(result.emissions.column("country").nUnique()).to.equal(193);
    const [[year, countries, remainder], later] = [
      result.worldEmissions.values[0],
      result.worldEmissions.values[10],
    ];
    expect([year, Math.round(countries)]).to.eql([2020, 32_321]);
    expect(countries + remainder).to.be.closeTo(37_000, 1000);
    expect(later[2]).to.be.closeTo(remainder / 2, 1e-6);
  });
});
