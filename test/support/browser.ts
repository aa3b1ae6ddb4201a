import { expect } from "chai";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";
import { findBrowser } from "../../dist/display/pictures/find-browser";

const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
  // Blocking by Playwright's routes would turn the page's cache off.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  "--no-proxy-server",
  // Chromium would otherwise emulate a graphics card, at great cost.
  "--disable-gpu",
  "--disable-software-rasterizer",
];

/** A headless Chromium, or the test is reported as skipped. */
export function launchBrowser(test) {
  const executablePath = findBrowser();
  if (!executablePath) test.skip();
  return chromium.launch({ executablePath, args: QUIET });
}

/** A page, with a list of what went wrong on it: errors, alerts, and requests for other hosts, which are blocked. */
export async function watchedPage(browser, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 1000 }, ...options });
  const faults = [];
  page.setDefaultTimeout(90_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => {
    if (dialog.type() !== "beforeunload") faults.push(`dialog: ${dialog.message()}`);
    return dialog.accept();
  });
  page.on("request", (request) => {
    const { protocol, hostname } = new URL(request.url());
    if (/^http/.test(protocol) && hostname !== "127.0.0.1")
      faults.push(`request: ${request.url()}`);
  });
  return { page, faults };
}

const MARKS = ".js-line, .point path, path.point, .choroplethlocation, .hm image, .slice";

/** Checks that the page has this many charts, each with marks of a visible size, and land under each map. */
export async function expectDrawnCharts(page, count) {
  const charts = page.locator(".climate-lab-chart");
  await charts.nth(count - 1).waitFor({ state: "attached" });
  expect(await charts.count()).to.equal(count);
  for (const chart of await charts.all()) {
    await chart.scrollIntoViewIfNeeded();
    await chart.locator(MARKS).filter({ visible: true }).first().waitFor();
    if ((await chart.locator(".geo").count()) > 0)
      expect(await chart.locator(".geo .land path").getAttribute("d")).to.have.length.above(100);
  }
}

/** A PNG's size, and the share of its pixels that have a colour such as "#ff0000". */
export function readPicture(bytes) {
  const { width, height, data } = PNG.sync.read(bytes);
  const shareOf = (color) => {
    const wanted = Number.parseInt(`${color.slice(1)}ff`, 16);
    let count = 0;
    for (let at = 0; at < data.length; at += 4) if (data.readUInt32BE(at) === wanted) count++;
    return count / (width * height);
  };
  return { width, height, shareOf };
}

/** Checks that a page or frame shows this many charts as pictures, none of them wider than it is. */
export async function expectPictures(page, count) {
  const pictures = page.locator(".climate-lab-chart > img");
  await pictures.nth(count - 1).waitFor();
  const areWhole = await pictures.evaluateAll((images) =>
    images.map((image) => {
      const { width, right } = image.getBoundingClientRect();
      return image.naturalWidth > 0 && width > 300 && right <= document.documentElement.clientWidth;
    }),
  );
  expect(areWhole).to.eql(Array(count).fill(true));
}
