import type { PlotlyObject } from "./types";

/** How a figure of panels is laid out, in pixels. It is kept as `layout.meta.panels`. */
export interface PanelPlan {
  /** Each panel's keys in the layout, such as "xaxis2" and "yaxis2", or "geo2", and its own "coloraxis2". */
  readonly keys: readonly (readonly string[])[];
  /** The most in a row. */
  readonly columns: number;
  readonly minWidth: number;
  readonly height: number;
  readonly gapX: number;
  readonly gapY: number;
}

/**
 * Sets the panels of a layout in as many columns as fit a width, and its height to suit. The first
 * annotations are the panels' names. The page calls this too, so it can use nothing outside itself.
 */
export function arrangePanels(layout: PlotlyObject, width: number): void {
  const { meta, margin, annotations } = layout as {
    meta: { panels: PanelPlan };
    margin: Record<string, number>;
    annotations: object[];
  };
  const { keys, columns: most, minWidth, height, gapX, gapY } = meta.panels;
  const across = Math.max(minWidth, width - gapX - margin.r);
  const columns = Math.max(1, Math.min(most, Math.floor((across + gapX) / (minWidth + gapX))));
  const down = Math.ceil(keys.length / columns) * (height + gapY) - gapY;
  const step = (across + gapX) / columns;

  keys.forEach((parts, i) => {
    const [left, top] = [(i % columns) * step, Math.floor(i / columns) * (height + gapY)];
    const x = [left / across, Math.min(1, (left + step - gapX) / across)];
    const y = [Math.max(0, 1 - (top + height) / down), 1 - top / down];
    // A colour bar stands under its panel, and under the labels of an x axis.
    const bar = {
      x: (x[0] + x[1]) / 2,
      len: x[1] - x[0],
      y: y[0] - (parts[0][0] === "x" ? 48 / down : 0),
    };
    for (const key of parts) {
      const part = layout[key] as PlotlyObject;
      if (key.startsWith("coloraxis")) Object.assign(part.colorbar as object, bar);
      else part.domain = key[0] === "x" ? x : key[0] === "y" ? y : { x, y };
    }
    Object.assign(annotations[i], { x: x[0], y: y[1] });
  });
  layout.height = margin.t + down + margin.b;
}
