/** Making charts that were made apart agree, before they become panels of one. */
import { isDeepStrictEqual } from "node:util";
import type { Chart, Panel } from "../core/chart";
import { COLORS } from "../core/colors";
import { extent } from "../core/extent";
import type { Mark, Named } from "../core/marks";

const isNamed = (mark: Mark): mark is Extract<Mark, { name?: string }> & Named =>
  "name" in mark && Boolean(mark.name) && typeof mark.color === "string";

const namedMarks = ({ panels }: Chart): Named[] => panels[0].marks.filter(isNamed);

/** The colours that a chart took in turn. None if they were picked for each name, and must stay. */
function paletteOf(chart: Chart): readonly string[] | undefined {
  const { palette = COLORS } = chart;
  return namedMarks(chart).every(({ color }) => palette.includes(color)) ? palette : undefined;
}

/** A name keeps the colour that it first has, unless that is another's and one is still free. */
function colorsByName(charts: readonly Chart[], palette: readonly string[]): Map<string, string> {
  const colors = new Map<string, string>();
  for (const { name, color } of charts.flatMap(namedMarks)) {
    if (colors.has(name)) continue;
    const taken = [...colors.values()];
    colors.set(name, [color, ...palette].find((one) => !taken.includes(one)) ?? color);
  }
  return colors;
}

/** Each chart's panel. Charts that take the same colours in turn may give a name two, or two names one. */
export function withOneColorEach(charts: readonly Chart[]): Panel[] {
  const palettes = charts.map(paletteOf);
  return charts.map(({ panels: [panel] }, i) => {
    const palette = palettes[i];
    if (!palette) return panel;
    const alike = charts.filter((_, j) => isDeepStrictEqual(palettes[j], palette));
    const colors = colorsByName(alike, palette);
    const recolored = (mark: Mark): Mark =>
      isNamed(mark) ? { ...mark, color: colors.get(mark.name)! } : mark;
    return { ...panel, marks: panel.marks.map(recolored) };
  });
}

/** Histograms of one quantity share an axis, and can be compared only in the same bins. */
export function withSameBins(panels: Panel[]): Panel[] {
  const all = panels
    .flatMap(({ marks }) => marks)
    .flatMap((mark) => (mark.type === "histogram" ? mark.bins : []));
  const labels = new Set(panels.map(({ x }) => x?.label));
  if (all.every((bins) => isDeepStrictEqual(bins, all[0])) || labels.size > 1) return panels;
  const size = all.map((bins) => bins.size).sort((a, b) => a - b)[all.length >> 1];
  const [low, high] = extent(all.flatMap(({ start, end }) => [start, end]));
  const bins = { start: Math.floor(low / size) * size, end: Math.ceil(high / size) * size, size };
  return panels.map((panel) => ({
    ...panel,
    marks: panel.marks.map((mark) => (mark.type === "histogram" ? { ...mark, bins } : mark)),
  }));
}
