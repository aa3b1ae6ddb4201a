/** The one way from a chart to a Plotly figure. */
import { isDeepStrictEqual } from "node:util";
import type { Chart } from "../core/chart";
import { smallPrint } from "../core/notes";
import { arrangePanels } from "./arrange-panels";
import { drawPanel } from "./panel";
import { drawPanels } from "./panels";
import { titledLayout } from "./style";
import { plain, withTitles } from "./text";
import type { Figure } from "./types";

/** Pixels. The page arranges the panels again, for the width that it has. */
const [USUAL_WIDTH, USUAL_HEIGHT] = [900, 380];

const charts = new WeakMap<Figure, Chart>();

export function draw(chart: Chart): Figure {
  const { title, panels, arrangement } = chart;
  const drawing = arrangement ? drawPanels(panels, arrangement) : drawPanel(panels[0]);
  const { data = [], layout: own, shapes, annotations, margin, frames } = drawing;
  const height = panels[0].height ?? USUAL_HEIGHT;
  const base = titledLayout(String(title ?? ""), smallPrint(chart).map(plain), height);
  const usual = base.margin as { t: number };
  // As a copy, which the user may edit without changing any other figure.
  const layout = withTitles({
    ...own,
    ...base,
    shapes,
    annotations,
    margin: { ...usual, ...margin, t: usual.t + (margin?.t ?? 0) },
    meta: { ...(base.meta as object), ...(own?.meta as object) },
  });
  if (arrangement) arrangePanels(layout, USUAL_WIDTH);
  const figure = Object.freeze({ data: data.map(withTitles), layout, ...(frames && { frames }) });
  charts.set(figure, chart);
  return figure;
}

/** The chart that a figure was drawn from. There is none if the user made the figure, or has edited it. */
export function chartBehind(figure: Figure): Chart | undefined {
  const chart = charts.get(figure);
  return chart && isDeepStrictEqual(figure, draw(chart)) ? chart : undefined;
}
