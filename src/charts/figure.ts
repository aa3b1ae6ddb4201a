import { checkArray, checkObject } from "../common/check";

/** A Plotly trace, layout or frame. Plotly's reference lists the keys. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type PlotlyObject = Record<string, any>;

/** A Plotly figure as plain data. `show(figure)` draws it. */
export interface Figure {
  readonly data: readonly PlotlyObject[];
  readonly layout: PlotlyObject;
  /** The steps of an animation. */
  readonly frames?: readonly PlotlyObject[];
}

/**
 * A chart from any Plotly data and layout, passed on as they are. Arrays, typed arrays and Danfo
 * columns all work as a trace's values.
 *
 * @example show(figure([{ x: [1, 2, 3], y: [2, 4, 8] }], { title: { text: "Doubling" } }))
 */
export function figure(
  data: readonly PlotlyObject[],
  layout: PlotlyObject = {},
  frames?: readonly PlotlyObject[],
): Figure {
  checkArray("data", data, "Plotly traces");
  data.forEach((trace, i) => checkObject(`data[${i}]`, trace, "a Plotly trace"));
  checkObject("layout", layout, "a Plotly layout");
  return Object.freeze(frames ? { data, layout, frames } : { data, layout });
}

export function isFigure(value: unknown): value is Figure {
  return (
    typeof value === "object" &&
    value !== null &&
    "data" in value &&
    "layout" in value &&
    Array.isArray(value.data)
  );
}
