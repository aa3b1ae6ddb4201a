import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { climateLab } from "../support/command";
import { newFile, newFolder, root, syntheticFile } from "../support/files";
import { startKernel } from "../support/kernel";
import { notebookOf, NOTEBOOKS, outputsOf, readNotebook } from "../support/notebooks";

const pathOf = (name) => join(root, "notebooks", name);
const codeOf = (name) =>
  readNotebook(pathOf(name))
    .cells.filter((cell) => cell.cell_type === "code")
    .map((cell) => cell.source.join(""));

describe("the notebooks", function () {
  this.timeout(600_000);

  it("are five", () => expect(NOTEBOOKS).to.have.length(5));

  it("run on synthetic data, say so on every answer and chart, and stay untouched", () => {
    const [out, data] = [newFolder(), newFolder()];
    copyFileSync(syntheticFile, join(data, "some-ghg-emissions.csv"));
    const contents = () => NOTEBOOKS.map((name) => readFileSync(pathOf(name), "utf8"));
    const before = contents();
    const { status, stderr } = climateLab(["run", "--out", out, ...NOTEBOOKS.map(pathOf)], {
      cwd: root,
      env: { CLIMATE_LAB_DATA: data },
    });
    expect(status, stderr).to.equal(0);
    expect(contents()).to.eql(before);

    const [banner, ...rest] = outputsOf(join(out, NOTEBOOKS[0])).map(({ data }) =>
      [data["text/html"]].flat().join(""),
    );
    expect(banner).to.match(/running on synthetic data[^]*some-ghg-emissions.csv/);
    const results = rest.filter((html) => !html.includes("climate-lab-table"));
    expect(results).to.have.length.above(20);
    for (const html of results) expect(html).to.include("synthetic");
  });

  for (const name of NOTEBOOKS) {
    it(`${name} gives the same from each cell twice, and again at the end`, async () => {
      const kernel = startKernel(join(root, "notebooks"));
      const run = async (code) => JSON.stringify(await kernel.ask("execute", code));
      try {
        const results = new Map();
        for (const code of codeOf(name)) {
          results.set(code, await run(code));
          expect(results.get(code), code).not.to.include('"type":"error"');
          if (!code.includes("performance.now"))
            expect(await run(code), code).to.equal(results.get(code));
        }
        for (const [code, result] of [...results].slice(1).reverse()) {
          if (!code.includes("performance.now")) expect(await run(code), code).to.equal(result);
        }
      } finally {
        await kernel.stop();
      }
    });

    it(`${name} runs on stock tslab`, async () => {
      const home = newFolder();
      mkdirSync(join(home, "kernels", "tslab"), { recursive: true });
      const argv = [
        process.execPath,
        require.resolve("tslab/bin/tslab"),
        "kernel",
        "--config-path",
        "{connection_file}",
      ];
      writeFileSync(join(home, "kernels", "tslab", "kernel.json"), JSON.stringify({ argv }));
      const kernel = startKernel(join(root, "notebooks"), { JUPYTER_PATH: home });
      const messages = [];
      try {
        for (const code of codeOf(name)) messages.push(...(await kernel.ask("execute", code)));
      } finally {
        await kernel.stop();
      }
      expect(messages.filter(({ type }) => type !== "display_data")).to.eql([]);
      expect(messages).to.have.length.above(5);
    });
  }
});

describe("climate-lab run", () => {
  it("names the cell that failed, and still runs the next notebook", () => {
    const [bad, good, out] = [
      newFile(notebookOf("1", 'throw new Error("boom")'), "bad.ipynb"),
      newFile(notebookOf("2"), "good.ipynb"),
      newFolder(),
    ];
    const { status, stderr } = climateLab(["run", bad, good, "--out", out], { cwd: root });
    expect(status).to.equal(1);
    expect(stderr)
      .to.match(/bad.ipynb: cell 2 [^]*Error: boom/)
      .and.not.include("Traceback");
    expect(["bad.html", "good.html"].map((name) => existsSync(join(out, name)))).to.eql([
      true,
      true,
    ]);
  });

  it("never writes over a source, and refuses what is no notebook", () => {
    const path = newFile("{ not json", "a.ipynb");
    expect(climateLab(["run", path, "--out", join(path, "..")], { cwd: root }).stderr).to.include(
      "is the input",
    );
    expect(climateLab(["run", path, "--out", newFolder()], { cwd: root }).stderr)
      .to.include("is not a valid notebook")
      .and.not.include("Traceback");
  });
});
