// Your own tests. `check` runs them, and lists the lines of solution.ts that they never reach.
import { expect } from "chai";
import { Baseline, NeighborAverage, Reducing, Simulator, TemperaturePanic } from "./solution";

describe("Baseline", () => {
  it("emits its rate", () => {
    const policy = new Baseline(3);
    // To compare arrays or objects, such as a report, write to.deep.equal.
    expect(policy.emit({ year: 0, temperature: 30, neighborAverage: null })).to.equal(3);
  });
});
