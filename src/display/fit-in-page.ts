/** Runs in the browser, through `callInPage`: only there is it known how wide a chart and its text are. */
import type { arrangePanels } from "../charts/plotly/arrange-panels";
import type { Figure } from "../charts/figure";

interface Text {
  text?: string;
  font?: { size?: number };
}

interface ColorBar {
  title?: Text;
  orientation?: string;
}

/** The parts of a layout that are fitted. */
interface Layout {
  width?: number;
  height?: number;
  margin?: { t?: number; b?: number; r?: number };
  font?: { family?: string };
  title?: Text & { subtitle?: Text };
  xaxis?: { title?: Text; dtick?: unknown; range?: number[] };
  yaxis?: { title?: Text; ticktext?: string[]; range?: number[]; scaleratio?: number };
  geo?: { resolution?: number; projection?: { type?: string } };
  sliders?: unknown[];
  annotations?: { y?: number; yshift?: number }[];
  showlegend?: boolean;
  legend?: { x?: number; y?: number; yref?: string; title?: Text };
  coloraxis?: { colorbar?: ColorBar };
  meta?: { softTitle?: boolean; panels?: object };
}

/** Changes a figure to suit a width in pixels. Text wraps, and in a narrow window keys go below or above the plot. */
export function fitFigure(figure: Figure, width: number, arrange: typeof arrangePanels): void {
  const NARROW = 600;
  /** Pixels, for a panel's name. */
  const PANEL_NAME = 24;
  /** Plotly's line height, as a share of the font's size. */
  const LEADING = 1.3;
  const layout = figure.layout as Layout;
  const margin = (layout.margin ??= {});
  const pen = document.createElement("canvas").getContext("2d")!;
  const isNarrow = width < NARROW;
  /** Pixels, added for what stands below the plot. */
  let below = 0;
  layout.width = width;
  layout.height ??= 450;

  function widthOf(markup: string, size: number): number {
    pen.font = `${size}px ${layout.font?.family ?? "Verdana"}`;
    return pen.measureText(markup.replace(/<[^>]*>/g, "").replace(/&#?\w+;/g, "&")).width;
  }

  /** Breaks between words, or within one that is too long, but never within a tag or an entity. */
  function wrap(markup: string, room: number, size: number): string[] {
    return markup.split(/<br\s*\/?>/i).flatMap((paragraph) => {
      if (widthOf(paragraph, size) <= room) return paragraph;
      const lines = [""];
      for (const word of paragraph.match(/(?:<[^>]*>|\S)+\s*/g) ?? []) {
        const pieces =
          widthOf(word.trim(), size) > room ? word.match(/<[^>]*>|&#?\w+;|./gu)! : [word];
        for (const piece of pieces) {
          const joined = lines[lines.length - 1] + piece;
          if (joined === piece || widthOf(joined.trim(), size) <= room)
            lines[lines.length - 1] = joined;
          else lines.push(piece);
        }
      }
      return lines.map((line) => line.trim());
    });
  }

  /** Wraps a title in place, and gives the pixels by which it has grown. */
  function fitText(
    part: Text | undefined,
    room: number,
    usualSize: number,
    isSoft = false,
  ): number {
    if (typeof part?.text !== "string") return 0;
    const size = part.font?.size ?? usualSize;
    const before = part.text.split(/<br\s*\/?>/i).length;
    const lines = wrap(isSoft ? part.text.replaceAll("<br>", " ") : part.text, room, size);
    part.text = lines.join("<br>");
    return Math.round((lines.length - before) * size * LEADING);
  }

  function fitHeading(): void {
    const room = width - 24;
    const grown =
      fitText(layout.title, room, 17, layout.meta?.softTitle) +
      fitText(layout.title?.subtitle, room, 12);
    margin.t = (margin.t ?? 100) + grown;
    layout.height! += grown;
  }

  function fitAxes(): void {
    const names = layout.yaxis?.ticktext;
    const roomForNames = Array.isArray(names) ? width * 0.33 : 0;
    if (roomForNames > 0) {
      const wrapped = names!.map((name) => wrap(String(name), roomForNames, 13));
      layout.yaxis!.ticktext = wrapped.map((lines) => lines.join("<br>"));
      below +=
        Math.max(0, Math.max(...wrapped.map(({ length }) => length)) * 17 - 26) * names!.length;
    }
    // Ticks at 1, 2 and 5 times each power of ten would run into each other.
    if (isNarrow && layout.xaxis?.dtick === "D2") layout.xaxis.dtick = 1;
    below += fitText(layout.xaxis?.title, width - roomForNames - (isNarrow ? 48 : 120), 13);
    fitText(layout.yaxis?.title, layout.height! - margin.t! - 40, 13);
  }

  function fitLegend(): void {
    const names = figure.data
      .filter(({ showlegend }) => showlegend !== false)
      .map(({ name }) => String(name ?? "trace 0"));
    const isShown = layout.showlegend ?? names.length > 1;
    const { x, y, yref } = layout.legend ?? {};
    const isBelow = yref === "container" && y === 0;
    const widest = names.reduce((most, name) => Math.max(most, widthOf(name, 13)), 0) + 50;
    const mustMove = (isNarrow || widest > width / 3) && x === undefined && y === undefined;
    if (!isShown || !(isBelow || mustMove)) return;
    const place = {
      orientation: "h",
      xref: "container",
      x: 0,
      yref: "container",
      y: 0,
      yanchor: "bottom",
      tracegroupgap: 0,
    };
    const title = layout.legend?.title && { title: { ...layout.legend.title, side: "top" } };
    layout.legend = { ...layout.legend, ...place, ...title };
    const rows = Math.ceil(names.length / Math.max(1, Math.floor((width - 60) / widest)));
    const tallness = 20 * Math.min(8, rows + (title ? 1 : 0));
    below += tallness;
    if (!isNarrow || !layout.meta?.panels || rows > 4) return;
    // Below a tall column of panels it would be out of sight, so a short one goes above their headings.
    const plot = layout.height! - margin.t! - (margin.b ?? 80);
    const shifts = (layout.annotations ?? []).map(({ y, yshift = 0 }) => (y === 1 ? yshift : 0));
    const headings = PANEL_NAME + Math.max(...shifts);
    Object.assign(layout.legend, { xref: "paper", yref: "paper", y: 1 + headings / plot });
    margin.t! += tallness + PANEL_NAME / 2;
    below += PANEL_NAME / 2;
  }

  function fitColorBars(): void {
    const bars = [layout.coloraxis, ...figure.data].flatMap(
      (part) => (part?.colorbar as ColorBar | undefined) ?? [],
    );
    for (const bar of bars.filter(({ orientation }) => orientation === undefined)) {
      if (!isNarrow || bars.length > 1) {
        fitText(bar.title, layout.height! - margin.t! - (layout.sliders ? 130 : 60), 13);
        continue;
      }
      const grown = fitText(bar.title, width - 60, 13);
      Object.assign(bar, {
        orientation: "h",
        yref: "container",
        y: 0,
        yanchor: "bottom",
        thickness: 10,
      });
      Object.assign(bar.title ?? {}, { side: "bottom" });
      below += 76 + grown;
    }
  }

  /** A map keeps its shape, so in a narrow window it needs less height. */
  function fitMap(): void {
    const rest =
      margin.t! + (margin.b ?? 80) + (layout.sliders ? 90 : 0) + (layout.showlegend ? 40 : 0);
    const tallness = layout.geo?.resolution === 50 ? 0.75 : 0.5;
    layout.height = Math.min(layout.height!, Math.round(rest + width * tallness));
  }

  /** So does a map on axes of longitude and latitude. */
  function fitShape(): void {
    const { xaxis, yaxis } = layout;
    if (!yaxis?.scaleratio || !yaxis.range || !xaxis?.range) return;
    const [across, down] = [xaxis.range, yaxis.range].map(([from, to]) => Math.abs(to - from));
    const tallness = (yaxis.scaleratio * down) / across;
    const room = width - (isNarrow ? 70 : 170);
    const plot = Math.max(isNarrow ? 0 : 240, Math.round(room * tallness));
    layout.height = Math.min(layout.height!, margin.t! + (margin.b ?? 80) + plot);
  }

  fitHeading();
  if (!layout.meta?.panels) fitShape();
  if (layout.meta?.panels) arrange(layout, width);
  else if (layout.geo?.projection?.type === "equal earth") fitMap();
  else fitAxes();
  fitLegend();
  fitColorBars();
  layout.height += below;
}
