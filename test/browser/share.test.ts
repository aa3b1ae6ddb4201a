import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { readGrid, sampleFile } from "climate-lab";
import { expectDrawnCharts, expectPictures, launchBrowser } from "../support/browser";
import { climateLab } from "../support/command";
import { newFile, newFolder, root } from "../support/files";
import { everythingIn, openLivePage, PHONE, settled } from "../support/live-page";
import { notebookOf } from "../support/notebooks";

const AWKWARD = `</script><img src=x onerror="alert(1)"> & $5`;

const FILES = {
  "lib/scale.ts": "export const scale = (value: number, by: number): number => value * by;",
  "lib/unused.ts": 'export const unused = "a module for another cell";',
  "data/north.csv": "year,rain\n2000,10\n2001,20\n",
  "data/middle.csv": "year,rain\n2000,1\n2001,2\n",
  "data/south.csv": "year,rain\n2000,300\n2001,400\n",
  "data/marks.csv": "student,mark\nconfidential,71\n",
};

const CELLS = [
  `import { interact, lineChart, readFrame, readGrid, sampleFile } from "climate-lab";
  import { scale } from "./lib/scale";
  import { unused } from "./lib/unused";`,
  'const marks = readFrame("data/marks.csv"); marks.shape[0] + unused.length',
  `const controls = {
    place: { options: ["north", "middle", "south"] },
    Rain: { times: { min: 0.1, max: 2, step: 0.1, value: 1 }, negative: false },
  };`,
  `interact(controls, ({ place, Rain }) => {
    const frame = readFrame("data/" + place + ".csv");
    const total = scale(frame.column("rain").sum(), Rain.negative ? -Rain.times : Rain.times);
    return lineChart(frame, { x: "year", y: "rain", title: "Total " + total.toFixed(1) });
  });`,
  `const odd = ${JSON.stringify(AWKWARD)};
  const towns = [{ name: "plain", size: 1 }, { name: odd, size: 2 }, { name: "last", size: 3 }];`,
  // It changes only the middle option, and through a name that the controls' cell does not use.
  "for (const town of towns) if (town.size === 2) town.size = 50;",
  `interact({ town: { options: towns, label: odd } }, ({ town }) => {
    console.log(town.name, town.size);
    if (town.name === "last") throw new Error(odd);
  });`,
  `import { execSync } from "node:child_process";
  const answer = Number(execSync("echo 21"));`,
  "interact({ factor: { min: 2, max: 3 } }, ({ factor }) => factor * answer);",
  `const grid = await readGrid(sampleFile("temperature.nc"));
  interact({ row: { min: 0, max: 2 } }, ({ row }) => grid.mean({ by: "year" }).values[row][1]);`,
];

const LINKS = "See [snow](snow.ipynb) and [hail](https://example.org/hail.ipynb).";

describe("a live page", () => {
  const folder = newFolder();
  const file = join(folder, "out", "rain.html");
  let browser, result, page, faults;

  before(async function () {
    browser = await launchBrowser(this);
    const notebook = JSON.parse(notebookOf(...CELLS));
    notebook.cells.push({ id: "links", cell_type: "markdown", metadata: {}, source: LINKS });
    for (const [path, text] of Object.entries({
      ...FILES,
      "rain.ipynb": JSON.stringify(notebook),
    })) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const args = ["share", join(folder, "rain.ipynb"), "--out", file, "--hide-code"];
    result = climateLab(args, { cwd: root, env: { A_PASSWORD: "sesame-1234" } });
    expect(result.status, result.stderr).to.equal(0);
    ({ page, faults } = await openLivePage(browser, file));
  });
  after(() => browser?.close());
  afterEach(() => expect(faults).to.eql([]));

  const panel = (nth, on = page) => on.locator(".climate-lab-panel").nth(nth);
  const input = (name, on = page) => on.locator(`[name="${name}"]`);
  async function titleOn(on) {
    await settled(on);
    return on.locator(".gtitle").textContent();
  }
  async function textUnder(nth) {
    await settled(page);
    return (await panel(nth).locator(".climate-lab-stage").innerText()).trim();
  }

  it("holds and lists the files that its controls read, and no other", () => {
    const listed = [...result.stdout.matchAll(/^ {2}.*?([\w.]+) \(/gm)].map(([, name]) => name);
    expect(listed).to.have.members([
      "scale.ts",
      "north.csv",
      "middle.csv",
      "south.csv",
      "temperature.nc",
    ]);
    const everything = everythingIn(file);
    expect(everything.includes("2001,400"), "a file that only an option reads").to.equal(true);
    for (const text of ["confidential", "for another cell", "sesame-1234"])
      expect(everything.includes(text), text).to.equal(false);
  });

  it("shows no code with --hide-code", async () => {
    expect(await page.locator("main").innerText()).not.to.include("interact(");
  });

  it("has no link to a notebook that did not come with it", async () => {
    const sentence = page.getByText("See snow and hail.");
    expect(await sentence.locator("a").allTextContents()).to.eql(["hail"]);
  });

  it("opens at the controls that a link sets", async () => {
    const reader = await openLivePage(browser, file, { ...PHONE, hash: "#row=2" });
    const { y } = await input("row", reader.page).boundingBox();
    expect(y).to.be.within(0, PHONE.viewport.height);
    await reader.page.close();
  });

  it("follows a list, a slider and a checkbox by keyboard, and keeps them in the address", async () => {
    expect(await titleOn(page)).to.equal("Total 30.0");
    await input("place").focus();
    for (const key of ["End", "Tab", "ArrowRight", "ArrowRight", "Tab", "Space"])
      await page.keyboard.press(key);
    expect(await titleOn(page)).to.equal("Total -840.0");
    await page.waitForURL(/#place=south&Rain.times=1.2&Rain.negative=true$/);
  });

  it("restores the values in a link, and takes only those that a control can have", async () => {
    const hash = `#place=middle&Rain.times=99&Rain.negative=maybe&town=${encodeURIComponent("<b>")}`;
    const reader = await openLivePage(browser, file, { hash });
    expect(await titleOn(reader.page)).to.equal("Total 6.0");
    expect(await input("town", reader.page).inputValue()).to.equal("plain");
    await reader.page.evaluate(() => (location.hash = "Rain.times=0.5"));
    await reader.page.getByText("Total 15.0", { exact: true }).waitFor();
    expect(reader.faults).to.eql([]);
    await reader.page.close();
  });

  it("has what an earlier cell changed, and shows labels, prints and errors as text", async () => {
    expect(await panel(1).locator("label > span").textContent()).to.equal(AWKWARD);
    await input("town").selectOption({ index: 1 });
    expect(await textUnder(1)).to.equal(`${AWKWARD} 50`);
    await input("town").selectOption({ index: 2 });
    expect(await textUnder(1)).to.include(`Error: ${AWKWARD}`);
    expect(await page.locator("img[src=x]").count()).to.equal(0);
  });

  it("keeps controls still, and says why, if a cell that they need cannot run", async () => {
    const why = /cell 8 cannot run in a browser.*child_process\.execSync/;
    expect(result.stderr).to.match(why).and.include("The controls of cell 9 stay still");
    expect(await panel(2).getByRole("status").textContent()).to.match(why);
    expect(await input("factor").isDisabled()).to.equal(true);
    expect(await textUnder(2)).to.equal("42");
  });

  it("reads a NetCDF file as Node does", async () => {
    const means = (await readGrid(sampleFile("temperature.nc"))).mean({ by: "year" });
    await input("row").press("End");
    expect(Number(await textUnder(3))).to.be.closeTo(means.values[2][1], 1e-9);
  });

  it("fits a phone, where a finger moves a slider and scrolls past a chart", async () => {
    const phone = await openLivePage(browser, file, PHONE);
    await expectDrawnCharts(phone.page, 1);
    expect(await phone.page.evaluate(() => document.documentElement.scrollWidth)).to.equal(390);
    const slider = input("Rain.times", phone.page);
    await slider.tap({ position: { x: (await slider.boundingBox()).width - 2, y: 15 } });
    expect(await titleOn(phone.page)).to.equal("Total 60.0");

    const touch = await phone.page.context().newCDPSession(phone.page);
    async function swipeFrom(element, pixels) {
      const { x, y, width, height } = await element.boundingBox();
      for (let step = 0; step < 10; step++) {
        await touch.send("Input.dispatchTouchEvent", {
          type: step === 0 ? "touchStart" : "touchMove",
          touchPoints: [{ x: x + width / 2, y: y + height / 2 + (pixels * step) / 10 }],
        });
      }
      await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    }
    await swipeFrom(slider, -40);
    expect(await titleOn(phone.page), "after a swipe over the slider").to.equal("Total 60.0");
    const before = await phone.page.evaluate(() => scrollY);
    await swipeFrom(phone.page.locator(".nsewdrag"), -150);
    await phone.page.waitForFunction((top) => scrollY > top, before);
    expect(phone.faults).to.eql([]);
    await phone.page.close();
  });

  it("shows pictures, and says what to do, in a preview that runs no script", async () => {
    const preview = await browser.newPage({ javaScriptEnabled: false });
    await preview.setContent(readFileSync(file, "utf8"));
    await expectPictures(preview, 1);
    expect(await panel(0, preview).getByRole("status").textContent()).to.include("web browser");
    await preview.close();
  });
});

describe("climate-lab share", () => {
  it("names a cell that fails, and leaves an earlier page as it was", () => {
    const notebook = newFile(notebookOf("1", 'throw new RangeError("too warm")'), "bad.ipynb");
    const earlier = newFile("earlier", "bad.html");
    const { status, stderr } = climateLab(["share", notebook, "--out", earlier], { cwd: root });
    expect(status).to.equal(1);
    expect(stderr).to.match(/bad\.ipynb: cell 2 [^]*RangeError: too warm/);
    expect(readFileSync(earlier, "utf8")).to.equal("earlier");
  });

  it("writes over nothing but a page", () => {
    const notebook = newFile(notebookOf("1"), "mine.ipynb");
    const { status, stderr } = climateLab(["share", notebook, "--out", notebook]);
    expect(status).to.equal(1);
    expect(stderr).to.match(/--out.*\.html/);
  });
});
