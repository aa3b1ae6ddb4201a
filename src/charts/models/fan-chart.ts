import { checkNotEmpty, checkObject, checkOneOf, quote, reject } from "../../common/check";
import type { Projection } from "../../earth/projection";
import type { AnyFrame } from "../../frames/frame";
import { sideBySide } from "../compose/side-by-side";
import type { Chart, Panel } from "../core/chart";
import { COOL_TO_HOT, INK, lookAt } from "../core/colors";
import { extent } from "../core/extent";
import { valuesOf, type Line, type Mark } from "../core/marks";
import { checkChartOptions, headingOf, type ColorOptions } from "../core/options";
import { columnIn, fanOf, QUANTITIES, WITH_SPREAD } from "./fans";
import type { Fan, FanQuantity, Years } from "./fans";

export interface FanChartOptions extends ColorOptions, Years {
  /** What to draw, or several for a panel each. Only `runCountries` gives "emissions". Default: "warming". */
  y?: FanQuantity | readonly FanQuantity[];
  /** Measurements to draw as dots, such as `observedClimate()`. */
  observed?: AnyFrame;
}

export type Projections = Readonly<Record<string, Projection>>;

const MODEL = "climate-lab's model";
/** More bands than this would blend into one. */
const MAX_BANDS = 3;

function checkProjections(projections: Projections): void {
  const wanted = "an object with a projection under each name";
  checkObject("projections", projections, wanted);
  if (Object.keys(projections).length === 0 || "meanWarming" in projections)
    reject("projections", `${wanted}, such as { Mine: run }`, projections);
  for (const [name, one] of Object.entries(projections)) {
    if (!one?.meanWarming)
      reject(`The projection ${quote(name)}`, "the result of runPathway or runCountries", one);
  }
}

/** Each fan's place in the order of their last values, from 0 for the lowest. */
function ranksOf(fans: readonly Fan[]): number[] {
  const sorted = fans.toSorted((a, b) => a.y.at(-1)! - b.y.at(-1)!);
  return fans.map((fan) => sorted.indexOf(fan));
}

/** A few keep their colours as a slider moves them. More are coloured from coolest to hottest. */
function colorsOf(warming: readonly Fan[], { colors }: ColorOptions): string[] {
  if (colors || warming.length <= MAX_BANDS || warming.length > COOL_TO_HOT.length)
    return warming.map((_, i) => lookAt(i, colors).color);
  return ranksOf(warming).map((rank) => COOL_TO_HOT[rank]);
}

/** A band for each of a few lines. Of more, the outer two get one, and each gets a bar if there is room. */
function rangeMarks(lines: readonly Line[], hasRoom: boolean): Mark[] {
  const ranks = ranksOf(lines);
  const areFew = lines.length <= MAX_BANDS;
  return lines.flatMap(({ name, color, x, range }, i) => {
    const marks: Mark[] = [];
    if (range && (areFew || ranks[i] === 0 || ranks[i] === lines.length - 1))
      marks.push({ type: "band", name, color, x, ...range });
    if (range && !areFew && hasRoom)
      marks.push({ type: "lastRange", name, color, place: ranks[i], ...range });
    return marks;
  });
}

function observedDots(observed: AnyFrame, key: FanQuantity, years: Years): Line {
  const [x, y] = ["year", key].map((column) => columnIn(observed, column, years));
  return { type: "line", look: "dots", name: "Observed", color: INK, x, y, decimals: 2 };
}

/** The Paris Agreement's limits, where the lines come near them. */
function parisLimits(lines: readonly Line[]): Mark[] {
  const [, highest] = extent(lines.flatMap(valuesOf));
  const near = [1.5, 2].filter((at) => at < highest + 0.2);
  return near.map((at) => ({ type: "limit", label: `${at} °C`, at }));
}

function noteOn(count: number, isAlone: boolean): string {
  if (count <= MAX_BANDS) return "Lines are medians, and bands run from 5% to 95%";
  return `Lines are medians. 5% to 95% is shaded for the highest and lowest${isAlone ? ", and a bar gives it for each in the last year" : ""}`;
}

export function makeFanChart(projections: Projections, options: FanChartOptions): Chart {
  checkProjections(projections);
  checkChartOptions(options, ["y", "observed", "from", "to", "colors"]);
  const { y = "warming", observed } = options;
  const keys = [y].flat();
  checkNotEmpty("y", keys, "quantity");
  for (const key of keys) checkOneOf("y", key, Object.keys(QUANTITIES));

  const fansOf = (key: FanQuantity): Fan[] =>
    Object.entries(projections).map(([name, one]) => fanOf(name, one, key, options));
  const warming = fansOf("warming");
  const colors = colorsOf(warming, options);
  const isAlone = keys.length === 1;
  const hasSpread = keys.some((key) => WITH_SPREAD.includes(key));

  function panelOf(key: FanQuantity): Panel {
    const { name, unit } = QUANTITIES[key];
    const look = { type: "line", decimals: 2 } as const;
    const medians = fansOf(key).map((fan, i): Line => ({ ...look, ...fan, color: colors[i] }));
    const hasDots = observed !== undefined && (isAlone || observed.columns.includes(key));
    const lines = hasDots ? [...medians, observedDots(observed, key, options)] : medians;
    // Emissions start later than the rest, and panels share their years.
    const years = extent([...lines, ...(isAlone ? [] : [warming[0]])].flatMap(({ x }) => x));
    const sentences = [
      ...(hasSpread ? [noteOn(medians.length, isAlone)] : []),
      ...(hasDots && isAlone ? ["Dots are observations"] : []),
    ];
    // Or the foot of the axis would pass for net zero.
    const range = key === "emissions" ? "with zero" : undefined;
    const limits = key === "warming" ? parisLimits(lines) : [];
    return {
      name,
      marks: [...limits, ...rangeMarks(medians, isAlone), ...lines],
      x: { label: isAlone ? "Year" : "", type: "steps", range: years },
      y: { label: isAlone ? `${name} (${unit})` : unit, type: "amounts", range },
      legend: isAlone ? "ends" : "below",
      comparesAtX: true,
      height: 400,
      notes: sentences.length > 0 ? [sentences.join(". ")] : [],
    };
  }

  const given = headingOf(options, ...Object.values(projections), observed);
  const [credit = MODEL] = given.sources;
  const source = credit.startsWith(MODEL) ? credit : `${MODEL}, with ${credit}`;
  const heading = { ...given, sources: [source] };
  const panels = keys.map(panelOf);
  return isAlone ? { ...heading, panels } : sideBySide(heading, panels, { sameScale: false });
}
