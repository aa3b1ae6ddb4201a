/** Making charts that were drawn apart agree, before they become panels of one. */
import { isDeepStrictEqual } from "node:util";
import { extent } from "../plotly/axes";
import type { Figure, PlotlyObject } from "../figure";
import type { Bins } from "../kinds/histogram";
import type { Panel } from "../plotly/panels";
import { colorOf, type ColorOptions } from "../core/options";
import { COLORS } from "../core/colors";

/** Each name in a chart's legend, with its colour. */
function legendOf({ data }: Figure): [name: unknown, color: string][] {
  return data.flatMap((trace) => {
    const color = colorOf(trace);
    return trace.name && trace.showlegend !== false && color ? [[trace.name, color]] : [];
  });
}

/** The colours that a chart took in turn. None if they were picked for each name, and must stay. */
function paletteOf(chart: Figure): readonly string[] | undefined {
  const { colors = COLORS } = (chart.layout.meta ?? {}) as ColorOptions;
  return legendOf(chart).every(([, color]) => colors.includes(color)) ? colors : undefined;
}

/** A name keeps the colour that it first has, unless that is another's and one is still free. */
function colorsByName(charts: readonly Figure[], palette: readonly string[]): Map<unknown, string> {
  const colors = new Map<unknown, string>();
  for (const [name, own] of charts.flatMap(legendOf)) {
    const taken = [...colors.values()];
    if (!colors.has(name))
      colors.set(name, [own, ...palette].find((one) => !taken.includes(one)) ?? own);
  }
  return colors;
}

/** Where a trace, a shape or an annotation has its colour. */
const COLOR_KEYS = { line: "color", marker: "color", font: "color", fillpattern: "bgcolor" };

/** The chart with these colours for whatever bears one of the names: lines, bands and labels alike. */
function recolored({ data, layout }: Figure, colors: ReadonlyMap<unknown, string>): Figure {
  const recolor = (item: PlotlyObject): PlotlyObject => {
    const color = colors.get(item.name);
    if (color === undefined) return item;
    const copy: PlotlyObject = { ...item, ...("fillcolor" in item && { fillcolor: color }) };
    for (const [part, key] of Object.entries(COLOR_KEYS)) {
      const old = item[part] as PlotlyObject | undefined;
      if (typeof old?.[key] === "string") copy[part] = { ...old, [key]: color };
    }
    return copy;
  };
  const { shapes = [], annotations = [] } = layout as Record<string, PlotlyObject[] | undefined>;
  return {
    data: data.map(recolor),
    layout: { ...layout, shapes: shapes.map(recolor), annotations: annotations.map(recolor) },
  };
}

/** Charts that take the same colours in turn may give a name two of them, or two names one. */
export function withOneColorEach(panels: readonly Panel[]): readonly Panel[] {
  const palettes = panels.map(([, chart]) => paletteOf(chart));
  return panels.map(([name, chart], i) => {
    const palette = palettes[i];
    if (!palette) return [name, chart];
    const alike = panels.flatMap(([, one], j) =>
      isDeepStrictEqual(palettes[j], palette) ? one : [],
    );
    return [name, recolored(chart, colorsByName(alike, palette))];
  });
}

/** On a shared axis Plotly counts every histogram in the first one's bins, and drops what lies outside them. */
export function withSameBins(panels: readonly Panel[]): readonly Panel[] {
  const all = panels.flatMap(([, { data }]) =>
    data.flatMap(({ xbins }) => (xbins as Bins | undefined) ?? []),
  );
  const labels = new Set(
    panels.map(([, { layout }]) =>
      JSON.stringify((layout.xaxis as PlotlyObject | undefined)?.title),
    ),
  );
  if (all.every((bins) => isDeepStrictEqual(bins, all[0])) || labels.size > 1) return panels;
  const size = all.map((bins) => bins.size).sort((a, b) => a - b)[all.length >> 1];
  const [low, high] = extent(all.flatMap(({ start, end }) => [start, end]));
  const xbins = { start: Math.floor(low / size) * size, end: Math.ceil(high / size) * size, size };
  return panels.map(([name, chart]) => [
    name,
    { ...chart, data: chart.data.map((trace) => (trace.xbins ? { ...trace, xbins } : trace)) },
  ]);
}
