import { reject } from "../common/check";
import { isDanfo, frameTable, type AnyFrame } from "../frames/frame";
import { withOneColorEach, withSameBins } from "./compose/match";
import { panelGroups, sideBySide, type PanelOptions } from "./compose/side-by-side";
import { checkChartOptions, headingOf, type ChartOptions } from "./core/options";
import { areaChart, barChart, boxChart, heatMap, histogram } from "./frame-charts";
import { lineChart, scatterChart, stripesChart } from "./frame-charts";
import type { BarChartOptions } from "./kinds/bar-chart";
import type { HistogramOptions } from "./kinds/histogram";
import type { LineChartOptions } from "./kinds/line-chart";
import type { ScatterChartOptions } from "./kinds/scatter-chart";
import type { StripesChartOptions } from "./kinds/stripes-chart";
import type { WorldMapOptions } from "./kinds/world-map";
import { worldMap } from "./maps";
import { chartBehind, draw } from "./plotly/draw";
import { checkCanBePanel, wrapFigure } from "./plotly/own-figure";
import { isFigure, type Figure } from "./plotly/types";

/** A helper such as `scatterChart`, or a function that draws a panel from its rows and its name. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a helper has its options there
type Drawer = (part: AnyFrame, name: any) => Figure;

type OtherOptions = ScatterChartOptions &
  HistogramOptions &
  BarChartOptions &
  WorldMapOptions &
  StripesChartOptions;
type HelperOptions = LineChartOptions & Partial<Omit<OtherOptions, keyof LineChartOptions>>;

/** The options of the helper that draws the panels. Unless the column is named apart, `by` names it. */
export interface FacetOptions extends HelperOptions {
  /** Default: `lineChart`. */
  chart?: Drawer;
}

type WholeOptions = ChartOptions & PanelOptions;

/** These take the option `facet`, and then choose colours, sizes and bins for all the panels at once. */
const HELPERS: readonly Drawer[] = [
  lineChart,
  areaChart,
  scatterChart,
  histogram,
  barChart,
  boxChart,
];
/** These draw one panel at a time, and the panels then share a colour scale. */
const SHADED: readonly Drawer[] = [worldMap, heatMap, stripesChart];

/** Panels without `names` are named by their titles. */
function join(figures: Figure[], names: string[], options: WholeOptions = {}): Figure {
  checkChartOptions(options, ["columns", "sameScale"]);
  if (figures.length === 0) throw new Error("There are no charts to make panels of.");
  const charts = figures.map((figure, i) => {
    checkCanBePanel(names[i] ?? i + 1, figure);
    const chart = chartBehind(figure) ?? wrapFigure(figure);
    return { ...chart, panels: [{ ...chart.panels[0], name: names[i] ?? chart.title ?? "" }] };
  });
  const heading = headingOf(options);
  const sources =
    options.source === undefined ? charts.flatMap((one) => one.sources) : heading.sources;
  const valueNotes = charts.flatMap((one) => one.valueNotes ?? []);
  const panels = withSameBins(withOneColorEach(charts));
  return draw(sideBySide({ ...heading, sources, valueNotes }, panels, options));
}

function ofParts(frame: AnyFrame, column: string, drawer: Drawer, options: FacetOptions): Figure {
  if (HELPERS.includes(drawer)) return drawer(frame, { ...options, facet: column });
  const { title, source, columns, sameScale, ...own } = options;
  if (!SHADED.includes(drawer)) checkChartOptions(own, []);
  const groups = panelGroups(frame, column);
  const figures = groups.map(({ name, rows }) =>
    drawer(frame.iloc({ rows: [...rows] }), SHADED.includes(drawer) ? own : name),
  );
  const names = groups.map(({ name }) => name);
  return join(figures, names, { title, source, columns, sameScale });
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
  const whole = more[0] as WholeOptions;
  if (Array.isArray(first)) return join(first as Figure[], [], whole);
  if (!isDanfo(first) && Object.values(first ?? {}).some(isFigure))
    return join(Object.values(first) as Figure[], Object.keys(first), whole);
  const frame = first as AnyFrame;
  frameTable(frame); // Throws for anything but a frame.
  const ofType = (type: string): unknown => more.find((value) => typeof value === type);
  const given = (ofType("object") ?? {}) as FacetOptions;
  const { chart, facet: named = ofType("string"), ...options } = given;
  const drawer = (ofType("function") ?? chart ?? lineChart) as Drawer;
  if (typeof drawer !== "function") reject("chart", "a helper such as scatterChart", drawer);

  const { by, ...rest } = options;
  const column = named ?? by;
  if (typeof column !== "string") reject("by", "the name of the column to split by", column);
  return ofParts(frame, column, drawer, named === undefined ? rest : options);
}
