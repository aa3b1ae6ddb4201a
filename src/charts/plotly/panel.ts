/** One panel: its marks, on their axes or map. */
import type { Panel } from "../core/chart";
import type { Mark } from "../core/marks";
import { drawAxis, drawColorScale, drawMap } from "./axes";
import { endLabels } from "./end-labels";
import * as bars from "./marks/bars";
import * as dots from "./marks/dots";
import * as lines from "./marks/lines";
import * as maps from "./marks/maps";
import * as tiles from "./marks/tiles";
import { ownFigure } from "./own-figure";
import type { Drawing, PlotlyObject } from "./types";

type Drawer<One = Mark> = (mark: One, panel: Panel) => Drawing;
type Drawers = { [One in Mark as One["type"]]: Drawer<One> };

/** Each mark is drawn by the function that is named after its type. */
const DRAWERS: Drawers = { ...bars, ...dots, ...lines, ...maps, ...tiles, ownFigure };

const BELOW = { orientation: "h", yref: "container", y: 0, yanchor: "bottom", tracegroupgap: 0 };

export function merged(objects: readonly (object | undefined)[]): PlotlyObject {
  return Object.assign({}, ...objects) as PlotlyObject;
}

export function drawPanel(panel: Panel): Drawing {
  const { x, y, map, color, legend, comparesAtX, aspect } = panel;
  const parts = panel.marks.map((mark) => (DRAWERS[mark.type] as Drawer)(mark, panel));
  if (legend === "ends") parts.push(endLabels(panel));
  const layout = {
    ...(x && { xaxis: drawAxis(x) }),
    ...(y && {
      yaxis: { ...drawAxis(y), ...(aspect && { scaleanchor: "x", scaleratio: aspect }) },
    }),
    ...(map && { geo: drawMap(map) }),
    ...(color && { coloraxis: drawColorScale(color) }),
    ...(comparesAtX !== undefined && { hovermode: comparesAtX ? "x unified" : "closest" }),
    ...(legend === "below" && { legend: BELOW }),
    showlegend: legend === "beside" || legend === "below",
  };
  return {
    data: parts.flatMap(({ data = [] }) => data),
    shapes: parts.flatMap(({ shapes = [] }) => shapes),
    annotations: parts.flatMap(({ annotations = [] }) => annotations),
    layout: merged([layout, ...parts.map((part) => part.layout)]),
    margin: merged(parts.map(({ margin }) => margin)),
    frames: parts.find(({ frames }) => frames)?.frames,
  };
}
