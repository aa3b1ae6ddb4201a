import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { launchBrowser, watchedPage } from "../support/browser";
import { newFolder, root } from "../support/files";
import { labCommand, openNotebook, runAllCells, serveLab } from "../support/lab";
import { notebookOf } from "../support/notebooks";

const AWKWARD = "<img src=x onerror=alert(1)> $a$ &amp;";

const CELLS = [
  `import { interact, lineChart, makeFrame } from "climate-lab";
  const odd = ${JSON.stringify(AWKWARD)};
  interact({
    top: { min: 1, max: 40, label: odd },
    [odd]: { name: { options: ["plain", odd], label: "<b>Name</b>" }, broken: false },
  }, (values) => {
    const top: number = values.top;
    console.log("printed", top);
    if (values[odd].broken) throw new RangeError(odd);
    return lineChart(makeFrame([{ x: 0, y: 0 }, { x: 1, y: top }]), { x: "x", y: "y", title: values[odd].name + top });
  })`,
  `makeFrame(Array.from({ length: 12_000 }, (_, n) => ({
    name: ["Côte", odd, "Peru"][n % 3], n, v: n % 5 ? n - 100.5 : null,
  })))`,
];

describe("in JupyterLab", function () {
  this.timeout(300_000);
  let browser, lab, page, faults;

  before(async function () {
    browser = await launchBrowser(this);
    const folder = newFolder();
    writeFileSync(join(folder, "controls.ipynb"), notebookOf(...CELLS));
    lab = await serveLab([join(root, "scripts", "start.js"), "lab"], root, [
      `--ServerApp.root_dir=${folder}`,
    ]);
    ({ page, faults } = await watchedPage(browser));
    await openNotebook(page, lab.url, "controls.ipynb");
    await runAllCells(page);
  });
  after(async () => {
    await browser?.close();
    await lab?.stop();
  });
  afterEach(() => expect(faults).to.eql([]));

  const seen = (selector, text) =>
    page.locator(selector, { hasText: text }).filter({ visible: true });

  describe("controls", () => {
    it("show users' text as text", async () => {
      await seen(".gtitle", "plain1").waitFor();
      const labels = await page.locator(".widget-label, .widget-html-content").allTextContents();
      expect(labels).to.include.members([AWKWARD, "<b>Name</b>"]);
      expect(labels.filter((label) => label === AWKWARD)).to.have.length(2);
      await page.locator(".widget-dropdown select").selectOption({ index: 1 });
      await seen(".gtitle", `${AWKWARD}1`).waitFor();
    });

    it("redraw a chart through a drag with no frame that lacks it", async () => {
      await page.evaluate(() => {
        window.lineCounts = new Set();
        void (async () => {
          while (await new Promise(requestAnimationFrame))
            window.lineCounts.add(document.querySelectorAll(".climate-lab-chart .js-line").length);
        })();
      });
      const { x, y } = await page.getByRole("slider").boundingBox();
      await page.mouse.move(x + 5, y + 5);
      await page.mouse.down();
      await page.mouse.move(x + 400, y + 5, { steps: 40 });
      await page.mouse.up();
      await seen(".gtitle", "40").waitFor();
      await seen(".climate-lab-text", "printed 40").waitFor();
      expect(await page.evaluate(() => [...window.lineCounts])).to.eql([1]);
    });

    it("show an error in place, and go on", async () => {
      await page.getByRole("checkbox").check();
      expect(await seen(".climate-lab-error", AWKWARD).textContent())
        .to.include("RangeError")
        .and.include("if (values[odd].broken)");
      await page.getByRole("checkbox").uncheck();
      await seen(".gtitle", "40").waitFor();
      expect(await page.locator(".climate-lab-error").count()).to.equal(0);
    });

    it("still work after the page is reloaded", async () => {
      await labCommand(page, "docmanager:save");
      await page.reload();
      await page.getByRole("slider").press("ArrowLeft");
      await seen(".gtitle", "39").waitFor();
      expect(await seen(".climate-lab-chart").count()).to.equal(1);
    });
  });

  describe("a table", () => {
    const column = (n) => page.locator(`.climate-lab-table td:nth-child(${n})`).allTextContents();
    const status = () => page.locator(".climate-lab-table [role=status]").textContent();
    const sort = () => page.locator(".climate-lab-table th").nth(2).click();

    it("turns its pages, and states its cap", async () => {
      for (let i = 0; i < 2; i++)
        await page.getByRole("button", { name: "Next", exact: true }).click();
      expect((await column(2)).slice(0, 2)).to.eql(["16", "17"]);
      expect(await status())
        .to.include("Rows 17–32 of 10,000")
        .and.include("first 10,000 of 12,000 rows");
      expect(await column(1)).to.include(AWKWARD);
    });

    it("sorts by number with gaps last, and searches without accents", async () => {
      await sort();
      expect((await column(3)).slice(0, 2)).to.eql(["-99.500", "-98.500"]);
      await sort();
      expect((await column(3))[0]).to.equal("9,898.50");
      await page.getByPlaceholder("Search", { exact: true }).fill("cote 999");
      expect(await column(1)).to.satisfy((names) => names.every((name) => name === "Côte"));
      const values = await column(3);
      expect([values[0], values.at(-1)]).to.eql(["9,898.50", "–"]);
    });
  });
});
