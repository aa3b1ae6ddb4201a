/** Several panels in one figure. Each is drawn as if alone, and then moved to axes of its own. */
import type { Arrangement, ColorScale, Panel } from "../core/chart";
import type { PanelPlan } from "./arrange-panels";
import { labelOfScale } from "./axes";
import { drawPanel, merged } from "./panel";
import { MARGIN } from "./style";
import { plain, wrapped } from "./text";
import type { Drawing, PlotlyObject } from "./types";

/** Characters in a line of a bar's name, and of the label under a panel's colour bar. */
const [NAME_WIDTH, LABEL_WIDTH] = [16, 42];
/** Pixels. */
const [NAME_LINE, CHARACTER, COLOR_BAR] = [22, 7, 80];
const ON_PAPER = { xref: "paper", yref: "paper", xanchor: "left", yanchor: "bottom" };

type Parts = Record<string, PlotlyObject | undefined>;

/** Plotly's keys for the `i`th panel end in this, as in "xaxis2". */
const suffix = (i: number): string => (i === 0 ? "" : String(i + 1));

function movedTrace(trace: PlotlyObject, n: string, coloraxis: string): PlotlyObject {
  const isMap = trace.type === "choropleth" || trace.type === "scattergeo";
  const { marker }: Parts = trace;
  return {
    legendgroup: trace.name as unknown,
    ...trace,
    ...(isMap ? { geo: `geo${n}` } : { xaxis: `x${n}`, yaxis: `y${n}` }),
    ...(trace.coloraxis !== undefined && { coloraxis }),
    ...(marker?.coloraxis !== undefined && { marker: { ...marker, coloraxis } }),
  };
}

/** A shape or an annotation. */
function movedItem(item: PlotlyObject, n: string): PlotlyObject {
  const domain = (ref: unknown): string => (/paper|domain/.test(String(ref)) ? " domain" : "");
  return { ...item, xref: `x${n}${domain(item.xref)}`, yref: `y${n}${domain(item.yref)}` };
}

function colorBarBelow(coloraxis: Parts, scale: ColorScale): PlotlyObject {
  const text = wrapped(labelOfScale(scale), LABEL_WIDTH);
  const title = { ...(coloraxis.colorbar?.title as object), text, side: "bottom" };
  const flat = { orientation: "h", yanchor: "top", thickness: 10, nticks: 4, tickangle: 0 };
  return { ...coloraxis, colorbar: { ...coloraxis.colorbar, ...flat, title } };
}

/** The `i`th panel's own parts of the layout, by their keys: its axes or map, and perhaps a colour bar. */
function ownParts(panel: Panel, layout: Parts, i: number, shared: Arrangement): PlotlyObject {
  const n = suffix(i);
  const parts: PlotlyObject = panel.map ? { [`geo${n}`]: layout.geo } : {};
  for (const letter of panel.map ? [] : (["x", "y"] as const)) {
    const names = panel[letter]?.type === "names" ? panel[letter].values : undefined;
    parts[`${letter}axis${n}`] = {
      ...layout[`${letter}axis`],
      anchor: `${letter === "x" ? "y" : "x"}${n}`,
      ...(shared.alike.includes(letter) && { title: { text: "" } }),
      ...(shared.matched.includes(letter) && i > 0 && { matches: letter }),
      ...(letter === "y" && panel.aspect && { scaleanchor: `x${n}` }),
      ...(names && { ticktext: names.map((name) => wrapped(String(name), NAME_WIDTH)) }),
    };
  }
  if (panel.color && !shared.hasOneColorScale)
    parts[`coloraxis${n}`] = colorBarBelow(layout.coloraxis!, panel.color);
  return parts;
}

/** The traces, with one entry in the legend for each name and colour. */
function listedOnce(traces: readonly PlotlyObject[]): PlotlyObject[] {
  const listed = new Set<string>();
  return traces.map((trace) => {
    const { line, marker }: Parts = trace;
    const color: unknown = line?.color ?? marker?.color;
    const entry = `${trace.name} ${typeof color === "string" ? color : ""}`;
    const showlegend = trace.showlegend !== false && !listed.has(entry);
    if (showlegend) listed.add(entry);
    return { ...trace, showlegend };
  });
}

type Sizes = Omit<PanelPlan, "keys" | "columns">;

/** `labels` is the pixels that a panel needs at its right, for the names at its lines' ends. */
function sizesOf(panels: readonly Panel[], { columns, alike }: Arrangement, labels: number): Sizes {
  if (panels[0].map) return { minWidth: 260, height: 190, gapX: 12, gapY: 34 };
  if (panels[0].aspect) return { minWidth: 220, height: 180, gapX: 56, gapY: 62 };
  const names = panels.map(({ y }) => (y?.type === "names" ? y.values! : []));
  const longest = Math.max(0, ...names.flat().map((name) => String(name).length));
  const forNames = longest > 0 ? 56 + CHARACTER * Math.min(NAME_WIDTH, longest) : 66;
  const forRows = (longest > NAME_WIDTH ? 34 : 22) * Math.max(...names.map(({ length }) => length));
  return {
    minWidth: 140,
    height: Math.max(panels.length <= columns ? 260 : 180, forRows),
    gapX: (alike.includes("y") ? 0 : 26) + labels + forNames,
    gapY: (alike.includes("x") ? 0 : 26) + 62,
  };
}

/** The panels' names, which `arrangePanels` places, and then the labels of the axes that they share. */
function headings(panels: readonly Panel[], xLabel?: string, yLabel?: string): PlotlyObject[] {
  const below = { x: 0.5, y: 0, xanchor: "center", yanchor: "top", yshift: -30 };
  return [
    ...panels.map(({ name }) => ({ text: plain(name), font: { weight: "bold" }, yshift: 2 })),
    ...(xLabel ? [{ text: xLabel, ...below }] : []),
    ...(yLabel ? [{ text: yLabel, x: 0, y: 1, yshift: NAME_LINE + 2 }] : []),
  ].map((heading) => ({ ...ON_PAPER, showarrow: false, ...heading }));
}

export function drawPanels(panels: readonly Panel[], shared: Arrangement): Drawing {
  const drawn = panels.map(drawPanel);
  const layouts = drawn.map(({ layout }) => layout as Parts);
  const own = panels.map((panel, i) => ownParts(panel, layouts[i], i, shared));
  const traces = drawn.flatMap(({ data = [] }, i) => {
    const coloraxis = `coloraxis${shared.hasOneColorScale ? "" : suffix(i)}`;
    return data.map((trace) => movedTrace(trace, suffix(i), coloraxis));
  });
  const data = listedOnce(traces);
  const moved = (kind: "shapes" | "annotations"): PlotlyObject[] =>
    drawn.flatMap((one, i) => one[kind]!.map((item) => movedItem(item, suffix(i))));
  const [xLabel, yLabel] = (["x", "y"] as const).map((letter) => {
    const axis: Parts | undefined = layouts[0][`${letter}axis`];
    return shared.alike.includes(letter) ? (axis?.title?.text as string) : "";
  });

  const rights = drawn.map(({ margin }) => margin?.r ?? MARGIN.r);
  const hasEndLabels = drawn.map(({ annotations }) => annotations!.some(({ name }) => name));
  const labels = rights.map((right, i) => (hasEndLabels[i] ? right - MARGIN.r : 0));
  const bar = !shared.hasOneColorScale && panels.some(({ color }) => color) ? COLOR_BAR : 0;
  const sizes = sizesOf(panels, shared, Math.max(...labels));
  const columns = Math.min(shared.columns, panels.length);
  const plan: PanelPlan = { keys: own.map(Object.keys), columns, ...sizes, gapY: sizes.gapY + bar };
  const layout = {
    // For settings such as `barmode` and `hovermode`, the first panel has the last word.
    ...merged([...layouts.toReversed(), ...own]),
    legend: { tracegroupgap: 0, ...layouts[0].legend },
    showlegend:
      layouts.some(({ showlegend }) => showlegend) &&
      data.filter(({ showlegend }) => showlegend).length > 1,
    meta: { panels: plan },
  };
  const t = NAME_LINE * (yLabel ? 2 : 1) - 8;
  const margin = { t, r: Math.max(...rights), b: (panels[0].map ? 12 : 60) + bar };
  const annotations = [...headings(panels, xLabel, yLabel), ...moved("annotations")];
  return { data, layout, margin, shapes: moved("shapes"), annotations };
}
