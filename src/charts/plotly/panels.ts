/** Several figures as the panels of one. */
import { checkBoolean, checkInteger, quote } from "../../common/check";
import { arrangePanels, type PanelPlan } from "./arrange-panels";
import { figure, type Figure, type PlotlyObject } from "../figure";
import { groupsOf, type Rows } from "../data/groups";
import { withScales } from "../compose/color-scales";
import { baseLayout, colorOf, smallPrint, type ChartOptions } from "../core/options";
import { plain, unplain, wrapped } from "./text";
import type { AnyFrame } from "../../frames/frame";

export interface PanelOptions {
  /** The most panels in a row. A narrow window shows fewer. Default: 3, or 2 for four panels. */
  columns?: number;
  /** Whether the panels share their axis of values, or maps their colour scale. Default: true. */
  sameScale?: boolean;
}

export interface FacetOption extends PanelOptions {
  /** A column with a panel for each of its values. */
  facet?: string;
}

export const FACET_OPTIONS = ["facet", "columns", "sameScale"];

export type Panel = readonly [name: string, figure: Figure];

/** The parts of a layout that are read here. */
interface Layout {
  title?: { subtitle?: { text?: string } };
  xaxis?: Axis;
  yaxis?: Axis;
  geo?: object;
  shapes?: PlotlyObject[];
  annotations?: PlotlyObject[];
  showlegend?: boolean;
  legend?: object;
  margin?: { r?: number };
}

interface Axis {
  title?: { text?: string };
  type?: string;
  ticktext?: string[];
}

/** The layout's axes or maps. A label is undefined if each panel keeps its own. */
interface Axes {
  axes: PlotlyObject;
  xLabel?: string;
  yLabel?: string;
}

const MAX_PANELS = 60;
/** Characters in a line of a bar's name. */
const NAME_WIDTH = 16;
/** Pixels. */
const USUAL_WIDTH = 900;
const [NAME_LINE, CHARACTER, COLOR_BAR] = [22, 7, 80];

const suffix = (i: number): string => (i === 0 ? "" : String(i + 1));
const isMap = ({ type }: PlotlyObject): boolean => type === "choropleth" || type === "scattergeo";

export function checkPanelCount(count: number, column: string): void {
  if (count === 0) throw new Error("The frame has no rows to make panels of.");
  if (count > MAX_PANELS)
    throw new Error(
      `Column ${quote(column)} has ${count} values, and ${MAX_PANELS} panels are the most. Keep fewer rows first.`,
    );
}

/** The traces on their panels' axes, with one entry in the legend for each name and colour. */
function tracesOf(panels: readonly Panel[]): PlotlyObject[] {
  const listed = new Set<string>();
  return panels.flatMap(([, { data }], i) =>
    data.map((trace) => {
      const place = isMap(trace)
        ? { geo: `geo${suffix(i)}` }
        : { xaxis: `x${suffix(i)}`, yaxis: `y${suffix(i)}` };
      const entry = `${trace.name} ${colorOf(trace)}`;
      const showlegend = trace.showlegend !== false && !listed.has(entry);
      if (showlegend) listed.add(entry);
      return { legendgroup: trace.name as unknown, ...trace, ...place, showlegend };
    }),
  );
}

/** Shapes or annotations, moved to their panels. */
function marksOf(layouts: readonly Layout[], kind: "shapes" | "annotations"): PlotlyObject[] {
  return layouts.flatMap((layout, i) =>
    (layout[kind] ?? []).map((mark) => {
      const on = (letter: string): string => {
        const isByDomain = /paper|domain/.test(String(mark[`${letter}ref`]));
        return `${letter}${suffix(i)}${isByDomain ? " domain" : ""}`;
      };
      return { ...mark, xref: on("x"), yref: on("y") };
    }),
  );
}

/** The label that all these axes have, if they are alike. */
function commonLabel(axes: readonly Axis[]): string | undefined {
  const kinds = new Set(axes.map(({ title, type }) => `${title?.text ?? ""}\n${type}`));
  return kinds.size === 1 && !axes[0].ticktext ? (axes[0].title?.text ?? "") : undefined;
}

/** Each panel's axes. Those that are alike move together, and give up their label for one annotation. */
function axesOf(layouts: readonly Layout[], sameScale: boolean): Axes {
  const axes: PlotlyObject = {};
  const valueLetter = layouts[0].yaxis?.ticktext ? "x" : "y";
  const [xLabel, yLabel] = (["x", "y"] as const).map((letter) => {
    const own = layouts.map((layout) => layout[`${letter}axis`] ?? {});
    const label = commonLabel(own);
    const isShared = label !== undefined && (sameScale || letter !== valueLetter);
    own.forEach((axis, i) => {
      axes[`${letter}axis${suffix(i)}`] = {
        ...axis,
        anchor: `${letter === "x" ? "y" : "x"}${suffix(i)}`,
        ...(label !== undefined && { title: { text: "" } }),
        ...(isShared && i > 0 && { matches: letter }),
        ...(axis.ticktext && {
          ticktext: axis.ticktext.map((name) => wrapped(unplain(name), NAME_WIDTH)),
        }),
      };
    });
    return label;
  });
  return { axes, xLabel, yLabel };
}

function mapsOf(layouts: readonly Layout[]): Axes {
  const axes = Object.fromEntries(layouts.map(({ geo }, i) => [`geo${suffix(i)}`, { ...geo }]));
  return { axes, xLabel: "", yLabel: "" };
}

/** The panels' sources and notes, each once. A note that is not true of them all names its panel. */
function smallPrintOf(panels: readonly Panel[], options: ChartOptions): string[] {
  const own = smallPrint(options);
  const lists = panels.map(([, { layout }]) =>
    ((layout as Layout).title?.subtitle?.text ?? "").split("<br>").filter(Boolean),
  );
  const lines = lists.flatMap((list, i) =>
    list.flatMap((line) => {
      if (line.startsWith("Source: ")) return options.source === undefined ? [line] : [];
      if (lists.every((other) => other.includes(line)) && !/^\d/.test(line)) return [line];
      return [`${plain(panels[i][0])}: ${line}`];
    }),
  );
  return [...new Set([...own, ...lines])];
}

/** `bar` is the pixels for colour bars under the panels. */
function planOf(
  layouts: readonly Layout[],
  keys: string[][],
  columns: number,
  hasOwnLabels: boolean[],
  bar: number,
): PanelPlan {
  if (layouts[0].geo)
    return { keys, columns, minWidth: 260, height: 190, gapX: 12, gapY: 34 + bar };
  const names = layouts.map(({ yaxis }) => yaxis?.ticktext ?? []);
  const longest = Math.max(0, ...names.flat().map((name) => name.length));
  // Lines that are named at their ends need their margin between the panels too.
  const endLabels = Math.max(
    ...layouts.map(({ annotations = [], margin }) =>
      annotations.some(({ name }) => name) ? (margin?.r ?? 0) - 24 : 0,
    ),
  );
  const [x, y] = hasOwnLabels.map((has) => (has ? 26 : 0));
  return {
    keys,
    columns,
    minWidth: 140,
    height: Math.max(
      keys.length <= columns ? 260 : 180,
      (longest > NAME_WIDTH ? 34 : 22) * Math.max(...names.map(({ length }) => length)),
    ),
    gapX: y + endLabels + (longest > 0 ? 56 + CHARACTER * Math.min(NAME_WIDTH, longest) : 66),
    gapY: x + 62 + bar,
  };
}

/** The figures as the panels of one, under their names. They must be all maps, or all on x and y axes. */
export function joinPanels(given: readonly Panel[], options: PanelOptions & ChartOptions): Figure {
  const layouts = given.map(([, { layout }]) => layout as Layout);
  const areMaps = given[0][1].data.some(isMap);
  const { columns = given.length === 4 || areMaps ? 2 : 3, sameScale = true } = options;
  checkInteger("columns", columns, { min: 1 });
  checkBoolean("sameScale", sameScale);

  const { panels, scales, own } = withScales(given, sameScale || !areMaps);
  const bar = own.length > 0 ? COLOR_BAR : 0;
  const { axes, xLabel, yLabel } = areMaps ? mapsOf(layouts) : axesOf(layouts, sameScale);
  const keys = panels.map((_, i) =>
    (areMaps ? ["geo"] : ["xaxis", "yaxis"]).map((key) => key + suffix(i)).concat(own[i] ?? []),
  );
  const plan = planOf(
    layouts,
    keys,
    Math.min(columns, panels.length),
    [xLabel === undefined, yLabel === undefined],
    bar,
  );
  const label = (text: string, place: object): PlotlyObject => ({
    text,
    xref: "paper",
    yref: "paper",
    xanchor: "left",
    yanchor: "bottom",
    showarrow: false,
    ...place,
  });
  const base = baseLayout(options, 0, smallPrintOf(panels, options));
  const data = tracesOf(panels);
  const layout = {
    // Such as `barmode` and `hovermode`. The first panel has the last word.
    ...(Object.assign({}, ...layouts.toReversed()) as object),
    legend: { tracegroupgap: 0, ...layouts[0].legend },
    ...base,
    ...axes,
    ...scales,
    margin: {
      t: (base.margin as { t: number }).t + NAME_LINE * (yLabel ? 2 : 1) - 8,
      r: Math.max(...layouts.map(({ margin }) => margin?.r ?? 0)),
      b: (areMaps ? 12 : 60) + bar,
      l: 24,
    },
    shapes: marksOf(layouts, "shapes"),
    annotations: [
      ...panels.map(([name]) => label(plain(name), { font: { weight: "bold" }, yshift: 2 })),
      ...(xLabel
        ? [label(xLabel, { x: 0.5, y: 0, xanchor: "center", yanchor: "top", yshift: -30 })]
        : []),
      ...(yLabel ? [label(yLabel, { x: 0, y: 1, yshift: NAME_LINE + 2 })] : []),
      ...marksOf(layouts, "annotations"),
    ],
    showlegend:
      layouts.some(({ showlegend }) => showlegend !== false) &&
      data.filter(({ showlegend }) => showlegend).length > 1,
    meta: { ...(base.meta as object), panels: plan },
  };
  arrangePanels(layout, USUAL_WIDTH);
  return figure(data, layout);
}

/** What `draw` makes of all the frame's rows, or with the option `facet` a panel for each group of them. */
export function faceted(
  frame: AnyFrame,
  options: FacetOption & ChartOptions,
  draw: (rows: Rows) => Figure,
): Figure {
  const groups = groupsOf(frame, options.facet);
  if (options.facet === undefined) return draw(groups[0].rows);
  checkPanelCount(groups.length, options.facet);
  return joinPanels(
    groups.map(({ name, rows }) => [name, draw(rows)]),
    options,
  );
}
