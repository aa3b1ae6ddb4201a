import type { Grid } from "../../grids/grid";
import { mapValuesOf } from "../../grids/map-values";
import type { MapPeriods } from "../../grids/options";
import type { Box, Chart, Panel } from "../core/chart";
import { checkChartOptions, headingOf, type ChartOptions } from "../core/options";
import { coastsIn } from "../data/coasts";
import { colorScaleOf, SCALE_OPTIONS, type ScaleOptions } from "../data/color-scale";
import { gridCells } from "../data/grid-cells";
import { isSmall } from "../data/map-view";

export interface GridMapOptions extends ChartOptions, MapPeriods, ScaleOptions {}

/** Meridians draw together towards the poles. A small map keeps the shapes that its middle has. */
function aspectOf(box: Box): number {
  const middle = Math.min(75, Math.abs(box[1] + box[3]) / 2);
  return isSmall(box) ? 1 / Math.cos((middle * Math.PI) / 180) : 1;
}

export function makeGridMap(grid: Grid, options: GridMapOptions): Chart {
  checkChartOptions(options, ["time", "minus", ...SCALE_OPTIONS]);
  const map = mapValuesOf(grid, options);
  const { lonEdges, latEdges, name, units, period } = map;
  const [cells, step] = gridCells(map);
  const values = cells.values.flat();
  if (values.every((value) => value === null))
    throw new Error(`Every cell of the grid is missing${period && ` in ${period}`}.`);

  const box: Box = [lonEdges[0], latEdges[0], lonEdges.at(-1)!, latEdges.at(-1)!];
  const { label = units ? `${name} (${units})` : name } = options;
  const scale = colorScaleOf(values, options.minus !== undefined, { ...options, label });
  const panel: Panel = {
    marks: [cells, coastsIn(box)],
    x: { label: "", type: "degrees", range: [box[0], box[2]] },
    y: { label: "", type: "degrees", range: [box[1], box[3]] },
    aspect: aspectOf(box),
    color: { ...scale, label: [label, period].filter(Boolean).join(", "), period },
    height: 430,
    notes:
      step > 1 ? [...map.notes, `Each square is the mean of ${step} × ${step} cells`] : map.notes,
  };
  return { ...headingOf({ ...options, source: options.source ?? map.source }), panels: [panel] };
}
