/** Making charts that were drawn apart agree, before they become panels of one. */
import { extent } from "./axes";
import type { PlotlyObject } from "./figure";
import type { Bins } from "./histogram";
import type { Panel } from "./panels";
import { colorAt } from "./style";

/** They may give a name two colours, or two names one. That would make their one legend wrong. */
export function withOneColorEach(panels: readonly Panel[]): readonly Panel[] {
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
export function withSameBins(panels: readonly Panel[]): readonly Panel[] {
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
