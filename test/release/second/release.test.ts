/** What version 0.2.0 promised. names.json is the exports that it added. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { climateLab } from "../../support/command";
import { faultsOf, importsOf } from "../../support/compile";
import { newFolder } from "../../support/files";
import { notebookOf, outputsOf } from "../../support/notebooks";
import names from "./names.json";

describe("the second release", () => {
  const cwd = newFolder();
  const run = (line) => climateLab(line.split(" "), { cwd });

  it("has a program that uses each of its names, and still compiles", () => {
    const path = join(__dirname, "program.test.ts");
    expect(faultsOf(path)).to.eql([]);
    expect(importsOf(path)).to.have.members(names);
  });

  it("had commands and flags for a class that all still work", () => {
    expect(run("assign regions class/ada").status).to.equal(0);
    expect(run("check class/ada --only area densest")).to.include({ status: 1, stderr: "" });
    const { status, stderr } = run(
      "grade regions class --out grades --timeout 5 --memory 600 --jobs 1",
    );
    expect(status, stderr).to.equal(0);
    expect(readFileSync(join(cwd, "grades", "grades.csv"), "utf8")).to.match(
      /^\W?student,score,max_score,.*\s+ada,0,/,
    );
    expect(existsSync(join(cwd, "grades", "ada", "results.json"))).to.equal(true);
  });

  it("had a command that clears outputs", () => {
    const notebook = JSON.parse(notebookOf("1"));
    notebook.cells[0].outputs = [{ output_type: "stream", name: "stdout", text: "1" }];
    const path = join(cwd, "notebooks", "mine.ipynb");
    mkdirSync(join(cwd, "notebooks"));
    for (const line of ["clear", "clear notebooks/mine.ipynb"]) {
      writeFileSync(path, JSON.stringify(notebook));
      expect([run(line).status, outputsOf(path)]).to.eql([0, []]);
    }
  });

  // test/browser/report.test.ts and test/workspace/run.test.ts see what these do.
  it("had flags for reports that are still taken", () => {
    expect(run("run nowhere.ipynb --out reports --pdf --timeout 5").stderr).to.match(
      /^climate-lab: nowhere.ipynb: no such file/,
    );
  });
});
