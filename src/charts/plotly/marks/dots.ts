import type { Panel } from "../../core/chart";
import { PAPER, RULE } from "../../core/colors";
import type { Dots, Numbers, Whiskers } from "../../core/marks";
import { onAxis, plain } from "../text";
import type { Drawing, PlotlyObject } from "../types";

const SYMBOLS = ["circle", "diamond", "square", "triangle-up"];
/** Pixels across. */
const LARGEST_DOT = 44;

function sizeOf({ size }: Dots): PlotlyObject {
  if (typeof size === "number") return { size };
  const sizeref = (2 * (size.largest || 1)) / LARGEST_DOT ** 2;
  return { size: size.values, sizemode: "area", sizeref, sizemin: 2 };
}

function hoverOf({ labels, size }: Dots, { x, y, color, legend }: Panel): string {
  const lines = [
    labels && "<b>%{text}</b>",
    `${plain(x?.label)}: %{x}`,
    `${plain(y?.label)}: %{y:,.5~r}`,
    typeof size === "object" && `${plain(size.label)}: %{marker.size:,.5~r}`,
    color && `${plain(color.label)}: %{marker.color}`,
  ];
  return lines.filter(Boolean).join("<br>") + (legend ? "" : "<extra></extra>");
}

export function dots(mark: Dots, panel: Panel): Drawing {
  const { name, color, round = 0, x, y, labels } = mark;
  const trace = {
    type: "scatter",
    mode: "markers",
    name: plain(name),
    legendgroup: plain(name),
    x: x.map(onAxis),
    y,
    ...(labels && { text: labels.map(plain) }),
    marker: {
      color,
      ...(panel.color && { coloraxis: "coloraxis" }),
      ...sizeOf(mark),
      symbol: SYMBOLS[round % SYMBOLS.length],
      opacity: 0.75,
      line: { color: panel.color ? RULE : PAPER, width: 0.5 },
    },
    hovertemplate: hoverOf(mark, panel),
  };
  return { data: [trace], layout: { legend: { itemsizing: "constant", tracegroupgap: 0 } } };
}

export function whiskers({ name, color, round, low, middle, high, offset }: Whiskers): Drawing {
  const reach = (ends: Numbers): Numbers =>
    ends.map((end, row) => (end === null ? null : Math.abs(end - middle[row]!)));
  const trace = {
    type: "scatter",
    mode: "markers",
    name: plain(name),
    x: middle,
    y: middle.map((_, row) => row + offset),
    error_x: { array: reach(high), arrayminus: reach(low), thickness: 2 },
    marker: { color, size: 10, symbol: round },
    hoverinfo: "x+name",
  };
  const title = { text: "Median and 5–95%", font: { size: 12 } };
  return { data: [trace], layout: { legend: { title } } };
}
