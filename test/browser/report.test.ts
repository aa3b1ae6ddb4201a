import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { expectDrawnCharts, launchBrowser, readPicture, watchedPage } from "../support/browser";
import { climateLab } from "../support/command";
import { newFile, newFolder, root } from "../support/files";
import { pngFile } from "../support/images";
import { chartsIn, notebookOf, outputsOf } from "../support/notebooks";
import { expectNamesAsText, expectWorkingPlayers, PLAYER_CELLS } from "../support/player";

const MAPS = `import { globeRect, makeFrame, region, regionMap, worldMap } from "climate-lab";
  show(regionMap([region(globeRect(45, 48, 6, 14), "Alps", "mountains")], { zoom: true }));
  show(worldMap(makeFrame([{ country: "Peru", year: 1, v: 1 }, { country: "Chad", year: 1, v: 1 }, { country: "Peru", year: 2, v: 2 }]), { value: "v" }));`;

const PROSE = {
  cell_type: "markdown",
  id: "prose",
  metadata: {},
  source: "$\\frac{E}{P}$ ![dot](dot.png)",
};

describe("a report", () => {
  const out = newFolder();
  let browser;
  before(async function () {
    browser = await launchBrowser(this);
    const notebook = JSON.parse(notebookOf(...PLAYER_CELLS, MAPS));
    notebook.cells.push(PROSE);
    const path = newFile(JSON.stringify(notebook), "mine.ipynb");
    copyFileSync(pngFile(2, [[1, 2, 3]]), join(path, "..", "dot.png"));
    const { status, stderr } = climateLab(["run", path, "--out", out, "--pdf"], { cwd: root });
    expect(status, stderr).to.equal(0);
  });
  after(() => browser?.close());

  it("has a picture of every chart in its copy and in its PDF", () => {
    const pictures = chartsIn(outputsOf(join(out, "mine.ipynb"))).map((data) =>
      readPicture(Buffer.from(data["image/png"], "base64")),
    );
    expect(pictures).to.have.length(3);
    const pdf = readFileSync(join(out, "mine.pdf"), "latin1");
    for (const picture of pictures) expect(picture.shareOf("#ffffff")).to.be.within(0.1, 0.995);
    const sizes = [...pdf.matchAll(/\/Subtype \/Image\s+\/Width (\d+)\s+\/Height (\d+)/g)];
    expect(sizes.map(([, width, height]) => `${width} × ${height}`)).to.have.members([
      ...pictures.map(({ width, height }) => `${width} × ${height}`),
      "1 × 1",
    ]);
  });

  it("draws its charts, maps, formulas and images and plays its simulations, with no server", async () => {
    const { page, faults } = await watchedPage(browser);
    await page.goto(pathToFileURL(join(out, "mine.html")).href);
    await expectDrawnCharts(page, 3);
    expect(await page.locator("math mfrac").textContent()).to.equal("EP");
    expect(await page.getByAltText("dot").evaluate((image) => image.naturalWidth)).to.equal(1);
    await expectNamesAsText(page);
    await expectWorkingPlayers(page);

    expect(await page.locator(".choroplethlocation").count()).to.equal(1);
    await page.locator(".slider-rail-touch-rect").click({ position: { x: 15, y: 10 } });
    await page.locator(".choroplethlocation").nth(1).waitFor();
    expect(faults).to.eql([]);
  });
});
