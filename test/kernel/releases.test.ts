import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { loadEmissions } from "climate-lab";
import { newFolder } from "../support/files";
import { startKernel } from "../support/kernel";
import { readNotebook } from "../support/notebooks";

/** What each release sent when all went well. The second has last values, printing and controls too. */
const SOUND = {
  first: /^display_data$/,
  second: /display_data$|^(execute_result|stdout|comm_.*)$/,
};

// Users have copies of these notebooks, so they are never edited here.
for (const release of ["first", "second"]) {
  const folder = join(__dirname, `${release}-release`);

  describe(`the notebooks of the ${release} release`, () => {
    for (const name of readdirSync(folder).filter((each) => each.endsWith(".ipynb"))) {
      it(`${name} still runs`, async function () {
        const cells = readNotebook(join(folder, name)).cells.filter(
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
        const others = messages.filter(({ type, name = type }) => !SOUND[release].test(name));
        expect(others).to.eql([]);
        expect(messages).to.have.length.above(5);
      });
    }
  });
}
