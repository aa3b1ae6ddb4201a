/** The colours of every chart, and what each becomes on a dark page. */
import type { PlotlyObject } from "../figure";

// Written as rgb(), so that a user's own "#222222" is not taken for one of these and swapped.
export const PAPER = "rgb(255,255,255)";
export const INK = "rgb(34,34,34)";
export const MUTED = "rgb(95,95,95)";
export const RULE = "rgb(153,153,153)";
export const GRID = "rgb(235,235,235)";
export const NO_DATA = "rgb(221,221,221)";
const [BLUE, RED, PURPLE] = ["#0072b2", "rgb(178,24,43)", "rgb(96,24,92)"];

export const ON_DARK: Readonly<Record<string, string>> = {
  [PAPER]: "rgb(17,17,17)",
  [INK]: "rgb(230,230,230)",
  [MUTED]: "rgb(175,175,175)",
  [RULE]: "rgb(125,125,125)",
  [GRID]: "rgb(48,48,48)",
  [NO_DATA]: "rgb(66,66,66)",
  black: "rgb(230,230,230)",
  [BLUE]: "#2b8fd0",
  [RED]: "#e0364b",
  [PURPLE]: "#ad55b5",
};

/** Okabe and Ito's, which colour-blind readers can tell apart. */
export const COLORS = [BLUE, "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", INK];

/** For lines in order from coolest to hottest. Each is darker than the last. */
export const COOL_TO_HOT = ["#56b4e9", "#009e73", "#d55e00", RED, PURPLE];

/** From pale to dark, so that the order survives colour blindness and printing. */
export const HEAT_COLORS = ["#fff7d6", "#fed976", "#fd8d3c", "#d7301f", "#67000d"];

export function scaleOf(colors: readonly string[]): [number, string][] {
  return colors.map((color, i) => [i / (colors.length - 1), color]);
}

export const HEAT_SCALE = scaleOf(HEAT_COLORS);
export const FONT = { family: "Helvetica, Arial, sans-serif", size: 13, color: INK };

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
export const TEMPLATE: PlotlyObject = {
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
