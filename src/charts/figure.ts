import { checkArray, checkObject } from "../common/check";
import { styled } from "./plotly/own-figure";
import type { Figure, PlotlyObject } from "./plotly/types";

export type { Figure, PlotlyObject };

/**
 * A chart from any Plotly data and layout, in the style of the other charts wherever the layout is
 * silent. Arrays, typed arrays and Danfo columns all work as a trace's values. A title may be a
 * string, which stays plain text, or Plotly's `{ text }`, which may hold tags such as `<sub>`.
 *
 * @throws If `data` is not an array of objects.
 * @example show(figure([{ x: [1, 2, 3], y: [2, 4, 8] }], { title: "Doubling" }))
 */
export function figure(
  data: readonly PlotlyObject[],
  layout: PlotlyObject = {},
  frames?: readonly PlotlyObject[],
): Figure {
  checkArray("data", data, "Plotly traces");
  data.forEach((trace, i) => checkObject(`data[${i}]`, trace, "a Plotly trace"));
  checkObject("layout", layout, "a Plotly layout");
  return styled({ data, layout, frames });
}
