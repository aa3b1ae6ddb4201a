import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { loadEmissions } from "climate-lab";
import { clearNotebook } from "../../dist/workspace/clear-notebook";
import { expectDrawnCharts, launchBrowser, watchedPage } from "../support/browser";
import { newFolder, root } from "../support/files";
import { commitAll } from "../support/git";
import {
  labCommand,
  openNotebook,
  outputsInPage,
  runAllCells,
  serveLab,
  switchNotebook,
} from "../support/lab";
import { chartsIn, notebookOf, NOTEBOOKS, outputsOf } from "../support/notebooks";
import { expectNamesAsText, expectWorkingPlayers, PLAYER_CELLS } from "../support/player";
import { realEmissions } from "../support/rows";

describe("JupyterLab", function () {
  this.timeout(300_000);
  const folder = newFolder();
  const answers = {};
  let browser, lab, page, faults;

  before(async function () {
    browser = await launchBrowser(this);
    cpSync(join(root, "notebooks"), folder, { recursive: true });
    commitAll(folder);
    const data = join((await loadEmissions()).source.path, "..");
    lab = await serveLab(
      [join(root, "scripts", "start.js"), "lab"],
      root,
      [`--ServerApp.root_dir=${folder}`],
      { CLIMATE_LAB_DATA: data, CLIMATE_LAB_PICTURES: "off" },
    );
    ({ page, faults } = await watchedPage(browser));
  });
  after(async () => {
    await browser?.close();
    await lab?.stop();
  });

  async function runNotebook(name) {
    if (page.url() === "about:blank") await openNotebook(page, lab.url, name);
    else await switchNotebook(page, name);
    await runAllCells(page);
    expect(
      await page
        .locator(
          '[data-mime-type="application/vnd.jupyter.stderr"], [data-mime-type="application/vnd.jupyter.error"]',
        )
        .allTextContents(),
    ).to.eql([]);
  }

  it("wants its token", async () => {
    const statusOf = async (query) =>
      (await fetch(`${lab.url.origin}/api/contents${query}`)).status;
    expect([await statusOf(""), await statusOf(lab.url.search)]).to.eql([403, 200]);
  });

  for (const name of NOTEBOOKS) {
    it(`runs ${name}, draws and saves every chart, and clears to the shipped file`, async () => {
      const path = join(folder, name);
      await runNotebook(name);
      const { length } = chartsIn(await outputsInPage(page));
      expect(length).to.be.above(0);
      await expectDrawnCharts(page, length);
      answers[name] = (await page.locator(".climate-lab-answer").allTextContents()).join("\n");

      await labCommand(page, "docmanager:save");
      expect(chartsIn(outputsOf(path))).to.have.length(length);
      clearNotebook(path);
      expect(readFileSync(path, "utf8")).to.equal(
        readFileSync(join(root, "notebooks", name), "utf8"),
      );
      expect(faults).to.eql([]);
    });
  }

  it("shows the seven answers", async function () {
    await realEmissions(this);
    for (const text of [
      "205 names, of which 193 are countries",
      "Mexico has 31 rows, from 1990 to 2020",
      ": Bahrain, Estonia, Luxembourg, Qatar, United Arab Emirates.",
      ": Australia, Bahrain, Brunei, Canada, Kuwait, Oman, Qatar, Saudi Arabia, United Arab Emirates.",
      "The two methods agree",
      "556,075 people",
      "a factor of 7.84",
      "175,794.3 million tonnes",
    ])
      expect(answers[NOTEBOOKS[0]]).to.include(text);
  });

  it("plays two simulations apart, and shows awkward names as text", async () => {
    writeFileSync(join(folder, "players.ipynb"), notebookOf(...PLAYER_CELLS));
    await runNotebook("players.ipynb");
    await expectNamesAsText(page);
    await expectWorkingPlayers(page);

    await labCommand(page, "apputils:change-theme", { theme: "JupyterLab Dark" });
    await page.waitForFunction(
      () =>
        getComputedStyle(document.querySelector("[data-part=step]")).color === "rgb(255, 255, 255)",
    );
    expect(
      await page
        .locator("[data-part=step]")
        .first()
        .evaluate((step) => getComputedStyle(step).backgroundColor),
    ).to.equal("rgb(66, 66, 66)");
    expect(faults).to.eql([]);
  });

  it("gets all of 10,000 printed lines", async () => {
    writeFileSync(
      join(folder, "lines.ipynb"),
      notebookOf("for (let i = 0; i < 10000; i++) console.log(`line ${i}`);"),
    );
    await runNotebook("lines.ipynb");
    await page.getByText("line 9999").waitFor();
    expect(
      (await page.locator(".jp-OutputArea-output").textContent()).match(/line \d+/g),
    ).to.have.length(10_000);
  });
});
