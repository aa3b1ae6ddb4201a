// The countries here follow scripts, so that a mistake in a policy is not paid for again.
import { inspect } from "node:util";
import { assert, expect } from "chai";
import type { Policy, PolicyContext } from "climate-lab";
import { Simulator } from "../solution";

/** A starting rate, and then what it emits each year. The last one repeats. */
type Script = [rate: number, ...emissions: number[]];

class Scripted implements Policy {
  rate: number;
  readonly told: PolicyContext[] = [];

  constructor(private readonly script: Script) {
    this.rate = script[0];
  }

  emit({ year, temperature, neighborAverage }: PolicyContext): number {
    this.told.push({ year, temperature, neighborAverage });
    this.rate = this.script[Math.min(this.told.length, this.script.length - 1)];
    return this.rate;
  }
}

const NAMES = ["North", "Middle", "South"];

function wordsFor([rate, ...emissions]: Script, i: number): string {
  const policy =
    emissions.length === 0
      ? `always emits ${rate}`
      : `starts at rate ${rate}, and emits ${emissions.join(", then ")}`;
  return `addCountry("${NAMES[i]}", a policy that ${policy})`;
}

/** An `it` that gets a new world with a country for each script. */
function inWorld(
  what: string,
  scripts: Script[],
  test: (world: Simulator, policies: Scripted[]) => void,
): void {
  it([what, "new Simulator()", ...scripts.map(wordsFor)].join("\n"), () => {
    const world = new Simulator();
    const policies = scripts.map((script) => new Scripted(script));
    policies.forEach((policy, i) => world.addCountry(NAMES[i], policy));
    test(world, policies);
  });
}

/** Lets some years pass, and gives what `read` gives after each. */
function eachYear<Value>(world: Simulator, years: number, read: () => Value): Value[] {
  return Array.from({ length: years }, () => {
    world.advanceYear();
    return read();
  });
}

const rounded = (value: unknown): unknown =>
  typeof value === "number" ? Number(value.toFixed(6)) : value;

const reportOf = (world: Simulator): unknown =>
  world.report()?.map(({ name, temperature }) => ({ name, temperature: rounded(temperature) }));

const reportWith = (...temperatures: number[]): unknown =>
  temperatures.map((temperature, i) => ({ name: NAMES[i], temperature }));

function expectError(call: () => unknown, what: string): void {
  try {
    call();
  } catch {
    return;
  }
  assert.fail(`${what}: expected it to throw an error, but it did not`);
}

describe("Simulator", () => {
  inWorld("reports before the first year", [[1], [1], [1]], (world) => {
    expect(reportOf(world), "report()").to.eql(reportWith(30, 35, 40));
    const { year, bad, stopped } = world;
    expect(new Simulator().stopped, "stopped, in a world with no countries").to.equal(false);
    expect({ year, bad, stopped }, "the world").to.eql({ year: 0, bad: 150, stopped: false });
  });

  inWorld("adds up the emissions, and warms", [[4], [7.125]], (world) => {
    world.advanceYear();
    expect(world.bad, "bad, after one advanceYear()").to.equal(161.125);
    expect(reportOf(world), "report(), after one advanceYear()").to.eql(reportWith(32.225, 37.225));
  });

  inWorld("counts the years", [[1]], (world) => {
    const years = eachYear(world, 3, () => world.year);
    expect(years, "year, after each of 3 calls of advanceYear()").to.eql([1, 2, 3]);
  });

  inWorld("takes 1 ppm away first, to a floor of 150", [[0, 2.5, 0]], (world) => {
    const levels = eachYear(world, 5, () => world.bad);
    expect(levels, "bad, after each of 5 years").to.eql([152.5, 151.5, 150.5, 150, 150]);
  });

  inWorld(
    "tells each policy, once a year, the state before that year",
    [[4], [6]],
    (world, all) => {
      eachYear(world, 2, () => null);
      const told = all.map((policy) => policy.told.map(({ temperature }) => rounded(temperature)));
      expect(told[0], "the temperatures that North was told in 2 years").to.eql([30, 32]);
      expect(told[1], "the temperatures that Middle was told in 2 years").to.eql([35, 37]);
      const years = all[0].told.map(({ year }) => year);
      expect(years, "the years that North was told").to.eql([0, 1]);
    },
  );

  inWorld(
    "averages the neighbours' rates from before this year",
    [
      [2, 10],
      [5, 20],
      [6.125, 40],
    ],
    (world, all) => {
      eachYear(world, 2, () => null);
      const told = (year: number): unknown[] => all.map((one) => one.told[year]?.neighborAverage);
      expect(told(0), "each one's neighborAverage in the first year").to.eql([5, 4.0625, 5]);
      expect(told(1), "each one's neighborAverage in the second year").to.eql([20, 25, 20]);
    },
  );

  inWorld("counts a neighbour whose rate is 0", [[0], [0], [6]], (world, all) => {
    world.advanceYear();
    const told = all.map((one) => one.told[0]?.neighborAverage);
    expect(told, "each one's neighborAverage in the first year").to.eql([0, 3, 0]);
  });

  inWorld("has no average for a country on its own", [[4]], (world, [policy]) => {
    world.advanceYear();
    expect(policy.told[0]?.neighborAverage, "neighborAverage").to.equal(null);
  });

  inWorld("stops when any country reaches 100 degrees", [[0, 320, 6], [0]], (world) => {
    const stopped = eachYear(world, 2, () => world.stopped);
    expect(stopped, "stopped, with Middle at 99 degrees and then at 100").to.eql([false, true]);
  });

  inWorld("changes nothing once it has stopped", [[400]], (world, [policy]) => {
    eachYear(world, 3, () => null);
    const { year, bad } = world;
    expect({ year, bad }, "after 3 calls of advanceYear()").to.eql({ year: 1, bad: 550 });
    expect(policy.told.length, "the number of calls of emit").to.equal(1);
  });

  inWorld("keeps two worlds apart", [[10]], (world) => {
    world.advanceYear();
    const second = new Simulator();
    second.addCountry(NAMES[0], new Scripted([1]));
    expect(reportOf(second), "the report of a second, new world").to.eql(reportWith(30));
    expect(reportOf(world), "the report of the first, after a year").to.eql(reportWith(32));
  });

  inWorld("refuses a name or a policy object that is in use", [[1], [1]], (world, [policy]) => {
    expectError(() => world.addCountry("North", new Scripted([2])), 'adding "North" again');
    expectError(() => world.addCountry("South", policy), `adding "South" with North's policy`);
    expect(reportOf(world), "report(), afterwards").to.eql(reportWith(30, 35));
  });

  inWorld("throws if a policy emits something that is not a finite number", [[1]], (world) => {
    world.advanceYear();
    for (const amount of [NaN, Infinity]) {
      const broken = new Simulator();
      broken.addCountry(NAMES[0], new Scripted([1]));
      broken.addCountry(NAMES[1], new Scripted([1, amount]));
      const what = `advanceYear(), when a second country's emit gives ${inspect(amount)}`;
      expectError(() => broken.advanceYear(), what);
    }
  });
});
