/** The studio's program. It takes a browser's path, and works through its parent's orders in turn. */
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import { messageOf } from "../../common/check";
import { lazy } from "../../common/lazy";
import { drawPicture, loadPlotly } from "./draw-picture";
import type { Answer, Numbered, Order } from "./studio";

const ORDER_LIMIT_SECONDS = 90;
const CLOSE_MS = 1000;
/**
 * No name or address resolves, so neither a page nor the browser's own services reach a network.
 * The second spelling is for older browsers.
 */
const NO_NETWORK = ["--host-resolver-rules=MAP * ^NOTFOUND, MAP * ~NOTFOUND", "--no-proxy-server"];
const FOOTER =
  '<div style="width:100%;text-align:center;font:8px sans-serif;color:#666"><span class="pageNumber"></span> / <span class="totalPages"></span></div>';

const executablePath = process.argv[2];

let running: Browser | undefined;

const browser = lazy(async (): Promise<Browser> => {
  const launch = (chromiumSandbox: boolean): Promise<Browser> =>
    chromium.launch({ executablePath, chromiumSandbox, args: NO_NETWORK, handleSIGTERM: false });
  // Chromium's sandbox cannot start as root, or in most containers.
  running = await launch(true)
    .catch(() => launch(false))
    .catch(() => {
      throw new Error(
        `${executablePath} did not start. Set CLIMATE_LAB_CHROMIUM to the path of a Chrome, Edge or Chromium that does.`,
      );
    });
  // The parent starts a new studio for its next order.
  return running.on("disconnected", () => process.connected && process.exit());
});

async function newPage(options: BrowserContextOptions): Promise<Page> {
  const page = await (await browser()).newPage({ ...options, colorScheme: "light" });
  page.setDefaultTimeout(0);
  return page;
}

/** Kept between pictures, because plotly.js is slow to load. */
let easel: Page | undefined;

async function fulfil(order: Order): Promise<unknown> {
  if ("picture" in order) {
    easel ??= await loadPlotly(await newPage({}));
    return drawPicture(easel, order.picture);
  }
  const page = await newPage({ javaScriptEnabled: false });
  try {
    await page.setContent(order.pdf);
    const pdf = await page.pdf({
      format: "A4",
      printBackground: true,
      displayHeaderFooter: true,
      headerTemplate: "<span></span>",
      footerTemplate: FOOTER,
      tagged: true,
      outline: true,
    });
    return pdf.toString("base64");
  } finally {
    await page.close();
  }
}

async function answer(order: Order): Promise<Answer> {
  let timer: NodeJS.Timeout | undefined;
  const tooLong = new Promise((_, reject) => {
    const error = new Error(`The browser did not finish within ${ORDER_LIMIT_SECONDS} seconds.`);
    timer = setTimeout(reject, ORDER_LIMIT_SECONDS * 1000, error);
  });
  try {
    return { result: await Promise.race([fulfil(order), tooLong]) };
  } catch (error) {
    // The page may be stuck or spoilt, and the next picture must not pay for it.
    easel?.close().catch(() => {});
    easel = undefined;
    return { error: messageOf(error).split("\n")[0] };
  } finally {
    clearTimeout(timer);
  }
}

let queue: Promise<unknown> = Promise.resolve();
process.on("message", ([id, order]: Numbered<Order>) => {
  queue = queue.then(async () => process.send?.([id, await answer(order)]));
});

/** A browser that is closed tidies its temporary files. One that is too slow is killed on exit, by Playwright. */
function quit(): void {
  setTimeout(() => process.exit(), CLOSE_MS);
  (running?.close() ?? Promise.resolve()).finally(() => process.exit()).catch(() => {});
}
// A parent that is killed disconnects too.
process.on("disconnect", quit).on("SIGTERM", quit);
if (!process.connected) quit();
