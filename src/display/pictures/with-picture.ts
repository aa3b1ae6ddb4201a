/** Puts a chart's picture into its output. */
import type { Figure } from "../../charts/figure";
import { PLOTLY_MIME } from "../chart";
import { escapeHtml, type Bundle } from "../html";
import { takePicture } from "./studio";

/** What a display message and a notebook's output both hold. */
export interface Display {
  data: Bundle;
  metadata: object;
}

/** The paragraph that a chart's HTML opens with, which shows wherever its script does not run. */
const STAND_IN = /(<div class="climate-lab-chart[^>]*>)<p\b[^]*?<\/p>/;

/** A notebook file may hold text as an array of lines. */
const joined = (value: unknown): string =>
  [(value as string | string[] | undefined) ?? ""].flat().join("");

/** Whether this is one of our charts, and still without its picture. */
export function lacksPicture(data: Bundle): boolean {
  return PLOTLY_MIME in data && !("image/png" in data) && STAND_IN.test(joined(data["text/html"]));
}

/**
 * The picture goes in twice. Converters and Markdown take `image/png`. But an untrusted notebook, a
 * print and GitHub prefer the HTML, and show it without its script.
 */
export async function withPicture(data: Bundle): Promise<Display> {
  const figure = data[PLOTLY_MIME] as Figure;
  const { base64, width, height } = await takePicture({ figure, format: "png" });
  const image = `<img src="data:image/png;base64,${base64}" alt="${escapeHtml(joined(data["text/plain"]))}" width="${width}" style="max-width:100%;height:auto">`;
  const html = joined(data["text/html"]).replace(STAND_IN, (_, opening: string) => opening + image);
  return {
    data: { ...data, "text/html": html, "image/png": base64 },
    metadata: { "image/png": { width, height } },
  };
}

const told = new Set<string>();

/** Tells the user what is missing and why, once for each cause. */
export function explainOnce(
  cause: string,
  tell: (message: string) => void,
  effect = "A chart has no picture to be saved or printed with it.",
): void {
  if (!told.has(cause)) tell(`${effect} ${cause}`);
  told.add(cause);
}
