import { expect } from "chai";
import { chooseWork } from "../../dist/coursework/hand-ins/choose-work";
import { listClass } from "../../dist/coursework/hand-ins/class-list";
import { filesHandedIn } from "../../dist/coursework/hand-ins/handed-files";
import { newFile, newFolder } from "../support/files";
import { canvasName, canvasZip, CLASS, moodleZip } from "./made-up-class";
import { gradeHere, starter } from "./submissions";

describe("a class from Moodle", () => {
  let grades;

  before(async () => {
    grades = await gradeHere("regions", newFile(moodleZip(), "submissions.zip"));
  });

  it("has a row for everyone, out of the same total", () => {
    expect(grades.rows.map((row) => row.max_score)).to.eql(Object.keys(CLASS).map(() => "31"));
    expect(Object.keys(grades.rows[0]).join(" ")).to.equal(
      "student score max_score exampleRegionConditions area emissionsPerCapita emissionsPerSquareKm densest projectCondition name id late note",
    );
    expect(grades.warnings).to.eql([]);
  });

  Object.entries(CLASS).forEach(([name, [, score, note = /^$/]], i) => {
    it(`gives ${score} to ${name}`, () => {
      const row = grades.rows.find(({ id }) => id === `${101 + i}`);
      // A spreadsheet must not run a name.
      expect(row.name).to.equal(name.replace(/^=/, "'="));
      expect(row.note).to.match(note);
      expect(row.score).to.equal(`${score}`);
      expect(grades.feedback(`${name}_${row.id}`))
        .to.include(`<b>${score} of 31</b>`)
        .and.not.include("<script");
    });
  });
});

describe("the same class from Canvas", () => {
  const regions = { code: starter("regions"), names: ["area", "densest", "projectCondition"] };
  const studentsIn = (zip) =>
    listClass(newFile(zip, "submissions.zip"), newFolder()).handIns.sort((a, b) => a.id - b.id);

  function workOf({ uploads }) {
    const work = chooseWork(filesHandedIn(uploads).files, regions);
    const solution = work?.files.find(({ path }) => path === "solution.ts");
    return [work?.graded, work?.passedOver, solution?.read().toString("latin1")];
  }

  it("has the same students, and tells who was late", () => {
    expect(studentsIn(canvasZip()).map(({ name, id, late }) => [name, id, late])).to.eql(
      Object.keys(CLASS).map((name, i) => [canvasName(name), `${101 + i}`, i === 0]),
    );
  });

  it("has the same work to grade", () => {
    expect(studentsIn(canvasZip()).map(workOf)).to.eql(studentsIn(moodleZip()).map(workOf));
  });
});
