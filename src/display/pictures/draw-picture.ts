/** Draws a chart in a headless page with the very script that draws it in a notebook. */
import type { Page } from "playwright-core";
import { PNG } from "pngjs";
import { messageOf } from "../../common/check";
import { chartBundle } from "../chart";
import { plotlyFiles } from "../plotly-files";
import type { Picture, PictureOrder } from "./studio";

/** CSS pixels. Text in a chart of this width is still easy to read across a printed page. */
const USUAL_WIDTH = 860;
/** Sharp in print, and on dense screens. */
const USUAL_SCALE = 2;

/** No such host can exist. The page's requests are answered from files, or refused. */
const HOME = "http://climate-lab.invalid/";
const BLANK_PAGE =
  '<!doctype html><meta charset="utf-8"><style>.climate-lab-chart{max-width:none!important}</style><script src="plotly.js"></script><body style="margin:0;background:white">';

/** Plotly passes control characters on, and one in a label would make the whole SVG unreadable. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

interface Plotly {
  toImage(plot: Element, options: object): Promise<string>;
  purge(plot: Element): void;
}

/** Readies a page for `drawPicture`. */
export async function loadPlotly(page: Page): Promise<Page> {
  const files = plotlyFiles();
  await page.route("**", (route) => {
    const url = route.request().url();
    if (url === HOME) return route.fulfill({ contentType: "text/html", body: BLANK_PAGE });
    const path = files.get(url.replace(HOME, ""));
    return path ? route.fulfill({ path }) : route.abort();
  });
  await page.goto(HOME);
  return page;
}

/** Runs in the browser. */
async function drawInPage(input: {
  html: string;
  boxWidth: number;
  format: string;
  scale: number;
}): Promise<{ url: string; width: number; height: number }> {
  const { html, boxWidth, format, scale } = input;
  const { Plotly } = window as unknown as { Plotly: Plotly };
  const box = document.body.appendChild(document.createElement("div"));
  box.style.width = `${boxWidth}px`;
  // Unlike innerHTML, this runs the chart's script.
  box.append(document.createRange().createContextualFragment(html));
  const holder = box.firstElementChild as HTMLElement;
  while (!holder.dataset.state) await new Promise((resolve) => setTimeout(resolve, 5));
  if (holder.dataset.state === "failed") throw new Error(holder.dataset.error);

  const plot = holder.querySelector(".js-plotly-plot")!;
  const { width, height } = plot.querySelector(".main-svg")!.getBoundingClientRect();
  // A chart's own background is clear, to suit any theme. On a dark page its dark text would be lost.
  const url = await Plotly.toImage(plot, { format, width, height, scale, setBackground: "opaque" });
  box.remove();
  Plotly.purge(plot);
  return { url, width: Math.round(width), height: Math.round(height) };
}

/** The browser packs a PNG for speed. Without alpha and filters, a chart's flat colours take 40% less. */
function compact(png: Buffer): Buffer {
  const packing = { colorType: 2, filterType: 0, deflateLevel: 6, deflateStrategy: 0 } as const;
  return PNG.sync.write(PNG.sync.read(png), packing);
}

export async function drawPicture(page: Page, order: PictureOrder): Promise<Picture> {
  const { figure, format, width = USUAL_WIDTH, scale = USUAL_SCALE } = order;
  const { url, ...size } = await page
    .evaluate(drawInPage, {
      html: chartBundle(figure)["text/html"] as string,
      boxWidth: width,
      format,
      scale: format === "svg" ? 1 : scale,
    })
    .catch((error) => {
      const cause = messageOf(error).replace(/^page.evaluate: (Error: )*/, "");
      throw new Error(`Plotly, which has no network here, failed: ${cause}`);
    });
  const content = url.slice(url.indexOf(",") + 1);
  if (content === "") throw new Error("The picture is too large for the browser.");
  const bytes =
    format === "svg"
      ? Buffer.from(decodeURIComponent(content).replace(NOT_XML, ""))
      : compact(Buffer.from(content, "base64"));
  return { base64: bytes.toString("base64"), ...size };
}
