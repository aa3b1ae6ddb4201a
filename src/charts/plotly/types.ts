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

/** The part of a figure that a mark, a panel or several panels make. */
export interface Drawing extends Partial<Figure> {
  readonly shapes?: readonly PlotlyObject[];
  readonly annotations?: readonly PlotlyObject[];
  /** Pixels, where the usual margin will not do. `t` is added to the heading's. */
  readonly margin?: { t?: number; r?: number; b?: number; l?: number };
}

export function isFigure(value: unknown): value is Figure {
  if (typeof value !== "object" || value === null) return false;
  return "data" in value && "layout" in value && Array.isArray(value.data);
}
