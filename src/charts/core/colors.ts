/** The colours of every chart, and what each becomes on a dark page. */
import { checkNotEmpty } from "../../common/check";
import type { Named } from "./marks";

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

/** ColorBrewer's, for values on both sides of 0. Colour-blind readers can tell the sides apart. */
export const BLUE_TO_RED = [
  ...["#053061", "#2166ac", "#4393c3", "#92c5de", "#d1e5f0"],
  "#f7f7f7",
  ...["#fddbc7", "#f4a582", "#d6604d", "#b2182b", "#67001f"],
];

/** The colour of the `i`th series, and how many times the colours have been used up before it. */
export function lookAt(i: number, colors: readonly string[] = COLORS): Omit<Named, "name"> {
  checkNotEmpty("colors", colors, "colour");
  return { color: colors[i % colors.length], round: Math.floor(i / colors.length) };
}
