import type { Cell } from "../../../frames/frame";
import type { Panel } from "../../core/chart";
import { INK, MUTED, PAPER } from "../../core/colors";
import { extent } from "../../core/extent";
import type { Area, Band, LastRange, Limit, Line, Moment, Trend } from "../../core/marks";
import { onAxis, plain } from "../text";
import type { Drawing, PlotlyObject } from "../types";

const DASHES = ["solid", "dash", "dot", "dashdot"];
const HATCHES = ["", "/", ".", "x"];

/** A trace that the legend shows and hides with the others of its name. */
function grouped(name: string): PlotlyObject {
  return { type: "scatter", mode: "lines", name: plain(name), legendgroup: plain(name) };
}

function lookOf({ look, color, round = 0, y }: Line): PlotlyObject {
  if (look === "dots") return { mode: "markers", marker: { color, size: 4 } };
  const line = { color, width: y.length > 500 ? 1.25 : 2.5, dash: DASHES[round % DASHES.length] };
  if (look === "both") return { mode: "lines+markers", line, marker: { size: 6 } };
  // A value between two missing ones has no line to either side, and would not be seen.
  const isAlone = y.map((value, at) => value !== null && (y[at - 1] ?? y[at + 1] ?? null) === null);
  if (!isAlone.includes(true)) return { mode: "lines", line };
  const marker = { size: isAlone.map((alone) => (alone ? 7 : 0)), opacity: 1 };
  return { mode: "lines+markers", line, marker };
}

export function line(mark: Line, { comparesAtX }: Panel): Drawing {
  const { name, x, y, range, decimals } = mark;
  const value = (key: string): string => `%{${key}:,.${decimals ? `${decimals}f` : "5~r"}}`;
  const around = range ? ` (${value("customdata[0]")} to ${value("customdata[1]")})` : "";
  const trace = {
    type: "scatter",
    name: plain(name),
    ...(range && { ...grouped(name), customdata: range.low.map((low, i) => [low, range.high[i]]) }),
    ...lookOf(mark),
    x: x.map(onAxis),
    y,
    hovertemplate: `${comparesAtX ? "" : "%{x}: "}${value("y")}${around}`,
  };
  return { data: [trace] };
}

/** The positions of each run of points that have both edges. */
function runsOf({ low, high }: Band): number[][] {
  const runs: number[][] = [[]];
  low.forEach((value, i) => {
    if (value !== null && high[i] !== null) runs.at(-1)!.push(i);
    else runs.push([]);
  });
  return runs.filter(({ length }) => length > 0);
}

/** A shape for each run, along its top and back along its foot. Null ends a shape. */
export function band(mark: Band): Drawing {
  const { name, color, x, low, high } = mark;
  const around = (top: readonly Cell[], foot: readonly Cell[]): Cell[] =>
    runsOf(mark)
      .flatMap((run) => [null, ...run.map((i) => top[i]), ...run.map((i) => foot[i]).reverse()])
      .slice(1);
  const edge = { x: around(x, x).map(onAxis), y: around(high, low) };
  const fill = { fill: "toself", fillcolor: color, opacity: 0.18, line: { width: 0 } };
  return { data: [{ ...grouped(name), ...edge, ...fill, hoverinfo: "skip", showlegend: false }] };
}

/** What is negative, such as a growing forest, hangs below the axis and hides no area above it. */
export function area({ name, color, round = 0, x, y }: Area): Drawing {
  const shape = HATCHES[round % HATCHES.length];
  const trace = {
    ...grouped(name),
    x: x.map(onAxis),
    line: { color, width: 0 },
    fillcolor: color,
    ...(shape && { fillpattern: { shape, bgcolor: color, fgcolor: PAPER } }),
  };
  const layout = { legend: { traceorder: "reversed", tracegroupgap: 0 } };
  const [low, high] = extent(y);
  if (!(low < 0 && high > 0)) {
    const stackgroup = low < 0 ? "below" : "above";
    return { data: [{ ...trace, y, stackgroup, hovertemplate: "%{y:,.5~r}" }], layout };
  }
  const [above, below] = [Math.max, Math.min].map((cut) => y.map((one) => one && cut(one, 0)));
  const data = [
    {
      ...trace,
      y: above,
      stackgroup: "above",
      customdata: y,
      hovertemplate: "%{customdata:,.5~r}",
    },
    { ...trace, y: below, stackgroup: "below", showlegend: false, hoverinfo: "skip" },
  ];
  return { data, layout };
}

export function trend({ name = "Trend", color = INK, x, y, text }: Trend): Drawing {
  // In its line's own colour, only dashes tell it from the data.
  const look = {
    line: { color, width: 2, ...(color !== INK && { dash: "dash" }) },
    showlegend: false,
  };
  return { data: [{ ...grouped(name), ...look, x: x.map(onAxis), y, hovertemplate: plain(text) }] };
}

export function limit({ label, at }: Limit, { y }: Panel): Drawing {
  // Clear of the axis, where the tick "2" and the label "2 °C" would read as one number.
  const start = 0.03;
  const across = { xref: "x domain", yref: "y" };
  const line = { color: MUTED, width: 1, dash: "dash" };
  const annotation = {
    ...across,
    text: plain(label),
    // From the very start of the line, where a dash before it would read as a minus sign.
    x: start,
    xanchor: "left",
    // On a log axis Plotly places shapes by value, but annotations by exponent.
    y: y?.type === "log" ? Math.log10(at) : at,
    yanchor: "middle",
    showarrow: false,
    bgcolor: PAPER,
    borderpad: 1,
    font: { size: 12, color: INK },
  };
  const shape = { ...across, type: "line", x0: start, x1: 1, y0: at, y1: at, line };
  return { shapes: [shape], annotations: [annotation] };
}

/** The label is upright too, so that moments can lie close together. */
export function moment({ label, at, isLabelLow }: Moment): Drawing {
  const [x, upright] = [onAxis(at), { xref: "x", yref: "y domain" }];
  const line = { color: MUTED, width: 1, dash: "dot" };
  const annotation = {
    ...upright,
    text: plain(label),
    textangle: -90,
    x,
    xanchor: "right",
    ...(isLabelLow ? { y: 0, yanchor: "bottom" } : { y: 1, yanchor: "top" }),
    showarrow: false,
    font: { size: 12, color: INK },
  };
  const shape = { ...upright, type: "line", x0: x, x1: x, y0: 0, y1: 1, line };
  return { shapes: [shape], annotations: [annotation] };
}

export function lastRange({ name, color, low, high, place }: LastRange): Drawing {
  const x = 6 + 6 * place;
  const inMargin = { xref: "paper", xsizemode: "pixel", xanchor: 1, x0: x, x1: x };
  const bar = { y0: low.at(-1), y1: high.at(-1), line: { color, width: 3.5 } };
  return { shapes: [{ type: "line", name: plain(name), ...inMargin, ...bar }] };
}
