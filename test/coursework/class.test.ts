import { expect } from "chai";
import { newFile } from "../support/files";
import { canvasName, canvasZip, CLASS, moodleZip } from "./made-up-class";
import { gradeHere } from "./submissions";

const SYSTEMS = {
  Canvas: { zip: canvasZip, nameOf: canvasName, late: ["101"] },
  Moodle: { zip: moodleZip, nameOf: (name) => name, late: [] },
};

for (const [system, { zip, nameOf, late }] of Object.entries(SYSTEMS)) {
  describe(`a class from ${system}`, () => {
    let grades;

    before(async () => {
      grades = await gradeHere("regions", newFile(zip(), "submissions.zip"));
    });

    it("has a row for everyone, out of the same total", () => {
      expect(grades.rows.map((row) => row.max_score)).to.eql(Object.keys(CLASS).map(() => "31"));
      expect(Object.keys(grades.rows[0]).join(" ")).to.equal(
        "student score max_score exampleRegionConditions area emissionsPerCapita emissionsPerSquareKm densest projectCondition name id late note",
      );
      expect(grades.rows.filter((row) => row.late).map((row) => row.id)).to.eql(late);
      expect(grades.warnings).to.eql([]);
    });

    Object.entries(CLASS).forEach(([name, [, score, note = /^$/]], i) => {
      it(`gives ${score} to ${name}`, () => {
        const row = grades.rows.find(({ id }) => id === `${101 + i}`);
        // A spreadsheet must not run a name.
        expect(row.name).to.equal(nameOf(name).replace(/^=/, "'="));
        expect(row.note).to.match(note);
        expect(row.score).to.equal(`${score}`);
        expect(grades.feedback(`${nameOf(name)}_${row.id}`))
          .to.include(`<b>${score} of 31</b>`)
          .and.not.include("<script");
      });
    });
  });
}
