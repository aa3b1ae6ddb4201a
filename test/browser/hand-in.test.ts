import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { figure } from "climate-lab";
import { strFromU8, unzipSync } from "fflate";
import { chartBundle } from "../../dist/display/chart";
import {
  expectDrawnCharts,
  expectPictures,
  launchBrowser,
  readPicture,
  watchedPage,
} from "../support/browser";
import { newFolder, root } from "../support/files";
import {
  exportNotebook,
  labCommand,
  openNotebook,
  printNotebook,
  runAllCells,
  serveLab,
  switchNotebook,
} from "../support/lab";
import { openLivePage, settled } from "../support/live-page";
import { chartsIn, notebookOf, outputsOf, readNotebook } from "../support/notebooks";

const [RED, BLUE] = ["#ff0000", "#0000ff"];
const TITLE = '<img src=x onerror="alert(1)"> & $5';
const CELLS = [
  `import { figure, interact, lineChart, makeFrame, show, worldMap } from "climate-lab";
  show(worldMap(makeFrame([{ country: "Peru", v: 1 }, { country: "Chad", v: 2 }]), { value: "v" }));`,
  `lineChart(makeFrame([{ x: 1, y: 1 }, { x: 9, y: 4 }]), { x: "x", y: "y", title: ${JSON.stringify(TITLE)} })`,
  `interact({ n: { min: 1, max: 9 } }, ({ n }) =>
    figure([{ type: "bar", y: [n], marker: { color: n < 9 ? "${RED}" : "${BLUE}" } }], { title: { text: "n is " + n } }));`,
];

const pictureIn = (data) => readPicture(Buffer.from(data["image/png"], "base64"));

/** The tests follow one student through one notebook, on a server whose base URL is a JupyterHub's. */
describe("handing in a notebook", function () {
  this.timeout(300_000);
  const folder = newFolder();
  const path = join(folder, "essay.ipynb");
  let browser, lab, page, faults;

  before(async function () {
    browser = await launchBrowser(this);
    writeFileSync(path, notebookOf(...CELLS));
    lab = await serveLab(
      [join(root, "scripts", "start.js"), "lab"],
      root,
      [`--ServerApp.root_dir=${folder}`, "--ServerApp.base_url=/user/ada/"],
      { CLIMATE_LAB_PICTURES: "" },
    );
    ({ page, faults } = await watchedPage(browser));
    await openNotebook(page, lab.url, "essay.ipynb");
    await runAllCells(page);
  });
  after(async () => {
    await browser?.close();
    await lab?.stop();
  });
  afterEach(() => expect(faults).to.eql([]));

  const request = (route, options) =>
    fetch(`${lab.url.origin}/user/ada/${route}${lab.url.search}`, options);

  const picturesArrive = (count) =>
    page
      .locator(".climate-lab-chart[data-state=drawn] > img")
      .nth(count - 1)
      .waitFor({ state: "attached" });

  it("drags a slider, and saves a picture of what the chart became", async () => {
    await expectDrawnCharts(page, 3);
    await page.getByText("n is 1", { exact: true }).waitFor();
    await picturesArrive(3);
    const handle = page.locator(".noUi-handle");
    await handle.hover();
    const { x, y } = await handle.boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + 400, y, { steps: 12 });
    await page.mouse.up();
    await page.getByText("n is 9", { exact: true }).waitFor();
    await picturesArrive(3);

    await labCommand(page, "docmanager:save");
    const pictures = chartsIn(outputsOf(path)).map(pictureIn);
    expect(pictures).to.have.length(3);
    expect(pictures[2].shareOf(BLUE)).to.be.above(0.15);
    expect(pictures[2].shareOf(RED)).to.equal(0);
  });

  it("saves a picture that the page has not been sent", async () => {
    const content = JSON.parse(notebookOf("chart"));
    const data = chartBundle(figure([{ type: "bar", y: [1], marker: { color: RED } }]));
    content.cells[0].outputs = [{ output_type: "display_data", data, metadata: {} }];
    const body = JSON.stringify({ type: "notebook", content });
    await request("api/contents/hasty.ipynb", { method: "PUT", body });
    const [saved] = chartsIn(outputsOf(join(folder, "hasty.ipynb")));
    expect(pictureIn(saved).shareOf(RED)).to.be.above(0.15);
  });

  it("exports HTML whose charts are alive with no server, and whole in print", async () => {
    const file = join(newFolder(), "essay.html");
    copyFileSync(await exportNotebook(page, "html"), file);
    const reader = await watchedPage(browser);
    await reader.page.goto(pathToFileURL(file).href);
    await expectDrawnCharts(reader.page, 3);
    for (const text of ["n is 9", TITLE])
      await reader.page.getByText(text, { exact: true }).last().waitFor();

    await reader.page.setViewportSize({ width: 700, height: 1000 });
    await reader.page.emulateMedia({ media: "print" });
    await expectPictures(reader.page, 3);
    expect(await reader.page.locator(".js-plotly-plot:visible").count()).to.equal(0);
    expect(reader.faults).to.eql([]);
    await reader.page.close();
  });

  it("prints every chart", async () => {
    const paper = await browser.newPage({
      javaScriptEnabled: false,
      viewport: { width: 700, height: 1000 },
    });
    await paper.emulateMedia({ media: "print" });
    await paper.setContent(await printNotebook(page));
    await expectPictures(paper, 3);
    expect(await paper.locator(".climate-lab-chart > img").nth(1).getAttribute("alt")).to.include(
      TITLE,
    );
    expect(await paper.locator("main").innerText()).to.include("n = 9");
    await paper.close();
  });

  it("exports a live page, whose slider works with no server", async () => {
    const file = join(newFolder(), "essay.live.html");
    copyFileSync(await exportNotebook(page, "live"), file);
    const reader = await openLivePage(browser, file);
    await expectDrawnCharts(reader.page, 3);
    await reader.page.getByRole("slider").press("ArrowRight");
    await settled(reader.page);
    expect(await reader.page.locator(".gtitle").last().textContent()).to.equal("n is 2");
    expect(await reader.page.locator(".jp-CodeCell .highlight").count()).to.equal(3);
    expect(reader.faults).to.eql([]);
    await reader.page.close();
  });

  it("gets a file from every entry of the export menu", async () => {
    const files = {};
    const formats = Object.keys(await (await request("api/nbconvert")).json());
    expect(formats).to.include("live");
    // The live page has been tried above, and takes the longest.
    for (const format of formats.filter((name) => name !== "live")) {
      const response = await request(`nbconvert/${format}/essay.ipynb`);
      expect(response.status, format).to.equal(200);
      files[format] = Buffer.from(await response.arrayBuffer());
    }
    expect(files.pdf.toString("latin1").match(/\/Subtype \/Image/g)).to.have.length(3);
    const markdown = strFromU8(unzipSync(files.markdown)["essay.md"]);
    expect(markdown.match(/!\[png\]/g)).to.have.length(3);
  });

  it("keeps a chart's zoom when its picture arrives, after a cell that had to be interrupted", async () => {
    const cell = `import { figure, show } from "climate-lab";
      show(figure([{ y: [1, 3, 2] }]));
      for (;;);`;
    writeFileSync(join(folder, "busy.ipynb"), notebookOf(cell));
    await switchNotebook(page, "busy.ipynb");
    const run = runAllCells(page);
    await expectDrawnCharts(page, 1);
    const plot = await page.locator(".js-plotly-plot").elementHandle();
    await plot.evaluate(async (plot) => {
      await window.Plotly.relayout(plot, { "xaxis.range": [0.5, 1] });
      window.blankFrames = 0;
      void (async () => {
        while (await new Promise(requestAnimationFrame))
          if (!plot.isConnected || document.querySelector(".climate-lab-chart > img")?.offsetHeight)
            window.blankFrames++;
      })();
    });
    await labCommand(page, "notebook:interrupt-kernel");
    await run;
    await picturesArrive(1);
    expect(
      await plot.evaluate((plot) => [
        plot.isConnected,
        plot.layout.xaxis.range,
        window.blankFrames,
      ]),
    ).to.eql([true, [0.5, 1], 0]);
  });

  it("shows the teacher pictures, in a notebook that Jupyter does not trust", async () => {
    // Any change breaks the signature that the student's Jupyter made.
    const notebook = readNotebook(path);
    notebook.metadata.title = "Handed in";
    writeFileSync(join(folder, "handed-in.ipynb"), JSON.stringify(notebook));
    await switchNotebook(page, "handed-in.ipynb");
    await expectPictures(page, 3);
    expect(await page.locator(".js-plotly-plot").count()).to.equal(0);
  });

  it("draws the charts again for the student, who saved them", async () => {
    await openNotebook(page, lab.url, "essay.ipynb");
    await page.getByText("n is 9", { exact: true }).last().waitFor();
    await page.locator(".choroplethlocation").nth(1).waitFor({ state: "attached" });
    expect(await page.locator(".climate-lab-chart > img").first().isVisible()).to.equal(false);
  });
});
