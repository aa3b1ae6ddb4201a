import { quote, reject } from "../common/check";
import { isDanfo, frameTable, type AnyFrame } from "../frames/frame";
import { areaChart } from "./kinds/area-chart";
import { barChart, type BarChartOptions } from "./kinds/bar-chart";
import { isFigure, type Figure } from "./figure";
import { groupsOf } from "./data/groups";
import { histogram, type HistogramOptions } from "./kinds/histogram";
import { lineChart, type LineChartOptions } from "./kinds/line-chart";
import { withOneColorEach, withSameBins } from "./compose/match";
import { checkPanelCount, joinPanels, type Panel, type PanelOptions } from "./plotly/panels";
import { scatterChart, type ScatterChartOptions } from "./kinds/scatter-chart";
import { checkChartOptions, type ChartOptions } from "./core/options";
import { unplain } from "./plotly/text";
import { worldMap, type WorldMapOptions } from "./kinds/world-map";

/** A helper such as `scatterChart`, or a function that draws a panel from its rows and its name. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a helper has its options there
type Drawer = (part: AnyFrame, name: any) => Figure;

/** The options of the helper that draws the panels. Unless the column is named apart, `by` names it. */
export interface FacetOptions
  extends
    LineChartOptions,
    Partial<
      Omit<
        ScatterChartOptions & HistogramOptions & BarChartOptions & WorldMapOptions,
        keyof LineChartOptions
      >
    > {
  /** Default: `lineChart`. */
  chart?: Drawer;
}

type WholeOptions = ChartOptions & PanelOptions;

/** These take the option `facet`, and then choose colours, sizes and bins for all the panels at once. */
const HELPERS: readonly Drawer[] = [lineChart, areaChart, scatterChart, histogram, barChart];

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
    if (data.some(({ xaxis = "x", yaxis = "y" }) => !/^x1?y1?$/.test(`${xaxis}${yaxis}`)))
      throw new Error(`${which} has a second axis. Give that axis's traces a panel of their own.`);
    if (
      data.some(({ type }) => UNPLACED.test(String(type))) ||
      !layout.geo !== !panels[0][1].layout.geo
    )
      throw new Error(`${which} does not fit: panels must be all maps, or all on x and y axes.`);
  }
}

function join(panels: readonly Panel[], options: WholeOptions = {}): Figure {
  checkChartOptions(options, ["columns", "sameScale"]);
  checkPanels(panels);
  return joinPanels(withSameBins(withOneColorEach(panels)), options);
}

function ofCharts(charts: object, options?: WholeOptions): Figure {
  const titleOf = (chart: unknown): string =>
    unplain(isFigure(chart) ? ((chart.layout.title as { text?: string })?.text ?? "") : "");
  const panels = Array.isArray(charts)
    ? charts.map((chart: Figure): Panel => [titleOf(chart), chart])
    : (Object.entries(charts) as Panel[]);
  return join(panels, options);
}

function ofParts(frame: AnyFrame, column: string, draw: Drawer, options: FacetOptions): Figure {
  if (HELPERS.includes(draw)) return draw(frame, { ...options, facet: column });
  const { title, source, columns, sameScale, ...own } = options;
  if (draw !== worldMap) checkChartOptions(own, []);
  const groups = groupsOf(frame, column);
  checkPanelCount(groups.length, column);
  const panels = groups.map(({ name, rows }): Panel => [
    name,
    draw(frame.iloc({ rows: [...rows] }), draw === worldMap ? own : name),
  ]);
  return join(panels, { title, source, columns, sameScale });
}

/**
 * Small multiples: a panel for each value in a column, all on the same scales. The panels are line
 * charts, unless `chart` names another helper or a function draws each from its rows. Charts that
 * are already made can be set side by side too. The helpers' own option `facet` does the same.
 *
 * @throws If there would be more than 60 panels, maps are mixed with other charts, or a chart has
 * a second axis.
 * @example facet(frame, { by: "country", x: "year", y: "co2" }) // A line chart for each country
 * @example facet(frame, "year", (part) => worldMap(part, { value: "co2" }))
 * @example facet({ Warming: lineChart(…), Emissions: areaChart(…) }, { title: "Side by side" })
 */
export function facet(frame: AnyFrame, options: FacetOptions, draw?: Drawer): Figure;
export function facet(
  frame: AnyFrame,
  column: string,
  draw: Drawer | FacetOptions,
  options?: FacetOptions,
): Figure;
export function facet(
  charts: readonly Figure[] | Readonly<Record<string, Figure>>,
  options?: WholeOptions,
): Figure;
export function facet(first: object, ...more: unknown[]): Figure {
  if (Array.isArray(first) || (!isDanfo(first) && Object.values(first ?? {}).some(isFigure)))
    return ofCharts(first, more[0] as WholeOptions);
  const frame = first as AnyFrame;
  frameTable(frame); // Throws for anything but a frame.
  const ofType = (type: string): unknown => more.find((value) => typeof value === type);
  const {
    chart,
    facet: named = ofType("string"),
    ...options
  } = (ofType("object") ?? {}) as FacetOptions;
  const draw = (ofType("function") ?? chart ?? lineChart) as Drawer;
  if (typeof draw !== "function") reject("chart", "a helper such as scatterChart", draw);

  const { by, ...rest } = options;
  const column = named ?? by;
  if (typeof column !== "string") reject("by", "the name of the column to split by", column);
  return ofParts(frame, column, draw, named === undefined ? rest : options);
}
