import { PAPER } from "../../core/colors";
import type { NestedBoxes, Tiles } from "../../core/marks";
import { colorBar } from "../axes";
import { scaleOf } from "../style";
import { plain } from "../text";
import type { Drawing } from "../types";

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
