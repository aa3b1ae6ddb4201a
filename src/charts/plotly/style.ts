/** The look that all figures share, the user's own too. */
import { COLORS, GRID, HEAT_COLORS, INK, MUTED, NO_DATA, PAPER, RULE } from "../core/colors";
import { wrapped } from "./text";
import type { PlotlyObject } from "./types";

/** Characters, for a viewer that does not fit the title to its window as our pages do. */
const TITLE_WIDTH = 70;
/** Pixels. */
const [TITLE_LINE, NOTE_LINE] = [21, 15];
export const MARGIN = { r: 24, b: 48, l: 24 };

export function scaleOf(colors: readonly string[]): [number, string][] {
  return colors.map((color, i) => [i / (colors.length - 1), color]);
}

const HEAT_SCALE = scaleOf(HEAT_COLORS);
const FONT = { family: "Helvetica, Arial, sans-serif", size: 13, color: INK };

const AXIS = {
  title: { standoff: 10, font: { size: 13 } },
  ticklabelstandoff: 4,
  automargin: true,
  // Plotly would measure every tick label for overflow, which is a fifth of a redraw.
  ticklabeloverflow: "allow",
  gridcolor: GRID,
  zerolinecolor: RULE,
};
const HEATED = [{ colorscale: HEAT_SCALE, autocolorscale: false }];

/** Plotly's defaults, replaced. Whatever a figure sets itself wins over these. */
const TEMPLATE: PlotlyObject = {
  layout: {
    paper_bgcolor: PAPER,
    plot_bgcolor: PAPER,
    colorway: COLORS,
    colorscale: { sequential: HEAT_SCALE },
    hoverlabel: { namelength: -1 },
    xaxis: AXIS,
    yaxis: AXIS,
    geo: { bgcolor: PAPER, landcolor: NO_DATA, lakecolor: PAPER, coastlinecolor: RULE },
    polar: { bgcolor: PAPER },
    sliderdefaults: { bgcolor: GRID, bordercolor: RULE, tickcolor: RULE, activebgcolor: RULE },
  },
  data: { heatmap: HEATED, contour: HEATED, histogram2d: HEATED, surface: HEATED },
};

/** The style, with a title and small lines in Plotly's markup, above `height` pixels for the plot. */
export function styledLayout(
  title: string,
  small: readonly string[],
  height: number,
): PlotlyObject {
  const lines = title === "" ? 0 : title.split("<br>").length;
  const top = 32 + TITLE_LINE * lines + (small.length > 0 ? 5 + NOTE_LINE * small.length : 0);
  return {
    title: {
      // Plotly draws no subtitle under an empty title.
      text: title || " ",
      subtitle: { text: small.join("<br>"), font: { size: 11, color: MUTED } },
      font: { size: 16 },
      x: 0,
      y: 1,
      // Only this anchor keeps the first line in one place, however many lines follow.
      yanchor: "bottom",
      pad: { l: 12, b: -26 },
    },
    height: top + height,
    margin: { ...MARGIN, t: top },
    font: FONT,
    template: TEMPLATE,
  };
}

/** As `styledLayout`, for a title of plain text. `softTitle` tells the page that its line breaks may move. */
export function titledLayout(title: string, small: string[], height: number): PlotlyObject {
  return { ...styledLayout(wrapped(title, TITLE_WIDTH), small, height), meta: { softTitle: true } };
}
