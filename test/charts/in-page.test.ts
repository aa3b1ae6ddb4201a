/** Charts in a page of their own, which has Plotly as a report does. */
import { join } from "node:path";
import { expect } from "chai";
import {
  areaChart,
  barChart,
  boxChart,
  facet,
  fanChart,
  figure,
  heatMap,
  histogram,
  lineChart,
  makeFrame,
  runPathway,
  scatterChart,
  stripesChart,
} from "climate-lab";
import { chartBundle } from "../../dist/display/chart";
import { launchBrowser, watchedPage } from "../support/browser";
import { root } from "../support/files";

const LONG =
  "Emissions from electricity and heat grew faster than those of any other sector in thirty years";
const line = (y, options = {}) =>
  lineChart(makeFrame(y.map((v, t) => ({ t, v }))), { x: "t", y: "v", ...options });

describe("a chart in the page", function () {
  this.timeout(90_000);
  let browser, page, faults;

  before(async function () {
    browser = await launchBrowser(this);
    ({ page, faults } = await watchedPage(browser));
    await page.setContent('<div id="output" style="width:900px"></div>');
    await page.addScriptTag({ path: join(root, "node_modules", "plotly.js-dist", "plotly.js") });
  });
  afterEach(() => expect(faults).to.eql([]));
  after(() => browser?.close());

  /** Puts a chart in the output as JupyterLab does, and says whether a drawn plot was there at once. */
  async function put(chart, { key = undefined, newNode = true } = {}) {
    const atOnce = await page.evaluate(
      ([html, newNode]) => {
        const output = document.getElementById("output");
        if (newNode) output.replaceChildren(document.createElement("div"));
        output.firstElementChild.replaceChildren(
          document.createRange().createContextualFragment(html),
        );
        return output.querySelector(".main-svg") !== null;
      },
      [chartBundle(chart, key)["text/html"], newNode],
    );
    await page.waitForSelector("[data-state]", { state: "attached" });
    return atOnce;
  }
  const plot = (read) => page.locator(".js-plotly-plot").evaluate(read);
  const boxesOf = (selector) =>
    page
      .locator(selector)
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));

  async function resize(width) {
    await page.evaluate(
      (width) => (document.getElementById("output").style.width = `${width}px`),
      width,
    );
    await page.waitForFunction(
      (width) => document.querySelector(".main-svg").clientWidth === width,
      width,
    );
  }

  it("wraps its title and source line as the window narrows, clear of the plot", async () => {
    for (const chart of [
      line([1, 2], { title: LONG, source: LONG }),
      figure([{ y: [1] }], { title: { text: "x".repeat(150) } }),
    ]) {
      await put(chart);
      await resize(360);
      const [[heading], [area]] = [await boxesOf(".g-gtitle"), await boxesOf(".nsewdrag")];
      expect(heading.right).to.be.below(368);
      expect(heading.bottom).to.be.below(area.top);
      expect(area.height).to.be.above(280);
      await resize(900);
    }
  });

  it("sets panels in fewer columns in a narrow window", async () => {
    await put(facet([line([1, 2]), line([2, 1]), line([1, 1])]));
    const rows = async () =>
      new Set((await boxesOf(".nsewdrag")).map(({ top }) => Math.round(top))).size;
    expect(await rows()).to.equal(1);
    await resize(360);
    expect(await rows()).to.equal(3);
    await resize(900);
  });

  it("keeps the tool bar off a long title", async () => {
    await resize(900);
    await put(line([1, 2], { title: LONG }));
    const [[title], [tools]] = [await boxesOf(".gtitle"), await boxesOf(".modebar")];
    expect(tools.top).to.be.at.least(title.bottom - 1);
  });

  it("has the legend above a narrow column of panels, and below the source line", async () => {
    const pathways = { Low: runPathway("ssp126"), High: runPathway("ssp585") };
    await put(fanChart(pathways, { y: ["warming", "co2"], title: LONG }));
    await resize(380);
    const [[small], [legend], [name]] = [
      await boxesOf(".gtitle-subtitle"),
      await boxesOf("g.legend"),
      await boxesOf(".annotation"),
    ];
    expect(legend.top).to.be.at.least(small.bottom);
    expect(legend.bottom).to.be.at.most(name.top);
    expect((await boxesOf(".nsewdrag"))[0].width).to.be.above(250);

    const rows = ["p", "q"].flatMap((part) => [0, 1].map((t) => ({ part, t, a: t, b: -t })));
    await put(lineChart(makeFrame(rows), { x: "t", y: ["a", "b"], facet: "part", yLabel: "Mt" }));
    const highest = Math.min(...(await boxesOf(".annotation")).map(({ top }) => top));
    expect((await boxesOf("g.legend"))[0].bottom).to.be.at.most(highest);
    await resize(900);
  });

  it("follows the theme as it changes, but for the user's own colours", async () => {
    await put(line([1, 2], { title: "Title", colors: ["#222222"] }));
    for (const [isLight, ink] of [
      ["false", "rgb(230, 230, 230)"],
      ["true", "rgb(34, 34, 34)"],
    ]) {
      await page.evaluate((isLight) => (document.body.dataset.jpThemeLight = isLight), isLight);
      await page.waitForFunction(
        (ink) => document.querySelector<SVGElement>(".gtitle").style.fill === ink,
        ink,
      );
      expect(
        await page
          .locator(".js-line")
          .first()
          .evaluate(({ style }) => style.stroke),
      ).to.equal("rgb(34, 34, 34)");
    }
  });

  it("keeps its source line under its title after it was drawn or themed while hidden", async () => {
    const display = (value) =>
      page.evaluate((value) => (document.getElementById("output").style.display = value), value);
    const inTheme = (ink) =>
      page.waitForFunction(
        (ink) => {
          const [title, source] = [".gtitle", ".gtitle-subtitle"].map((part) =>
            document.querySelector<SVGElement>(part),
          );
          return (
            title?.style.fill === ink &&
            source.getBoundingClientRect().top > title.getBoundingClientRect().bottom - 2
          );
        },
        ink,
        { timeout: 20_000 },
      );
    await display("none");
    await put(line([1, 2], { title: "Title", source: "Source" }));
    for (const [isLight, ink] of [
      ["false", "rgb(230, 230, 230)"],
      ["true", "rgb(34, 34, 34)"],
    ]) {
      await display("none");
      await page.evaluate((isLight) => (document.body.dataset.jpThemeLight = isLight), isLight);
      await display("");
      await inTheme(ink);
    }
  });

  it("takes over the plot that it replaces, and frees one that nothing took", async () => {
    expect(await put(line([1, 2]), { key: "a" })).to.equal(false);
    const first = await page.locator(".js-plotly-plot").elementHandle();
    expect(await put(line([3, 4]), { key: "a" })).to.equal(true);
    expect(await put(line([5, 6]), { newNode: false })).to.equal(true);
    expect(await first.evaluate((one) => [one.isConnected, one.data[0].y])).to.eql([true, [5, 6]]);
    expect(await put(line([7, 8]), { key: "b" })).to.equal(false);
    await page.waitForFunction((one) => !one.data && window.climateLabPlots.size === 1, first);
  });

  it("counts a histogram as NumPy does, in panels too", async () => {
    const counts = () => plot(({ calcdata }) => calcdata.map((bins) => bins.map(({ s }) => s)));
    const frame = makeFrame([0, 0.1, 0.2, 0.3, 0.3, 0.6].map((v) => ({ v, big: v > 0.25 })));
    await put(histogram(frame, { x: "v", bins: 2 }));
    expect(await counts()).to.eql([[3, 3]]);
    await put(histogram(frame, { x: "v", binWidth: 0.1 }));
    expect(await counts()).to.eql([[1, 1, 1, 2, 0, 0, 1]]);
    await put(facet(frame, "big", (part) => histogram(part, { x: "v" })));
    expect((await counts()).map((bins) => bins.reduce((a, b) => a + b))).to.eql([3, 3]);
  });

  it("keeps the names of lines that end together apart", async () => {
    const run = runPathway("ssp245");
    await put(fanChart({ One: run, "Two, with a longer name": run, Three: run }, { y: "co2" }));
    const labels = (await boxesOf(".annotation-text")).sort((a, b) => a.top - b.top);
    expect(labels).to.have.length(3);
    labels.slice(1).forEach(({ top }, i) => expect(top).to.be.at.least(labels[i].bottom - 1));
    expect(Math.max(...labels.map(({ right }) => right))).to.be.below(908);
  });

  it("shows users' text as text", async () => {
    const text = '<a href="x">%{y}</a> &lt; $x$ </script>';
    const frame = makeFrame([
      { [text]: 1, name: text },
      { [text]: 2, name: "b" },
    ]);
    const options = { x: text, y: text, title: text, source: text };
    const charts = [
      ...[lineChart, areaChart, scatterChart].map((draw) =>
        draw(frame, { ...options, by: "name", facet: "name", limits: { [text]: 1 } }),
      ),
      barChart(frame, { ...options, x: "name" }),
      histogram(frame, { x: text, by: "name", title: text }),
      lineChart(frame, { ...options, band: [text, text], marks: { [text]: 1 }, trend: true }),
      barChart(frame, { ...options, x: "name", y: [text, text] }),
      boxChart(frame, { y: text, by: "name", title: text }),
      heatMap(frame, { y: "name", label: text, title: text }),
      stripesChart(frame, options),
      figure([{ y: [1] }], { title: text, xaxis: { title: text } }),
    ];
    for (const chart of charts) {
      await put(chart);
      expect(await page.locator(".gtitle").textContent()).to.equal(text);
      expect(await page.locator(".main-svg a").count()).to.equal(0);
    }
  });

  it("says why it could not be drawn", async () => {
    await page.evaluate(() => (window.Plotly = window.climateLabPlotly = undefined));
    await put(line([1]));
    expect(await page.locator("#output p").innerText()).to.contain(
      "could not be drawn: plotly.js was not found",
    );
  });
});
