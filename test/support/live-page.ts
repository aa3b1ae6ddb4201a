import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { watchedPage } from "./browser";

export const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true };

/** Waits until the controls have started, and their charts show the present values. */
export function settled(page) {
  const busy = [
    "[data-panel][data-state=starting]",
    "[data-panel][data-state=drawing]",
    ".climate-lab-stage .climate-lab-chart:not([data-state])",
  ];
  return page.waitForFunction((selector) => !document.querySelector(selector), busy.join());
}

/** Opens a page that `share` wrote, with the network off. Errors in the console are faults too. */
export async function openLivePage(browser, file, { hash = "", ...options } = {}) {
  const { page, faults } = await watchedPage(browser, { offline: true, ...options });
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.goto(pathToFileURL(file).href + hash);
  await settled(page);
  return { page, faults };
}

/** All the text in a page, with its packed program unpacked. */
export function everythingIn(file) {
  const html = readFileSync(file, "utf8");
  const [, packed] = /"packed":"([^"]*)"/.exec(html);
  return html + gunzipSync(Buffer.from(packed, "base64"));
}
