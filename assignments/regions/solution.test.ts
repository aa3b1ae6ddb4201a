// Your own tests. `check` runs them, and lists the lines of solution.ts that they never reach.
import { expect } from "chai";
import { globeRect, region, regionCondition } from "climate-lab";
import { area, densest, emissionsPerCapita, emissionsPerSquareKm } from "./solution";
import { exampleRegionConditions, projectCondition } from "./solution";

describe("emissionsPerCapita", () => {
  it("shares a village's emissions among its people", () => {
    const village = region(globeRect(46, 47, 8, 9), "Village", "mountains");
    // Fractions are seldom exact, so closeTo takes the expected value and a margin.
    expect(emissionsPerCapita(regionCondition(village, 2025, 200, 900))).to.be.closeTo(4.5, 0.001);
  });
});
