/** On synthetic data. test/browser/lab.test.ts runs them on whatever loadEmissions finds. */
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { climateLab } from "../support/command";
import { newFile, newFolder, root, syntheticFile } from "../support/files";
import { startKernel, useKernel } from "../support/kernel";
import { chartsIn, notebookOf, NOTEBOOKS, readNotebook } from "../support/notebooks";

const codeOf = (name) =>
  readNotebook(join(root, "notebooks", name))
    .cells.filter((cell) => cell.cell_type === "code")
    .map((cell) => cell.source.join(""));

/** Displays and widgets get new ids on each run, and the earlier widgets are closed. */
const withoutIds = (messages) =>
  JSON.stringify(messages.filter(({ type }) => type !== "comm_close"))
    .replace(/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g, "id")
    .replace(/"execution_count":\d+/g, "");

describe("the notebooks", function () {
  this.timeout(600_000);
  const data = newFolder();
  const shown = {};
  copyFileSync(syntheticFile, join(data, "some-ghg-emissions.csv"));
  // One for all, which is quicker. In JupyterLab's test each notebook has its own.
  const kernel = useKernel(join(root, "notebooks"), { CLIMATE_LAB_DATA: data });

  for (const name of NOTEBOOKS) {
    it(`${name} gives the same from each cell when they are run again, from last to first`, async () => {
      const again = async ([code, first]) => {
        if (code.includes("milliseconds(")) return;
        expect(withoutIds(await kernel.ask("execute", code)), code).to.equal(withoutIds(first));
      };
      const results = [];
      for (const code of codeOf(name)) {
        const messages = await kernel.ask("execute", code);
        expect(JSON.stringify(messages), code).not.to.match(/"type":"error"|climate-lab-error/);
        results.push([code, messages]);
      }
      for (const result of results.toReversed()) await again(result);
      shown[name] = results.flatMap(([, messages]) => messages);
    });
  }

  it("say that the data is synthetic in a banner, and on every answer, table and chart", () => {
    const messages = shown[NOTEBOOKS[0]];
    const texts = messages.map(({ data }) => data?.["text/html"] ?? "");
    expect(texts[0]).to.match(/running on synthetic data[^]*some-ghg-emissions.csv/);
    const results = texts.filter((html) =>
      /^<div class="climate-lab-(answer|table|chart) /.test(html),
    );
    expect(results).to.have.length.above(20);
    for (const html of results) expect(html).to.match(/synthetic/i);
    expect(JSON.stringify(chartsIn(shown["07-summit.ipynb"])[0])).to.include("synthetic");
  });
});

describe("stock tslab", () => {
  it("shows the library's tables, charts and controls' first output", async () => {
    const home = newFolder();
    mkdirSync(join(home, "kernels", "tslab"), { recursive: true });
    const tslab = require.resolve("tslab/bin/tslab");
    const argv = [process.execPath, tslab, "kernel", "--config-path", "{connection_file}"];
    writeFileSync(join(home, "kernels", "tslab", "kernel.json"), JSON.stringify({ argv }));
    const kernel = startKernel(join(root, "notebooks"), { JUPYTER_PATH: home });
    try {
      const code = `import { interact, lineChart, makeFrame, show } from "climate-lab";
        const frame = makeFrame([{ x: 1, y: 2 }]);
        show(frame);
        interact({ n: true }, () => lineChart(frame, { x: "x", y: "y", title: "Mine" }));`;
      const texts = (await kernel.ask("execute", code)).map(({ data }) => data?.["text/plain"]);
      expect(texts).to.eql(["x  y\n1  2\n1 row × 2 columns", "n = true", "Chart: Mine"]);
    } finally {
      await kernel.stop();
    }
  });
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
