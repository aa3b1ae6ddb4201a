import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { newFolder, root } from "../support/files";
import { startKernel, useKernel } from "../support/kernel";

describe("the kernel", () => {
  const { ask, run, last, valueOf } = useKernel();

  before(async () => {
    expect(
      await run(`import { filterRows, fromArray, listlen, parseRow, toFrame, lineChart, runEnsemble } from "climate-lab";
      const row = parseRow(["Atlantis", "1990", "", "", "1", "2", "3", "4"]);
      const rows = fromArray([row]);`),
    ).to.eql([]);
  });

  it("shows a last value as a table or a chart", async () => {
    for (const code of ["rows", "toFrame(rows)", 'toFrame(rows).column("country")']) {
      expect((await last(code)).data["text/html"]).to.match(/<table.*Atlantis/);
    }
    const chart = await last('lineChart(toFrame(rows), { x: "year", y: "energy_co2_emissions" })');
    expect(chart.type).to.equal("display_data");
    expect(chart.data).to.include.keys("application/vnd.plotly.v1+json", "text/html");
    expect(await valueOf('filterRows(rows, "year", "equal", 1)')).to.equal("null");
    expect(await run("const quiet = 1;")).to.eql([]);
  });

  it("counts, filters and shows a million rows", async () => {
    const text = await valueOf(
      'filterRows(fromArray(Array(1e6).fill(row)), "year", "equal", 1990)',
    );
    expect(text).to.include("1,000,000 rows × 8 columns");
  });

  it("delivers 10,000 printed lines, and 3,000 displays", async () => {
    const printed = await run("for (let i = 0; i < 10000; i++) console.log(i);");
    expect(printed.map(({ text }) => text).join("")).to.equal(
      Array.from({ length: 10_000 }, (_, i) => `${i}\n`).join(""),
    );
    expect(
      await run('import { show } from "climate-lab"; for (let i = 0; i < 3000; i++) show(i);'),
    ).to.have.length(3000);
  });

  it("gives a cell that imports Danfo the mended one", async () => {
    expect(
      await valueOf(
        'import { Series } from "danfojs-node"; new Series([1, null]).lt(2).values.join()',
      ),
    ).to.equal("'true,false'");
  });

  for (const code of [
    'filterRows(rows, "country", "less_than", "A")',
    'filterRows(rows, "energy_co2_emissions", "equal", 1)',
    'filterRows(rows, "colour", "equal", 1)',
    'filterRows(rows, "year", "equal", "1990")',
    "const wrong: string = runEnsemble([], { emissions: [], otherForcing: [] })[0].co2;",
    "const wrong: string = toFrame(rows).shape;",
  ]) {
    it(`does not compile ${code}`, async () => {
      expect(await last(code)).to.include({ type: "error", ename: "TypeScriptError" });
    });
  }

  it("completes names, and explains them on Shift+Tab", async () => {
    expect((await ask("complete", "row.ener")).matches).to.include("energy_co2_emissions");
    for (const position of [3, 8]) {
      expect((await ask("inspect", "listlen()", position)).data["text/plain"]).to.include(
        "The number of rows in a list",
      );
    }
  });

  it("picks up an edit in src on a restart, and says when it does not compile", async function () {
    this.timeout(300_000);
    const copy = newFolder();
    for (const name of ["src", "dist", "bin", "scripts", "tsconfig.json", "package.json"])
      cpSync(join(root, name), join(copy, name), { recursive: true });
    const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    // The build also needs the types of xlsx, which comes with Danfo.
    for (const name of [
      "typescript-native",
      "@types/pngjs",
      "xlsx",
      ...Object.keys(dependencies),
    ]) {
      mkdirSync(join(copy, "node_modules", name, ".."), { recursive: true });
      symlinkSync(join(root, "node_modules", name), join(copy, "node_modules", name), "junction");
    }
    mkdirSync(join(copy, "kernels", "tslab"), { recursive: true });
    writeFileSync(
      join(copy, "kernels", "tslab", "kernel.json"),
      JSON.stringify({
        argv: [process.execPath, join(copy, "bin", "kernel.js"), "{connection_file}"],
      }),
    );

    async function afterAdding(line) {
      writeFileSync(
        join(copy, "src", "index.ts"),
        readFileSync(join(root, "src", "index.ts"), "utf8") + line,
      );
      const restarted = startKernel(copy, { JUPYTER_PATH: copy });
      return (
        await restarted
          .ask("execute", 'import { added } from "climate-lab"; added')
          .finally(restarted.stop)
      )[0];
    }
    expect((await afterAdding("export const added = 42;")).data["text/plain"]).to.equal("42");
    expect((await afterAdding("export const added: string = 43;")).evalue).to.include(
      "src/index.ts",
    );
  });
});
