/** Opens a live page from its file, and times its start and its sliders. */
import { rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { median } from "simple-statistics";
import { launchBrowser, support } from "./browser";

/** Milliseconds. */
export interface PageTimes {
  shown: number;
  live: number;
  redraw: number;
}

const [ROUNDS, MOVES] = [5, 7];

/** Runs in the page before its own scripts. It marks the first paint of each stage. */
async function markStages(): Promise<void> {
  const blank = ".climate-lab-chart:not([data-state=drawn], :has(> img:not([style*=none])))";
  const stages = {
    // The footer is last in the file. A chart counts once it is drawn, or its picture has loaded.
    shown: "main footer",
    live: "[data-panel][data-state=live]",
  };
  for (const [name, selector] of Object.entries(stages)) {
    do await new Promise(requestAnimationFrame);
    while (
      !document.querySelector(selector) ||
      document.querySelector(blank) ||
      [...document.images].some((img) => !img.complete)
    );
    // A task that a frame's callback queues runs after that frame's paint.
    setTimeout(() => performance.mark(name));
  }
}

/** Runs in the page. It moves a slider by a step, and waits until the changed lines are painted. */
async function timeMove(slider: HTMLInputElement): Promise<number> {
  const panel = slider.closest("[data-panel]")!;
  const lines = panel.getElementsByClassName("js-line");
  const before = Array.from(lines, (line) => line.getAttribute("d")).join();
  const start = performance.now();
  slider.stepUp();
  slider.dispatchEvent(new Event("input"));
  while (performance.now() - start < 30_000) {
    await new Promise(requestAnimationFrame);
    const isNew = Array.from(lines, (line) => line.getAttribute("d")).join() !== before;
    if (isNew && !panel.querySelector(".climate-lab-chart:not([data-state=drawn])")) {
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now() - start;
    }
  }
  throw new Error("The chart was not redrawn.");
}

/** In a new context, which has nothing in its caches. */
async function timeVisit(browser: Browser, file: string): Promise<PageTimes> {
  const page = await browser.newPage({ viewport: { width: 1400, height: 1000 }, offline: true });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(markStages);
  await page.goto(pathToFileURL(file).href);
  await page.waitForFunction(() => performance.getEntriesByName("live").length > 0);
  const [shown, live] = await page.evaluate(() =>
    performance.getEntriesByType("mark").map(({ startTime }) => startTime),
  );

  await page.locator(".climate-lab-stage").first().scrollIntoViewIfNeeded();
  await page.locator(".climate-lab-stage .js-line").first().waitFor({ state: "attached" });
  const times: number[] = [];
  for (const slider of (await page.getByRole("slider").all()).slice(0, MOVES)) {
    await page.waitForTimeout(300);
    times.push(await slider.evaluate(timeMove));
  }
  await page.close();
  return { shown, live, redraw: median(times) };
}

async function main(file: string): Promise<void> {
  const browser = await launchBrowser();
  try {
    const visits: PageTimes[] = [];
    for (let round = 0; round <= ROUNDS; round++) visits.push(await timeVisit(browser, file));
    // The first visit also waits for the browser's own start.
    const middle = (key: keyof PageTimes): number => median(visits.slice(1).map((v) => v[key]));
    const times = { shown: middle("shown"), live: middle("live"), redraw: middle("redraw") };
    console.log(JSON.stringify(times));
  } finally {
    await browser.close();
    rmSync(support("files").scratch, { recursive: true });
  }
}

void main(process.argv[2]);
