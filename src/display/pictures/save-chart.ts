import { extname } from "node:path";
import { isFigure, type Figure } from "../../charts/plotly/types";
import {
  checkInteger,
  checkNumber,
  checkOptions,
  checkText,
  messageOf,
  reject,
} from "../../common/check";
import { writeWhole } from "../../common/files";
import { chartBundle, PLOTLY_MIME } from "../chart";
import { takePicture } from "./studio";

export interface SaveChartOptions {
  /** In pixels, before `scale`. Default: the figure's own, or else 860. */
  width?: number;
  /** In pixels, before `scale`. Default: the height that the chart has in a notebook. */
  height?: number;
  /** A PNG's dots for each pixel. Default 2, which is sharp in print. */
  scale?: number;
}

const SIZES = { min: 100, max: 8000 };

/**
 * Writes a chart to a PNG or SVG file, by the path's ending, on a white background. A file that is
 * there is replaced. It throws if the machine has no Chrome, Edge or Chromium, which does the drawing.
 *
 * @example await saveChart(chart, "kenya.png", { width: 600, height: 400 }) // 1200 × 800 dots
 */
export async function saveChart(
  figure: Figure,
  path: string,
  options: SaveChartOptions = {},
): Promise<void> {
  if (!isFigure(figure)) reject("figure", "a chart, such as lineChart or figure gives", figure);
  checkText("path", path);
  const format = extname(path).slice(1).toLowerCase();
  if (format !== "png" && format !== "svg") reject("path", "a name ending in .png or .svg", path);
  checkOptions(options, ["width", "height", "scale"]);
  const { width, height, scale } = options;
  if (width !== undefined) checkInteger("width", width, SIZES);
  if (height !== undefined) checkInteger("height", height, SIZES);
  if (scale !== undefined) checkNumber("scale", scale, { min: 0.1, max: 10 });

  const layout = { ...figure.layout, ...(width && { width }), ...(height && { height }) };
  const plain = chartBundle({ ...figure, layout })[PLOTLY_MIME] as Figure;
  const { base64 } = await takePicture({ figure: plain, format, width, scale }).catch((error) => {
    throw new Error(`Cannot draw ${path}. ${messageOf(error)}`);
  });
  writeWhole(path, Buffer.from(base64, "base64"));
}
