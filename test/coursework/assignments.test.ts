import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { findInNotebooks } from "../../dist/coursework/notebook-work";
import { filesOf } from "../../dist/coursework/stage";
import { verdictOn } from "../../scripts/mutation/in-process";
import { root } from "../support/files";
import { MISTAKES } from "./mistakes";
import { edited, runChecksOn, solution, starter } from "./submissions";

const POINTS = {
  regions: {
    exampleRegionConditions: 4,
    area: 7,
    emissionsPerCapita: 2,
    emissionsPerSquareKm: 3,
    densest: 7,
    projectCondition: 8,
  },
  emissions: {
    ...{ parseRow: 4, readCsvLines: 5, listlen: 2, filterRows: 10 },
    ...{ answer1: 2, answer2: 2, answer3: 2, answer4: 2, answer5: 3, answer6: 3, answer7: 2 },
  },
  simulator: { Baseline: 2, Reducing: 2, TemperaturePanic: 4, NeighborAverage: 5, Simulator: 13 },
};

const RIGHT = readdirSync(join(__dirname, "solutions")).map((file) => file.replace(".ts", ""));

for (const [base, mistakes] of Object.entries(MISTAKES)) {
  const [name] = base.split("-");

  describe(`the ${name} assignment`, () => {
    it("has its points, of which the starter earns none", async () => {
      const { marks, advice, slips } = await runChecksOn(name, starter(name));
      const points = {};
      for (const mark of marks) points[mark.name] = (points[mark.name] ?? 0) + 1;
      expect(Object.entries(points)).to.eql(Object.entries(POINTS[name]));
      for (const { failure } of marks) expect(failure).to.include("is not written yet");
      expect([...advice, ...slips]).to.eql([]);
    });

    it("has a notebook that defines none of the tasks itself", () => {
      const files = filesOf(join(root, "assignments", name));
      expect(findInNotebooks(files, Object.keys(POINTS[name]))).to.equal(undefined);
    });

    for (const right of RIGHT.filter((file) => file.startsWith(name))) {
      it(`gives full marks to ${right}`, async () => {
        const { failed, advice } = await runChecksOn(name, solution(right));
        expect(failed).to.eql([]);
        if (/recursive|functional/.test(right)) expect(advice).to.eql([]);
      });
    }

    it("gives the library's own functions 0", async () => {
      const { marks } = await runChecksOn(name, 'export * from "climate-lab";');
      for (const { failure } of marks)
        expect(failure).to.include('from "climate-lab", and so earns nothing');
    });

    for (const [mistake, [atFault, from, to, callers = []]] of Object.entries(mistakes)) {
      it(`takes points from ${atFault} for ${mistake}`, () => {
        const { lost } = verdictOn(edited(solution(base), from, to), name);
        const losers = [...new Set(lost.map(({ name }) => name))];
        expect(losers.filter((loser) => !callers.includes(loser))).to.eql([atFault]);
        if (mistake.endsWith(" input"))
          expect(lost.map(({ failure }) => failure).join()).to.include("You changed your input");
      });
    }
  });
}

describe("the checks", () => {
  it("give advice on each rule that an edition leaves open", async () => {
    const { advice } = await runChecksOn("regions", solution("regions-edition-2025"));
    expect(advice.map(({ name, title }) => `${name} ${title}`)).to.eql([
      "exampleRegionConditions has the cities first, then the ocean, and then Cal Poly",
      "area takes longitudes from 0 to 360 too",
      "emissionsPerSquareKm throws if there is no area",
      "densest takes the first on a tie",
      "densest throws if there are no regions",
      "densest throws if a region has no area",
      "projectCondition keeps the emissions where nobody lives",
    ]);
  });

  it("show the value of a column that a solution read by mistake", async () => {
    const wrong = edited(solution("emissions-recursive"), "1990, HEAT);", "1990, ENERGY);");
    const { failed } = await runChecksOn("emissions", wrong);
    expect(failed[0].input).to.match(/1 in each row for .*\benergy_co2_emissions,/);
  });
});
