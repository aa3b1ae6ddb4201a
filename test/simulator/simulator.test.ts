import { expect } from "chai";
import {
  Baseline,
  NeighborAverage,
  Reducing,
  runScenario,
  Simulator,
  sweep,
  TemperaturePanic,
} from "climate-lab";
import fc from "fast-check";

function worldOf(policies, options = {}) {
  const world = new Simulator(options);
  policies.forEach((policy, i) => world.addCountry(`Country ${i}`, policy));
  return world;
}
const context = (temperature, neighborAverage = null) => ({
  year: 0,
  temperature,
  neighborAverage,
});

describe("Simulator", () => {
  it("reports before the first year", () => {
    expect(
      worldOf([0, 0, 0].map((rate) => new Baseline(rate)))
        .report()
        .map(({ temperature }) => temperature),
    ).to.eql([30, 35, 40]);
  });

  it("gives the worked three years", () => {
    const policies = [new Baseline(2), new NeighborAverage(4, 1), new Reducing(6, 2)];
    const world = worldOf(policies);
    const years = [1, 2, 3].map(() => {
      world.advanceYear();
      return [...policies.map(({ rate }) => rate), world.bad];
    });
    expect(years).to.eql([
      [2, 5, 4, 161],
      [2, 4, 2, 168],
      [2, 3, 0, 172],
    ]);
  });

  it("stops in year 39 at 502 ppm, and then changes nothing", () => {
    const policy = new Baseline(10);
    const world = worldOf([policy]);
    while (!world.stopped) world.advanceYear();
    policy.emit = () => expect.fail("emit was called after the stop");
    world.advanceYear();
    expect([world.year, world.bad]).to.eql([39, 502]);
  });

  it("stops at exactly the limit", () => {
    expect([499, 500].map((bad) => worldOf([new Baseline(0)], { bad }).stopped)).to.eql([
      false,
      true,
    ]);
  });

  it("lets an empty world decay to the floor of 150", () => {
    const world = worldOf([], { bad: 151.5 });
    const levels = [1, 2, 3].map(() => (world.advanceYear(), world.bad));
    expect([levels, world.year, world.report(), world.stopped]).to.eql([
      [150.5, 150, 150],
      3,
      [],
      false,
    ]);
  });

  it("shows every policy the state from before the year, with one neighbour at the ends", () => {
    const seen = [];
    const spy = (rate) => ({
      rate,
      emit(given) {
        seen.push(given);
        return (this.rate = 100);
      },
    });
    worldOf([spy(1), spy(2), spy(5)], { year: 7, bad: 200 }).advanceYear();
    expect(seen).to.eql(
      [
        [40, 2],
        [45, 3],
        [50, 2],
      ].map(([temperature, neighborAverage]) => ({
        year: 7,
        temperature,
        localTemperature: temperature,
        neighborAverage,
      })),
    );
  });

  it("refuses a repeated name, a shared policy and an emission that is not finite", () => {
    const policy = new Baseline(1);
    expect(() => worldOf([policy]).addCountry("Country 0", new Baseline(1))).to.throw(
      "already a country",
    );
    expect(() => worldOf([policy, policy])).to.throw("Each country needs its own");
    expect(() => worldOf([{}])).to.throw("an emit method");
    const world = worldOf([{ rate: 1, emit: () => NaN }]);
    expect(() => world.advanceYear()).to.throw(/"Country 0".*NaN/);
    expect([world.year, world.bad]).to.eql([0, 150]);
  });
});

describe("policies", () => {
  it("stop at a floor of 0", () => {
    expect(
      [new Reducing(1, 3), new TemperaturePanic(1, 0, 3), new NeighborAverage(1, 3)].map((policy) =>
        policy.emit(context(50, 0)),
      ),
    ).to.eql([0, 0, 0]);
  });

  it("panic strictly above the threshold, and stay so", () => {
    const policy = new TemperaturePanic(6, 40, 2);
    expect([39, 40, 40.1, 10].map((temperature) => policy.emit(context(temperature)))).to.eql([
      6, 6, 4, 2,
    ]);
  });

  it("follow neighbours down, go up on a tie, and hold with none", () => {
    expect(
      [3, 4, 5, null].map((average) => new NeighborAverage(4, 1).emit(context(30, average))),
    ).to.eql([3, 5, 5, 4]);
  });

  it("refuse a negative step", () => {
    expect(() => new Reducing(1, -1)).to.throw("step must be a finite number, 0 or more");
  });
});

describe("runScenario", () => {
  const solo = (policy) => [{ name: "Solo", policy }];

  it("lists an emission under the year after the one that its policy was told", () => {
    const policy = () => ({ rate: 0, emit: ({ year }) => year });
    const { states } = runScenario([{ name: "A", policy }], 2, { year: 7 });
    expect(states.map(({ year, emissions }) => [year, emissions])).to.eql([
      [7, null],
      [8, [7]],
      [9, [8]],
    ]);
  });

  it("gives the history and the year of catastrophe", () => {
    const run = runScenario(
      solo(() => new Baseline(10)),
      100,
    );
    expect(run.catastropheYear).to.equal(39);
    expect(run.history.columns).to.eql(["year", "bad", "country", "emissions", "temperature"]);
    expect(run.history.values.slice(0, 2)).to.eql([
      [0, 150, "Solo", NaN, 30],
      [1, 160, "Solo", 10, 32],
    ]);
    expect(
      runScenario(
        solo(() => new Baseline(10)),
        38,
      ).catastropheYear,
    ).to.equal(null);
  });

  it("gives the same run every time", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(9), fc.nat(3)), { maxLength: 5 }), (countries) => {
        const scenario = countries.map(([rate, step], i) => ({
          name: `C${i}`,
          policy: () =>
            i % 2 ? new NeighborAverage(rate, step) : new TemperaturePanic(rate, 45, step),
        }));
        expect(runScenario(scenario, 30).states).to.eql(runScenario(scenario, 30).states);
      }),
    );
  });

  it("refuses a policy that a rerun would find used", () => {
    const policy = new Reducing(6, 2);
    expect(() => runScenario(solo(policy), 1)).to.throw("a function such as");
    runScenario(
      solo(() => policy),
      1,
    );
    expect(() =>
      runScenario(
        solo(() => policy),
        1,
      ),
    ).to.throw("has been used before");
  });

  it("sweeps two parameters", () => {
    const frame = sweep({ rate: [0, 10], years: [50] }, ({ rate, years }) =>
      runScenario(
        solo(() => new Baseline(rate)),
        years,
      ),
    );
    expect(frame.values).to.eql([
      [0, 50, 30, NaN],
      [10, 50, 100.4, 39],
    ]);
    expect(() => sweep({ rate: [1] }, () => null)).to.throw("two arrays");
    expect(() => sweep({ a: [1], b: [1] }, () => null)).to.throw("the result of runScenario");
  });
});
