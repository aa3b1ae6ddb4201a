/** What all the chart helpers share: options, colours, and a layout with a title and a source line. */
import { checkNotEmpty, checkOptions } from "../common/check";
import type { PlotlyObject } from "./figure";

export interface ChartOptions {
  /** Best when it states the finding. */
  title?: string;
  /** For the source line: a text, or the `source` that `loadEmissions` gave. */
  source?: string | { readonly credit: string };
}

export interface ColorOptions {
  /** CSS colours. Default: Okabe and Ito's, which colour-blind readers can tell apart. */
  colors?: readonly string[];
}

export const COLORS = ["#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#333333"];
export const INK = "#222222";
const NO_DATA = "#dddddd";

/** From pale to dark, so that the order survives colour blindness and printing. */
export const HEAT_SCALE = ["#fff7d6", "#fed976", "#fd8d3c", "#d7301f", "#67000d"].map(
  (color, i) => [i / 4, color],
);

/** Characters. Plotly does not wrap titles, and this many fit a notebook beside the file browser. */
const TITLE_WIDTH = 78;

export function checkChartOptions(options: object, own: readonly string[]): void {
  checkOptions(options, [...own, "title", "source"]);
}

export function colorAt(i: number, { colors = COLORS }: ColorOptions = {}): string {
  checkNotEmpty("colors", colors, "colour");
  return colors[i % colors.length];
}

/** Plotly reads tags and entities in most text, and %{…} in hover templates. */
export function plain(text: unknown): string {
  return String(text)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll("%{", "&#37;{");
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < width)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

export function creditOf({ source }: ChartOptions): string | undefined {
  return typeof source === "string" ? source : source?.credit;
}

/** `height` is the room below the heading, in pixels. */
export function baseLayout(options: ChartOptions, height = 380): PlotlyObject {
  const lines = wrap(String(options.title ?? ""), TITLE_WIDTH).map(plain);
  const credit = creditOf(options);
  const top = 32 + 21 * Math.max(1, lines.length) + (credit ? 20 : 0);
  return {
    title: {
      // Plotly draws no subtitle under an empty title.
      text: lines.join("<br>") || " ",
      subtitle: {
        text: credit ? `Source: ${plain(credit)}` : "",
        font: { size: 11, color: "#666666" },
      },
      font: { size: 16 },
      x: 0,
      y: 1,
      xanchor: "left",
      yanchor: "top",
      pad: { l: 12, t: lines.length > 1 ? 24 : 12 },
    },
    height: top + height,
    margin: { t: top, r: 24, b: 48, l: 24 },
    font: { family: "Helvetica, Arial, sans-serif", size: 13, color: INK },
    hoverlabel: { namelength: -1 },
  };
}

export function axis(label: string, more: PlotlyObject = {}): PlotlyObject {
  return {
    title: { text: plain(label), standoff: 10, font: { size: 13 } },
    ticklabelstandoff: 4,
    automargin: true,
    gridcolor: "#ebebeb",
    zerolinecolor: "#999999",
    exponentformat: "none",
    ...more,
  };
}

/** An axis of amounts. Plotly would write 20,000 as 20k, which reads badly beside "million tonnes". */
export function valueAxis(label: string, log = false): PlotlyObject {
  return axis(
    label,
    log ? { type: "log", dtick: 1, tickformat: ",~r" } : { separatethousands: true },
  );
}

/** Dashed levels across a chart, as layout. `limits` gives each one's value by its label. */
export function limitLines(limits: Readonly<Record<string, number>> = {}): PlotlyObject {
  const shapes = Object.entries(limits).map(([label, y]) => ({
    type: "line",
    xref: "paper",
    x0: 0,
    x1: 1,
    y0: y,
    y1: y,
    line: { color: "#555555", width: 1, dash: "dash" },
    label: {
      text: plain(label),
      textposition: "start",
      yanchor: "top",
      padding: 5,
      font: { size: 12 },
    },
  }));
  return { shapes };
}

/** An equal-area world map, so that no region looks larger than it is. */
export const WORLD: PlotlyObject = {
  projection: { type: "equal earth" },
  fitbounds: false,
  showframe: false,
  showcoastlines: false,
  showland: true,
  landcolor: NO_DATA,
};
