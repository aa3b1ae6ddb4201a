/** What all the chart helpers share: options, and a layout with a title and a source line. */
import { checkNotEmpty, checkOptions, reject } from "../../common/check";
import { sourceOfAll, type Source } from "../../common/source";
import type { PlotlyObject } from "../figure";
import { plain, wrapped } from "../plotly/text";
import { COLORS, FONT, MUTED, TEMPLATE } from "./colors";

export interface ChartOptions {
  /** Best when it states the finding. */
  title?: string;
  /** For the source line: a text, or the `source` that `loadEmissions` gave. Default: where the data came from. */
  source?: string | { readonly credit: string };
}

export interface ColorOptions {
  /** CSS colours. Default: Okabe and Ito's, which colour-blind readers can tell apart. */
  colors?: readonly string[];
}

/** What stands above a chart. */
export interface Heading extends ChartOptions, ColorOptions {
  /** What the reader must know, such as rows that were left out. */
  notes?: readonly string[];
}

/** Characters, for a viewer that does not fit the title to its window as our pages do. */
const TITLE_WIDTH = 70;
/** Pixels. */
const [TITLE_LINE, NOTE_LINE] = [21, 15];

export function checkChartOptions(options: object, own: readonly string[]): void {
  checkOptions(options, [...own, "title", "source"]);
  const { source } = options as ChartOptions;
  if (source != null && typeof source !== "string" && typeof source.credit !== "string")
    reject("source", "a text, or the source that loadEmissions gave", source);
}

export function colorAt(i: number, { colors = COLORS }: ColorOptions = {}): string {
  checkNotEmpty("colors", colors, "colour");
  return colors[i % colors.length];
}

/** A trace's colour, if it has just one. */
export function colorOf({
  line,
  marker,
}: Record<string, { color?: unknown } | undefined>): string | undefined {
  const color = line?.color ?? marker?.color;
  return typeof color === "string" ? color : undefined;
}

/** How many times the colours have been used up by the `i`th series, so that it needs another mark. */
export function roundAt(i: number, { colors = COLORS }: ColorOptions): number {
  return Math.floor(i / colors.length);
}

/** The options, with the source that the chart's inputs remember if they give none. */
export function credited<Options extends ChartOptions>(
  options: Options,
  ...inputs: unknown[]
): Options {
  return { ...options, source: options.source ?? sourceOfAll(inputs) };
}

export function creditOf({ source }: ChartOptions): string | undefined {
  if (typeof source === "string" || !source) return source;
  const { credit, synthetic } = source as Source;
  return synthetic && !/synthetic/i.test(credit) ? `${credit} (synthetic: made-up values)` : credit;
}

/** The title, the small lines under it and the margin for both. They are Plotly's markup. */
export function headedLayout(
  title: string,
  small: readonly string[],
  height: number,
): PlotlyObject {
  const lines = title === "" ? 0 : title.split("<br>").length;
  const top = 32 + TITLE_LINE * lines + (small.length > 0 ? 5 + NOTE_LINE * small.length : 0);
  return {
    title: {
      // Plotly draws no subtitle under an empty title.
      text: title || " ",
      subtitle: { text: small.join("<br>"), font: { size: 11, color: MUTED } },
      font: { size: 16 },
      x: 0,
      y: 1,
      // Only this anchor keeps the first line in one place, however many lines follow.
      yanchor: "bottom",
      pad: { l: 12, b: -26 },
    },
    height: top + height,
    margin: { t: top, r: 24, b: 48, l: 24 },
    font: FONT,
    template: TEMPLATE,
  };
}

/** The lines under the title, as Plotly's markup. */
export function smallPrint(heading: Heading): string[] {
  const credit = creditOf(heading);
  return [...(credit ? [`Source: ${credit}`] : []), ...(heading.notes ?? [])].map(plain);
}

/** `height` is the room below the heading, in pixels. */
export function baseLayout(
  heading: Heading,
  height = 380,
  small = smallPrint(heading),
): PlotlyObject {
  return {
    ...headedLayout(wrapped(String(heading.title ?? ""), TITLE_WIDTH), small, height),
    // `softTitle` tells the page that the title's line breaks may move. `colors` is for `facet`.
    meta: { softTitle: true, ...(heading.colors && { colors: heading.colors }) },
  };
}

/** An equal-area world map, so that no region looks larger than it is. */
export const WORLD: PlotlyObject = {
  projection: { type: "equal earth" },
  fitbounds: false,
  showframe: false,
  showcoastlines: false,
  showland: true,
};
