/** Every shipped notebook as a live page, beside its kernel. It is too slow for `npm test`. */
import { copyFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { launchBrowser } from "../support/browser";
import { climateLab } from "../support/command";
import { newFolder, root } from "../support/files";
import { startKernel } from "../support/kernel";
import { openLivePage, settled } from "../support/live-page";
import { chartsIn, NOTEBOOKS, readNotebook } from "../support/notebooks";

const SETTINGS = 3;
const env = {
  CLIMATE_LAB_DATA: process.env.CLIMATE_LAB_DATA ?? join(root, "..", "shared", "data"),
};

/** Runs the cells, and gives the widgets of each one that has controls. */
async function runCells(kernel, path) {
  const panels = [];
  for (const { cell_type, source } of readNotebook(path).cells) {
    if (cell_type !== "code") continue;
    const widgets = (await kernel.ask("execute", [source].flat().join("")))
      .filter(({ type }) => type === "comm_open")
      .map(({ comm_id, data }) => ({ comm_id, ...data.state }))
      .filter(({ _model_name }) => /Slider|Dropdown|Checkbox/.test(_model_name));
    if (widgets.length > 0) panels.push(widgets);
  }
  return panels;
}

/** The state of a widget that has been moved some share of the way. */
function stateAt({ min, max, step, _options_labels: options }, share) {
  if (options) return { index: Math.floor(share * options.length) };
  if (step === undefined) return { value: share > 0.5 };
  return { value: Number((min + step * Math.floor((share * (max - min)) / step)).toFixed(9)) };
}

/** Moves widgets as JupyterLab would, and gives the last charts and table cells that the kernel drew. */
async function moveInKernel(kernel, widgets, states) {
  let last;
  for (const [i, { comm_id }] of widgets.entries()) {
    const data = { method: "update", state: states[i] };
    const messages = await kernel.ask(
      "until",
      await kernel.ask("send", "comm_msg", { comm_id, data }),
    );
    const charts = chartsIn(messages).map((chart) => chart["application/vnd.plotly.v1+json"].data);
    const html = messages.map((message) => message.data?.["text/html"] ?? "").join("");
    const cells = [...html.matchAll(/<td[^>]*>([^<]*)<\/td>/g)].map(([, text]) => text);
    if (charts.length + cells.length > 0) last = { charts, cells };
  }
  return last;
}

async function moveInPage(panel, states) {
  for (const [i, { index, value }] of states.entries()) {
    const input = panel.locator(".climate-lab-inputs [name]").nth(i);
    if (index !== undefined) await input.selectOption({ index });
    else if (typeof value === "boolean") await input.setChecked(value);
    else await input.fill(String(value));
  }
  await settled(panel.page());
}

const valuesIn = (charts) =>
  charts.flat().flatMap(({ x = [], y = [], z = [] }) => [x, y, z].flat(2));

async function expectValues(panel, { charts, cells }) {
  if (charts.length === 0) {
    expect(await panel.locator("td").allTextContents()).to.eql(cells);
    return;
  }
  const plots = panel.locator(".js-plotly-plot");
  const shown = valuesIn(await plots.evaluateAll((all) => all.map(({ data }) => data)));
  const wanted = valuesIn(charts);
  expect(shown).to.have.length(wanted.length).and.length.above(0);
  for (const [i, value] of wanted.entries()) {
    // The browser's Math.exp and Math.pow may differ from Node's in the last digit.
    if (typeof value === "number")
      expect(shown[i]).to.be.closeTo(value, 1e-9 * (1 + Math.abs(value)));
    else expect(shown[i]).to.equal(value);
  }
}

describe("the live page of", function () {
  this.timeout(900_000);
  let browser;
  before(async function () {
    browser = await launchBrowser(this);
  });
  after(() => browser?.close());

  async function expectLikeKernel(page, file, kernel, notebook) {
    const panels = await runCells(kernel, notebook);
    expect(await page.locator("[data-panel][data-state=live]").count()).to.equal(panels.length);
    const panelOn = (on, nth) => on.locator("[data-panel]").nth(nth);
    for (const [nth, widgets] of panels.entries()) {
      const share = fc.noBias(fc.integer({ min: 0, max: 999 })).map((n) => n / 1000);
      let drawn;
      for (const shares of fc.sample(fc.tuple(...widgets.map(() => share)), SETTINGS)) {
        const states = widgets.map((widget, i) => stateAt(widget, shares[i]));
        // The kernel draws nothing for values that it already shows.
        drawn = (await moveInKernel(kernel, widgets, states)) ?? drawn;
        await moveInPage(panelOn(page, nth), states);
        if (drawn) await expectValues(panelOn(page, nth), drawn);
      }
      const hash = await page.evaluate(() => location.hash);
      const linked = await openLivePage(browser, file, { hash });
      await expectValues(panelOn(linked.page, nth), drawn);
      await linked.page.close();
    }
  }

  for (const name of NOTEBOOKS) {
    it(`${name} opens offline, and its controls and links give the kernel's values`, async () => {
      const folder = newFolder();
      const [notebook, file] = [join(folder, name), join(folder, "page.html")];
      copyFileSync(join(root, "notebooks", name), notebook);
      const { status, stderr } = climateLab(["share", notebook, "--out", file], { cwd: root, env });
      expect(status, stderr).to.equal(0);
      if (name.includes("summit")) expect(statSync(file).size).to.be.at.most(5e6);

      const { page, faults } = await openLivePage(browser, file);
      await page.waitForFunction(
        () => !document.querySelector(".climate-lab-chart:not([data-state])"),
      );
      expect(await page.locator(".climate-lab-chart[data-state=failed]").count()).to.equal(0);
      if ((await page.locator("[data-panel]").count()) > 0) {
        const kernel = startKernel(folder, env);
        await expectLikeKernel(page, file, kernel, notebook).finally(() => kernel.stop());
      }
      expect(faults).to.eql([]);
      await page.close();
    });
  }
});
