import { checkObject, quote, reject } from "../common/check";
import { sourceOf, withSource } from "../common/source";
import { isDanfo, frameTable, type AnyFrame } from "../frames/frame";
import { extent } from "./axes";
import { isFigure, type Figure, type PlotlyObject } from "./figure";
import { groupsOf } from "./groups";
import type { Bins } from "./histogram";
import { lineChart, type LineChartOptions } from "./line-chart";
import { checkPanelCount, joinPanels, type Panel, type PanelOptions } from "./panels";
import { checkChartOptions, colorAt, type ChartOptions } from "./style";
import { unplain } from "./text";

export interface FacetOptions extends ChartOptions, PanelOptions {}

/** Draws one panel from its rows. */
export type PanelMaker = (part: AnyFrame, name: string) => Figure;

/** Keeps TypeScript from guessing `T` here, so that it comes from `chart`. */
type Later<T> = [T][T extends unknown ? 0 : never];

/** Kinds of trace that lie on neither axes nor a map. */
const UNPLACED = /^(treemap|sunburst|icicle|pie|sankey|table|indicator|surface|.*3d|.*polar)$/;

function checkPanels(panels: readonly Panel[]): void {
  if (panels.length === 0) throw new Error("There are no charts to make panels of.");
  for (const [name, chart] of panels) {
    const which = `The panel ${quote(name)}`;
    if (!isFigure(chart)) reject(which, "a chart, such as lineChart gives", chart);
    const { data, layout, frames } = chart;
    if (frames) throw new Error(`${which} has a slider. Give it the rows of one year.`);
    if (layout.xaxis2 ?? layout.geo2) throw new Error(`${which} has panels of its own.`);
    if (
      data.some(({ type }) => UNPLACED.test(String(type))) ||
      !layout.geo !== !panels[0][1].layout.geo
    )
      throw new Error(`${which} does not fit: panels must be all maps, or all on x and y axes.`);
  }
}

/** Charts that were drawn apart may give a name two colours, or two names one. They share a legend now. */
function withOneColorEach(panels: readonly Panel[]): readonly Panel[] {
  const colorOf = ({
    line,
    marker,
  }: {
    line?: { color?: unknown };
    marker?: { color?: unknown };
  }): unknown => line?.color ?? marker?.color;
  const named = panels
    .flatMap(([, { data }]) => data)
    .filter(
      (trace) => trace.name && trace.showlegend !== false && typeof colorOf(trace) === "string",
    );
  const names = [...new Set(named.map(({ name }) => name as string))];
  const pairs = new Set(named.map((trace) => `${trace.name} ${String(colorOf(trace))}`));
  if (pairs.size === names.length && new Set(named.map(colorOf)).size === names.length)
    return panels;

  const recolored = (trace: PlotlyObject): PlotlyObject => {
    if (!names.includes(trace.name as string)) return trace;
    const color = colorAt(names.indexOf(trace.name as string));
    const parts = ["line", "marker"].filter((part) => part in trace);
    return {
      ...trace,
      ...Object.fromEntries(parts.map((part) => [part, { ...(trace[part] as object), color }])),
      ...("fillcolor" in trace && { fillcolor: color }),
    };
  };
  return panels.map(([name, chart]) => [name, { ...chart, data: chart.data.map(recolored) }]);
}

/** On a shared axis Plotly counts every histogram in the first one's bins, and drops what lies outside them. */
function withSameBins(panels: readonly Panel[]): readonly Panel[] {
  const all = panels.flatMap(([, { data }]) =>
    data.flatMap(({ xbins }) => (xbins as Bins | undefined) ?? []),
  );
  const labels = new Set(
    panels.map(([, { layout }]) =>
      JSON.stringify((layout.xaxis as PlotlyObject | undefined)?.title),
    ),
  );
  if (all.length === 0 || labels.size > 1) return panels;
  const size = all.map((bins) => bins.size).sort((a, b) => a - b)[all.length >> 1];
  const [low, high] = extent(all.flatMap(({ start, end }) => [start, end]));
  const xbins = { start: Math.floor(low / size) * size, end: Math.ceil(high / size) * size, size };
  return panels.map(([name, chart]) => [
    name,
    { ...chart, data: chart.data.map((trace) => (trace.xbins ? { ...trace, xbins } : trace)) },
  ]);
}

function join(panels: readonly Panel[], options: FacetOptions = {}): Figure {
  checkChartOptions(options, ["columns", "sameScale"]);
  checkPanels(panels);
  return joinPanels(withSameBins(withOneColorEach(panels)), options);
}

function ofCharts(charts: object, options?: FacetOptions): Figure {
  const titleOf = (chart: unknown): string =>
    unplain(isFigure(chart) ? ((chart.layout.title as { text?: string })?.text ?? "") : "");
  const panels = Array.isArray(charts)
    ? charts.map((chart: Figure): Panel => [titleOf(chart), chart])
    : (Object.entries(charts) as Panel[]);
  return join(panels, options);
}

function ofParts(frame: AnyFrame, by: string, draw: PanelMaker, options?: FacetOptions): Figure {
  if (typeof by !== "string") reject("by", "the name of the column to split by", by);
  if (typeof draw !== "function")
    reject("draw", "a function such as (part) => lineChart(part, { x, y })", draw);
  const groups = groupsOf(frame, by);
  checkPanelCount(groups.length, by);
  const partOf = (rows: readonly number[]): AnyFrame =>
    withSource(frame.iloc({ rows: [...rows] }), sourceOf(frame));
  return join(
    groups.map(({ name, rows }) => [name, draw(partOf(rows), name)]),
    options,
  );
}

/**
 * Small multiples: a panel for each value in a column, all on the same scales. The panels are line
 * charts, unless `chart` names another helper or a function draws each from its rows. Charts that
 * are already made can be set side by side too. The helpers' own option `facet` does the same.
 *
 * @throws If there would be more than 60 panels, or maps are mixed with other charts.
 * @example facet(frame, { by: "country", x: "year", y: "co2" }) // A line chart for each country
 * @example facet(frame, "year", (part) => worldMap(part, { value: "co2" }))
 * @example facet({ Warming: lineChart(…), Emissions: areaChart(…) }, { title: "Side by side" })
 */
export function facet<Options extends object = LineChartOptions>(
  frame: AnyFrame,
  options: Later<Options> &
    FacetOptions & { by: string; chart?: (frame: AnyFrame, options: Options) => Figure },
): Figure;
export function facet(
  frame: AnyFrame,
  by: string,
  draw: PanelMaker,
  options?: FacetOptions,
): Figure;
export function facet(
  frame: AnyFrame,
  options: FacetOptions & { by: string },
  draw: PanelMaker,
): Figure;
export function facet(frame: AnyFrame, by: string, options: LineChartOptions): Figure;
export function facet(
  charts: readonly Figure[] | Readonly<Record<string, Figure>>,
  options?: FacetOptions,
): Figure;
export function facet(first: object, second?: unknown, third?: unknown, fourth?: unknown): Figure {
  if (Array.isArray(first) || (!isDanfo(first) && Object.values(first ?? {}).some(isFigure)))
    return ofCharts(first, second as FacetOptions);
  const frame = first as AnyFrame;
  frameTable(frame); // Throws for anything but a frame.
  const hasColumn = typeof second === "string";
  const given = hasColumn ? ((typeof third === "function" ? fourth : third) ?? {}) : second;
  checkObject("options", given, 'an object such as { by: "country", x: "year", y: "co2" }');

  const { chart = lineChart, ...options } = given as LineChartOptions & {
    chart?: (frame: AnyFrame, options: object) => Figure;
  };
  // Where the column for the panels is named apart, `by` keeps its meaning within each.
  const { by, facet: column = hasColumn ? second : undefined, ...rest } = options;
  const [split, inner] =
    column === undefined ? [by!, rest] : [column, { ...rest, ...(by !== undefined && { by }) }];
  if (typeof third === "function") return ofParts(frame, split, third as PanelMaker, inner);
  if (typeof split !== "string") reject("by", "the name of the column to split by", split);
  if (typeof chart !== "function") reject("chart", "a helper such as scatterChart", chart);
  return chart(frame, { ...inner, facet: split });
}
