import { expect } from "chai";
import { MISTAKES } from "./mistakes";
import { edited, gradeHere, solution, starter } from "./submissions";

const EXPORTS = {
  regions:
    "exampleRegionConditions area emissionsPerCapita emissionsPerSquareKm densest projectCondition",
  emissions:
    "parseRow readCsvLines listlen filterRows answer1 answer2 answer3 answer4 answer5 answer6 answer7",
  simulator: "Baseline Reducing TemperaturePanic NeighborAverage Simulator",
};

for (const [base, mistakes] of Object.entries(MISTAKES)) {
  const [name] = base.split("-");

  describe(`the ${name} assignment`, function () {
    this.timeout(600_000);
    let grades;

    before(async () => {
      const mistaken = Object.entries(mistakes).map(([mistake, [, from, to]]) => [
        mistake,
        edited(solution(base), from, to),
      ]);
      grades = await gradeHere(name, {
        looping: solution(`${name}-looping`),
        recursive: solution(`${name}-recursive`),
        starter: starter(name),
        library: 'export * from "climate-lab";',
        ...Object.fromEntries(mistaken),
      });
    });

    it("has a column for each function", () => {
      expect(Object.keys(grades.rows[0]).join(" ")).to.equal(
        `student score max_score ${EXPORTS[name]}`,
      );
    });

    it("gives full marks to both styles", () => {
      for (const student of ["looping", "recursive"]) {
        expect(grades.failed(student)).to.eql([]);
        expect(grades.row(student).score).to.equal(grades.row(student).max_score);
      }
    });

    it("gives the starter 0, though it compiles and loads", () => {
      expect(grades.row("starter").score).to.equal("0");
      for (const { output } of grades.failed("starter"))
        expect(output).to.include("is not written yet");
      expect(grades.results("starter")).not.to.have.property("output");
    });

    it("gives the library's own functions 0", () => {
      expect(grades.row("library").score).to.equal("0");
      for (const { output } of grades.failed("library"))
        expect(output).to.include('from "climate-lab", and so earns nothing');
    });

    for (const mistake of Object.keys(mistakes).filter((key) => key.endsWith(" input"))) {
      it(`says plainly that there is ${mistake}`, () => {
        expect(
          grades
            .failed(mistake)
            .map(({ output }) => output)
            .join(),
        ).to.include("You changed your input");
      });
    }

    for (const [mistake, [atFault, , , callers = []]] of Object.entries(mistakes)) {
      it(`takes points from ${atFault} for ${mistake}`, () => {
        expect(grades.losses(mistake).filter((loser) => !callers.includes(loser))).to.eql([
          atFault,
        ]);
      });
    }
  });
}
