import { expect } from "chai";
import {
  Baseline,
  calibratedMembers,
  NeighborAverage,
  Pledge,
  Reducing,
  runCountries,
  runEnsemble,
  TemperaturePanic,
} from "climate-lab";
import fc from "fast-check";
import { quantile } from "simple-statistics";
import { scenarioOf } from "../../src/earth/scenario";
import { spreadColumns } from "../../src/earth/spread";
import { madeUp } from "../support/rows";
import { caughtWarnings } from "./warnings";
import { coolToHot } from "./members";

/** A chain of neighbours, and an island. */
const NAMES = ["Portugal", "Spain", "France", "Germany", "Japan"];
const rows = madeUp(...NAMES.map((name, i) => [name, 2020, 0, 100 * (i + 1)]));
/** The first ones are alike, so their emissions cannot give away that a policy reads the temperature. */
const members = [0, 0, 250, 490].map((i) => coolToHot[i]);
const policy = (rate, decide) => ({ rate, emit: (context) => (rate = decide(context, rate)) });

/** Each kind makes a policy from its starting rate, a year, and an object that the countries share. */
const KINDS = {
  steady: (rate) => new Baseline(rate),
  reducing: (rate) => new Reducing(rate, rate / 50),
  pledge: (rate, peakYear, club) => (club.leader = new Pledge(rate, { peakYear, cutPercent: 3 })),
  panic: (rate, _, club) => (club.leader = new TemperaturePanic(rate, 1.7, rate / 30)),
  neighbourly: (rate) => new NeighborAverage(rate, rate / 20),
  copying: (rate) => policy(rate, ({ neighborAverage }, last) => neighborAverage ?? last),
  readingLocal: (rate) => policy(rate, ({ localTemperature }) => rate / localTemperature),
  patched: (rate) =>
    Object.assign(new Baseline(rate), { emit: ({ temperature }) => rate / temperature }),
  // Only the hottest members get there, and the first ones do not.
  raisingAlarm: (rate, _, club) =>
    policy(rate, ({ temperature }, last) => ((club.alarm = temperature > 2.8), last)),
  heedingAlarm: (rate, _, club) => policy(rate, (_, last) => (club.alarm ? last / 2 : last)),
  following: (rate, _, club) => policy(rate, (_, last) => club.leader?.rate ?? last),
  subclass: (rate) =>
    new (class extends Baseline {
      emit({ temperature }) {
        return temperature > 2.8 ? 0 : rate;
      }
    })(rate),
};

function expectSame(fast, plain) {
  expect(fast.climate.values).to.eql(plain.climate.values);
  const [ours, theirs] = [fast, plain].map((run) => run.emissions.column("emissions").values);
  expect(Math.max(...ours.map((rate, i) => Math.abs(rate - theirs[i])))).to.be.below(1e-9);
}

function policiesMade(maker, options = {}) {
  let made = 0;
  runCountries(rows, { ...options, countries: { Japan: (rate) => maker(rate, made++) } });
  return made;
}

describe("the shortcuts of runCountries", () => {
  const warnings = caughtWarnings();

  it("give what running every policy for every member gives", () => {
    const choice = fc.tuple(
      fc.constantFrom(...Object.keys(KINDS)),
      fc.integer({ min: 2025, max: 2100 }),
    );
    const plans = fc.dictionary(fc.constantFrom(...NAMES), choice, { minKeys: 1 });
    fc.assert(
      fc.property(plans, (plan) => {
        const run = (eachMember) => {
          const club = {};
          const maker =
            ([kind, year]) =>
            (rate) => ((club.alarm = false), KINDS[kind](rate, year, club));
          const countries = Object.fromEntries(
            Object.entries(plan).map(([name, one]) => [name, maker(one)]),
          );
          return runCountries(rows, { members, countries, eachMember });
        };
        expectSame(run(false), run(true));
      }),
      { seed: 15, numRuns: 100 },
    );
  });

  it("give each member the climate that runEnsemble makes of the world's emissions", () => {
    const adjust = {
      landUse: (year, amount) => (year > 2030 ? -5000 : amount),
      ch4: (_, mt) => mt * 0.9,
    };
    const run = runCountries(rows, { default: KINDS.reducing, adjust });
    expect(run.worldEmissions.column("land_use").iat(20)).to.equal(-5000);
    const { drivers } = scenarioOf("ssp245", adjust);
    drivers.emissions.set(
      run.worldEmissions.column("total").values.map((mt) => mt / 1000),
      2020 - 1750,
    );
    const co2 = runEnsemble(calibratedMembers(), drivers).map((one) => one.co2.at(-1));
    expect(run.climate.column("co2_p50").iat(250)).to.be.closeTo(quantile(co2, 0.5), 1e-9);
  });

  it("are taken only if every policy is a built-in one that ignores the climate", () => {
    for (const kind of ["steady", "reducing", "neighbourly", "pledge"])
      expect(
        policiesMade((rate) => KINDS[kind](rate, 2030, {})),
        kind,
      ).to.equal(20);
    expect(policiesMade(KINDS.steady, { eachMember: true })).to.equal(500);
    expect(policiesMade(KINDS.copying)).to.equal(500);
    expect(policiesMade((rate) => new (class extends Baseline {})(rate))).to.equal(500);
    expect(() => policiesMade(() => undefined)).to.throw('The policy of "Japan"');
  });

  it("are not taken if built-in policies differ between members", () => {
    const late = (made) => (rate) => new Reducing(rate, made++ === 17 ? rate : 0);
    const many = calibratedMembers().slice(0, 25);
    const run = (eachMember) =>
      runCountries(rows, { members: many, countries: { Japan: late(0) }, eachMember });
    expectSame(run(false), run(true));
    expect(run(false).emissions.values.at(-1)).to.eql(["Japan", 2100, (500 * 24) / 25]);
  });

  it("leave Math.random alone", () => {
    const seen = new Set();
    policiesMade((rate) => policy(rate, () => (seen.add(Math.random), rate)), { members });
    expect([...seen]).to.eql([Math.random]);
  });

  it("warn of a shared budget that is not reset, and of nothing else", () => {
    const members = calibratedMembers().slice(0, 10);
    let spent = 0;
    const spending = (rate) => policy(rate, () => (spent >= 15_000 ? 0 : ((spent += rate), rate)));
    runCountries(rows, { members, default: spending });
    expect(warnings).to.have.length(1);
    expect(warnings.pop()).to.match(/may be wrong[^]*spent = 0[^]*eachMember: true/);

    // The countries emit 1,500 a year, so the budget lasts from 2021 to 2030.
    const reset = runCountries(rows, { members, default: (rate) => ((spent = 0), spending(rate)) });
    expect(reset.worldEmissions.column("countries").values.slice(10, 12)).to.eql([1500, 0]);
    spent = 0;
    runCountries(rows, { members, default: spending, eachMember: true });
    runCountries(rows, { members, default: KINDS.subclass });
    runCountries(rows, { members, default: (rate) => new Baseline(rate * Math.random()) });
    expect(warnings).to.eql([]);
  });

  it("reuse the past only where it is the same", () => {
    const earlier = madeUp(["Japan", 2010, 0, 1000]);
    const runs = [
      [rows, { default: KINDS.reducing }],
      [rows, {}],
      [rows, { adjust: { so2: (year, amount) => (year === 2020 ? 0 : amount) } }],
      [rows, { pathway: "ssp585" }],
      [earlier, { pathway: "ssp585" }],
    ];
    const kept = runs.map(([data, options]) => runCountries(data, options));
    runs.forEach(([data, options], i) =>
      expectSame(kept[i], runCountries(data, { ...options, members: [...calibratedMembers()] })),
    );
  });

  it("find the percentiles that sorting finds", () => {
    const percents = [0, 5, 17, 50, 83, 95, 100];
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, size: "+1" }),
        (values) => {
          const sorted = values.toSorted((a, b) => a - b);
          const columns = spreadColumns(
            "x",
            values.map((value) => Float64Array.of(value)),
            percents,
          );
          for (const percent of percents) {
            const position = (percent * (values.length - 1)) / 100;
            const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
            expect(columns[`x_p${percent}`][0]).to.be.closeTo(
              below + (above - below) * (position % 1),
              1e-9,
            );
          }
        },
      ),
      { seed: 15, numRuns: 300 },
    );
  });
});
