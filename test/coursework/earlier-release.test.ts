/** assignments-0.2.0.zip holds the folders that version 0.2.0 handed out. Never adapt it to a change. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { unzipSync } from "fflate";
import { allPassed, checkFolder } from "../../dist/coursework/check-folder";
import { newFolder } from "../support/files";
import { classOf, gradeHere, solution, writeFiles } from "./submissions";

const unpacked = () =>
  writeFiles(newFolder(), unzipSync(readFileSync(join(__dirname, "assignments-0.2.0.zip"))));

/** The first columns of grades.csv for a right solution, as 0.2.0 wrote them. */
const ROWS = {
  regions: "ada,31,31,4,7,2,3,7,8",
  emissions: "ada,37,37,4,5,2,10,2,2,2,2,3,3,2",
  simulator: "ada,26,26,2,2,4,5,13",
};

describe("an assignment's folder from version 0.2.0", () => {
  for (const [name, row] of Object.entries(ROWS)) {
    it(`grades a right solution of ${name} as it did`, async () => {
      const ada = solution(`${name}-recursive`);
      const { rows } = await gradeHere(join(unpacked(), name), classOf({ ada }));
      expect(Object.values(rows[0]).join()).to.equal(`${row},ada,,,`);
    });
  }

  it("can still be checked by its student", async () => {
    const folder = writeFiles(join(unpacked(), "regions"), {
      "solution.ts": solution("regions-looping"),
    });
    const report = await checkFolder(folder);
    expect([report.marks.length, report.own.marks.length, allPassed(report)]).to.eql([31, 1, true]);
  });

  it("has a starter that today's assignment knows as untouched", async () => {
    const { rows } = await gradeHere(
      "emissions",
      writeFiles(newFolder(), {
        "ada/solution.ts": readFileSync(join(unpacked(), "emissions", "solution.ts")),
      }),
    );
    expect(rows[0].note).to.equal("solution.ts is the untouched starter.");
  });
});
