import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { unzipSync } from "fflate";
import { climateLab } from "../support/command";
import { newFolder, root } from "../support/files";
import { TINY_RIGHT, tinyAssignment, writeFiles } from "./submissions";

describe("a Gradescope autograder", () => {
  it("grades a submission with its own copy of the package", function () {
    if (process.platform === "win32") this.skip();
    const zip = join(newFolder(), "new", "autograder.zip");
    const assignment = tinyAssignment({ points: { half: 7 }, manual: { style: 5 } });
    expect(climateLab(["gradescope", assignment, "--out", zip]).stdout)
      .to.include("set the autograder's points to 10")
      .and.include("manual grading: style");

    const home = writeFiles(newFolder(), { "submission/work/Solution.ts": TINY_RIGHT });
    const source = writeFiles(join(home, "source"), unzipSync(readFileSync(zip)));
    execFileSync("bash", ["-n", join(source, "setup.sh")]);
    // In place of setup.sh, whose install is too slow for a test.
    symlinkSync(join(root, "node_modules"), join(source, "climate-lab", "node_modules"));
    copyFileSync(join(source, "run_autograder"), join(home, "run_autograder"));
    execFileSync("bash", [join(home, "run_autograder")]);

    const { score, tests } = JSON.parse(
      readFileSync(join(home, "results", "results.json"), "utf8"),
    );
    expect(score).to.equal(10);
    expect(tests.map(({ max_score, visibility }) => `${max_score} ${visibility}`)).to.eql([
      ...Array(3).fill("1 visible"),
      "7 after_published",
    ]);
  });
});
