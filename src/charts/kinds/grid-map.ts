import { quote } from "../../common/check";
import { regionOutline } from "../../grids/areas/region-outline";
import type { Grid } from "../../grids/grid";
import { mapValuesOf, type MapValues } from "../../grids/map-values";
import type { MapPeriods } from "../../grids/options";
import type { GlobeRect } from "../../regions/globe-rect";
import type { Box, Chart, Panel } from "../core/chart";
import type { Coasts } from "../core/marks";
import { checkChartOptions, headingOf, type ChartOptions } from "../core/options";
import { cellsIn, viewAround } from "../data/close-up";
import { coastsIn } from "../data/coasts";
import { colorScaleOf, SCALE_OPTIONS, type ScaleOptions } from "../data/color-scale";
import { gridCells } from "../data/grid-cells";
import { isSmall } from "../data/map-view";

export interface GridMapOptions extends ChartOptions, MapPeriods, ScaleOptions {
  /** A country or a rectangle to zoom to and outline, as in `grid.mean`. Default: the whole grid. */
  over?: GlobeRect | string;
}

interface View {
  map: MapValues;
  box: Box;
  outline?: Coasts;
}

function viewOf(map: MapValues, over: GridMapOptions["over"]): View {
  const { lonEdges, latEdges } = map;
  if (over === undefined)
    return { map, box: [lonEdges[0], latEdges[0], lonEdges.at(-1)!, latEdges.at(-1)!] };
  const { box, outline } = viewAround(regionOutline(over));
  const part = cellsIn(map, box);
  if (!part)
    throw new Error(`The grid does not reach ${quote(over)}. Leave out over to see where it lies.`);
  return { map: part, box, outline };
}

/** Meridians draw together towards the poles. A small map keeps the shapes that its middle has. */
function aspectOf(box: Box): number {
  const middle = Math.min(75, Math.abs(box[1] + box[3]) / 2);
  return isSmall(box) ? 1 / Math.cos((middle * Math.PI) / 180) : 1;
}

export function makeGridMap(grid: Grid, options: GridMapOptions): Chart {
  checkChartOptions(options, ["time", "minus", "over", ...SCALE_OPTIONS]);
  const { map, box, outline } = viewOf(mapValuesOf(grid, options), options.over);
  const { name, units, period } = map;
  const [cells, step] = gridCells(map);
  const values = cells.values.flat();
  if (values.every((value) => value === null))
    throw new Error(`Every cell of the grid is missing${period && ` in ${period}`}.`);

  const { label = units ? `${name} (${units})` : name } = options;
  const scale = colorScaleOf(values, options.minus !== undefined, { ...options, label });
  const panel: Panel = {
    marks: [cells, coastsIn(box), ...(outline ? [outline] : [])],
    x: { label: "", type: "degrees", values: [box[0], box[2]], range: [box[0], box[2]] },
    y: { label: "", type: "degrees", range: [box[1], box[3]] },
    aspect: aspectOf(box),
    color: { ...scale, label: [label, period].filter(Boolean).join(", "), period },
    height: 430,
    notes:
      step > 1 ? [...map.notes, `Each square is the mean of ${step} × ${step} cells`] : map.notes,
  };
  return { ...headingOf({ ...options, source: options.source ?? map.source }), panels: [panel] };
}
