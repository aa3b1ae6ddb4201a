import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, normalize } from "node:path";
import { expect } from "chai";
import { reportNames } from "../../dist/workspace/report-names";
import { climateLab } from "../support/command";
import { newFolder, root } from "../support/files";
import { notebookOf, outputsOf } from "../support/notebooks";

describe("climate-lab run, on a class's notebooks", () => {
  it("tells notebooks of one name apart by their folders", () => {
    const paths = ["a/w1/x.ipynb", "a/w10/X.ipynb", "a/x.ipynb", "a/w1/y.ipynb"];
    expect(reportNames(paths)).to.eql(["w1/x", "w10/X", "x", "y"].map(normalize));
  });

  it("stops an endless cell and goes on, and says once that there is no browser", () => {
    const [folder, out] = [newFolder(), newFolder()];
    const chart = 'import { figure } from "climate-lab"; figure([{ y: [1, 2] }])';
    const work = { ada: notebookOf(chart, "for (;;);", "3"), ben: notebookOf(chart) };
    const paths = Object.entries(work).map(([name, text]) => {
      mkdirSync(join(folder, name));
      writeFileSync(join(folder, name, "essay.ipynb"), text);
      return join(folder, name, "essay.ipynb");
    });
    const { status, stderr } = climateLab(["run", ...paths, "--out", out, "--timeout", "7.5"], {
      cwd: root,
      env: { CLIMATE_LAB_CHROMIUM: join(folder, "none") },
    });

    expect(status).to.equal(1);
    expect(stderr)
      .to.match(/ada.essay.ipynb: cell 2 [^]*time limit of 7.5 s[^]*1 of 2 notebooks failed/)
      .and.not.include("Traceback");
    expect(stderr.match(/Chrome, Edge or Chromium/g)).to.have.length(1);
    const kindsOf = (name) =>
      outputsOf(join(out, name, "essay.ipynb")).map((output) => output.ename ?? "chart");
    expect([kindsOf("ada"), kindsOf("ben")]).to.eql([["chart", "TimeoutError"], ["chart"]]);
    expect(readFileSync(join(out, "ben", "essay.html"), "utf8")).to.include("climate-lab-chart");
  });

  it("refuses a time limit that is no number of seconds", () => {
    for (const limit of ["0", "5m"])
      expect(climateLab(["run", "--timeout", limit]).stderr).to.include("--timeout must be");
  });
});
