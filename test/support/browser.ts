import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "chai";
import { chromium } from "playwright-core";

const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

function findChromium() {
  const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  return process.env.CLIMATE_LAB_CHROMIUM ?? onPath.find((path) => existsSync(path));
}

/** A headless Chromium, or the test is reported as skipped. */
export function launchBrowser(test) {
  const executablePath = findChromium();
  if (!executablePath) test.skip();
  return chromium.launch({ executablePath, args: QUIET });
}

/** A page, with a list of what went wrong on it: errors, alerts, and requests for other hosts, which are blocked. */
export async function watchedPage(browser) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 1000 } });
  const faults = [];
  page.setDefaultTimeout(90_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => {
    if (dialog.type() !== "beforeunload") faults.push(`dialog: ${dialog.message()}`);
    return dialog.accept();
  });
  await page.route(
    (url) => /^(http|ws)/.test(url.protocol) && url.hostname !== "127.0.0.1",
    (route) => {
      faults.push(`request: ${route.request().url()}`);
      return route.abort();
    },
  );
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
