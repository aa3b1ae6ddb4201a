import type { Axis, Panel } from "../../core/chart";
import { NO_DATA, PAPER } from "../../core/colors";
import type { Cells, NestedBoxes, Tiles } from "../../core/marks";
import { colorBar } from "../axes";
import { scaleOf } from "../style";
import { onAxis, plain } from "../text";
import type { Drawing } from "../types";

/** What the pointer says of a cell's place, by the type of the y axis. */
const PLACES: Partial<Record<Axis["type"], string>> = {
  degrees: "Latitude %{y}, longitude %{x}",
  hidden: "%{x}",
};

export function cells({ x, y, values }: Cells, panel: Panel): Drawing {
  const place = PLACES[panel.y!.type] ?? "%{y}, %{x}";
  const trace = {
    type: "heatmap",
    x: x.map(onAxis),
    y: y.map(onAxis),
    z: values,
    coloraxis: "coloraxis",
    hovertemplate: `${place}: %{z:,.5~r}<extra></extra>`,
    hoverongaps: false,
  };
  // Or a missing value would look like the white in the middle of a scale.
  const whole = { xref: "x domain", yref: "y domain", x0: 0, x1: 1, y0: 0, y1: 1, layer: "below" };
  const ground = { type: "rect", ...whole, fillcolor: NO_DATA, line: { width: 0 } };
  return { data: [trace], shapes: values.some((row) => row.includes(null)) ? [ground] : [] };
}

export function tiles({ tiles, colors, label }: Tiles): Drawing {
  const trace = {
    type: "heatmap",
    x: tiles.map(({ x }) => plain(x)),
    y: tiles.map(({ y }) => plain(y)),
    z: tiles.map(({ value }) => value ?? null),
    text: tiles.map(({ text = "" }) => plain(text)),
    hovertext: tiles.map(({ tip = "" }) => plain(tip)),
    xgap: 2,
    ygap: 2,
    texttemplate: "%{text}",
    hovertemplate: "%{hovertext}<extra></extra>",
    hoverongaps: false,
    colorscale: scaleOf(colors),
    ...(label === undefined ? { showscale: false } : { colorbar: colorBar(label) }),
  };
  return { data: [trace] };
}

export function nestedBoxes({ boxes, unit, colors }: NestedBoxes): Drawing {
  const trace = {
    type: "treemap",
    ids: boxes.map(({ path }) => JSON.stringify(path)),
    parents: boxes.map(({ path }) => (path.length > 1 ? JSON.stringify(path.slice(0, -1)) : "")),
    labels: boxes.map(({ path }) => plain(path.at(-1))),
    values: boxes.map(({ value }) => value),
    marker: { line: { color: PAPER } },
    texttemplate: `%{label}<br>%{value:,.5~r} ${plain(unit)}`,
    hovertemplate: "%{label}: %{percentRoot:.1%} of the whole<extra></extra>",
  };
  const layout = { treemapcolorway: colors, uniformtext: { minsize: 10, mode: "hide" } };
  return { data: [trace], layout, margin: { l: 8, r: 8, b: 8 } };
}
