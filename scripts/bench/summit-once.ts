/** Opens the summit notebook in JupyterLab, and times from a slider's move to the repainted chart. */
import { copyFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Page } from "playwright-core";
import { median } from "simple-statistics";
import { packagePath } from "../../src/common/paths";
import { launchBrowser, support } from "./browser";

const NOTEBOOK = "07-summit.ipynb";
const [WARM_UP, MOVES] = [3, 16];

/**
 * Runs in the page. It presses a key on a slider's handle, and waits until the chart's lines have
 * changed and the browser has painted them and the map.
 */
async function timeMove(handle: Element): Promise<number> {
  const cell = handle.closest(".jp-CodeCell")!;
  const lines = cell.getElementsByClassName("js-line");
  const before = Array.from(lines, (line) => line.getAttribute("d"));
  const start = performance.now();
  handle.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
  while (performance.now() - start < 30_000) {
    await new Promise(requestAnimationFrame);
    const isNew = Array.from(lines).some((line, i) => line.getAttribute("d") !== before[i]);
    if (isNew && !cell.querySelector(".climate-lab-chart:not([data-state=drawn])")) {
      // A task that a frame's callback queues runs after that frame's paint.
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now() - start;
    }
  }
  throw new Error("The chart was not redrawn.");
}

async function timeMoves(page: Page): Promise<number[]> {
  const cell = page.locator(".jp-CodeCell", { hasText: "interact(controls" });
  await cell.scrollIntoViewIfNeeded();
  await cell.locator('.climate-lab-chart[data-state="drawn"]').first().scrollIntoViewIfNeeded();
  // The pictures of all the notebook's charts are taken after the run.
  await page.waitForTimeout(5000);
  const sliders = await cell.getByRole("slider").all();
  const times: number[] = [];
  for (let move = 0; move < WARM_UP + MOVES; move++) {
    // The pauses vary, so that some moves come while the last chart's picture is being taken.
    await page.waitForTimeout(100 * (move % 8));
    times.push(await sliders[move % sliders.length].evaluate(timeMove));
  }
  return times.slice(WARM_UP);
}

async function main(): Promise<void> {
  const [folder, lab] = [support("files").scratch, support("lab")];
  copyFileSync(packagePath("notebooks", NOTEBOOK), join(folder, NOTEBOOK));
  const browser = await launchBrowser();
  process.env.CLIMATE_LAB_DATA = dirname(process.argv[2]);
  const server = await lab.serveLab([packagePath("bin", "climate-lab.js"), "lab"], packagePath(), [
    `--ServerApp.root_dir=${folder}`,
  ]);
  try {
    const page = await browser.newPage({ viewport: { width: 1400, height: 1000 } });
    page.setDefaultTimeout(120_000);
    await lab.openNotebook(page, server.url, NOTEBOOK);
    await lab.runAllCells(page);
    const times = await timeMoves(page);
    console.error(`Summit sliders, ms: ${times.map(Math.round).join(" ")}`);
    console.log(JSON.stringify({ ms: median(times), mb: 0 }));
  } finally {
    await Promise.all([browser.close(), server.stop()]);
    rmSync(folder, { recursive: true });
  }
}

void main();
