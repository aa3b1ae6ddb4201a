import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { expectDrawnCharts, launchBrowser, watchedPage } from "../support/browser";
import { climateLab } from "../support/command";
import { newFile, newFolder, root } from "../support/files";
import { notebookOf } from "../support/notebooks";
import { expectNamesAsText, expectWorkingPlayers, PLAYER_CELLS } from "../support/player";

const MAPS = `import { globeRect, makeFrame, region, regionMap, worldMap } from "climate-lab";
  show(regionMap([region(globeRect(45, 48, 6, 14), "Alps", "mountains")], { zoom: true }));
  show(worldMap(makeFrame([{ country: "Peru", year: 1, v: 1 }, { country: "Chad", year: 1, v: 1 }, { country: "Peru", year: 2, v: 2 }]), { value: "v" }));`;

describe("an HTML report", () => {
  let browser;
  before(async function () {
    browser = await launchBrowser(this);
  });
  after(() => browser?.close());

  it("draws its charts and maps and plays its simulations, with no server", async () => {
    const out = newFolder();
    const { status, stderr } = climateLab(
      ["run", newFile(notebookOf(...PLAYER_CELLS, MAPS), "mine.ipynb"), "--out", out],
      { cwd: root },
    );
    expect(status, stderr).to.equal(0);

    const { page, faults } = await watchedPage(browser);
    await page.goto(pathToFileURL(join(out, "mine.html")).href);
    await expectDrawnCharts(page, 3);
    await expectNamesAsText(page);
    await expectWorkingPlayers(page);

    expect(await page.locator(".choroplethlocation").count()).to.equal(1);
    await page.locator(".slider-rail-touch-rect").click({ position: { x: 15, y: 10 } });
    await page.locator(".choroplethlocation").nth(1).waitFor();
    expect(faults).to.eql([]);
  });
});
