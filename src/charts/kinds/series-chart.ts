/** What line and area charts share: their options, and the way from a frame to a figure. */
import type { AnyFrame } from "../../frames/frame";
import type { Figure } from "../figure";
import { FACET_OPTIONS, faceted, type FacetOption } from "../plotly/panels";
import { seriesOf, type Line, type SeriesOptions } from "../data/series";
import { checkChartOptions, credited, type ChartOptions, type ColorOptions } from "../core/options";

export interface SeriesChartOptions extends SeriesOptions, ChartOptions, ColorOptions, FacetOption {
  /** Levels to mark, by label. */
  limits?: Readonly<Record<string, number>>;
}

const OPTIONS = ["x", "y", "by", "xLabel", "yLabel", "limits", "colors", ...FACET_OPTIONS];

/** `own` names the options that only `draw` knows. */
export function seriesChart<Options extends SeriesChartOptions>(
  frame: AnyFrame,
  options: Options,
  own: readonly string[],
  draw: (lines: readonly Line[], options: Options, notes: readonly string[]) => Figure,
): Figure {
  checkChartOptions(options, [...OPTIONS, ...own]);
  const { xLabel, yLabel, linesIn, notesOn } = seriesOf(frame, options);
  const full = { ...credited(options, frame), xLabel, yLabel };
  return faceted(frame, full, (rows) => draw(linesIn(rows), full, notesOn(rows)));
}
