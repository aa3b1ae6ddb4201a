import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { loadEmissions } from "climate-lab";
import { newFolder } from "../support/files";
import { startKernel } from "../support/kernel";
import { readNotebook } from "../support/notebooks";

/** Users have copies of these notebooks, so they are never edited here. */
const FOLDER = join(__dirname, "first-release");

describe("the notebooks of the first release", () => {
  for (const name of readdirSync(FOLDER).filter((each) => each.endsWith(".ipynb"))) {
    it(`${name} still runs`, async function () {
      this.timeout(300_000);
      const cells = readNotebook(join(FOLDER, name)).cells.filter(
        (cell) => cell.cell_type === "code",
      );
      const { source } = await loadEmissions();
      const kernel = startKernel(
        newFolder(),
        source.synthetic ? {} : { CLIMATE_LAB_DATA: dirname(source.path) },
      );
      const messages = [];
      try {
        for (const cell of cells)
          messages.push(...(await kernel.ask("execute", cell.source.join(""))));
      } finally {
        await kernel.stop();
      }
      expect(messages.filter(({ type }) => type !== "display_data")).to.eql([]);
      expect(messages).to.have.length.above(5);
    });
  }
});
