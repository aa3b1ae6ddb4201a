import { checkNotEmpty, checkObject, checkOneOf, quote, reject } from "../../common/check";
import { sourceOfAll, type Source } from "../../common/source";
import type { Projection } from "../../earth/projection";
import { columnNumbers, type AnyFrame } from "../../frames/frame";
import { axis, extent, limitLines, valueAxis } from "../plotly/axes";
import { endLabels } from "../plotly/end-labels";
import { figure, type Figure, type PlotlyObject } from "../figure";
import { joinPanels } from "../plotly/panels";
import {
  baseLayout,
  checkChartOptions,
  colorAt,
  creditOf,
  type ChartOptions,
  type ColorOptions,
} from "../core/options";
import { plain } from "../plotly/text";
import { COOL_TO_HOT, INK } from "../core/colors";

export type FanQuantity = "warming" | "co2" | "seaLevel" | "emissions" | "ch4" | "n2o";

export interface FanChartOptions extends ChartOptions, ColorOptions {
  /** What to draw, or several for a panel each. Only `runCountries` gives "emissions". Default: "warming". */
  y?: FanQuantity | readonly FanQuantity[];
  /** Measurements to draw as dots, such as `observedClimate()`. */
  observed?: AnyFrame;
  /** The first and last year to draw. Default: all. */
  from?: number;
  to?: number;
}

interface Quantity {
  readonly name: string;
  readonly unit: string;
  /** Where a projection has it. With a spread, `column` is the stem of `_p5`, `_p50` and `_p95`. */
  readonly frame: string;
  readonly column: string;
  readonly hasSpread?: boolean;
  /** How many of the column's units make one of `unit`. */
  readonly per?: number;
}

const QUANTITIES: Record<FanQuantity, Quantity> = {
  warming: {
    name: "Warming",
    unit: "°C above 1850–1900",
    frame: "climate",
    column: "warming",
    hasSpread: true,
  },
  co2: { name: "CO₂ in the air", unit: "ppm", frame: "climate", column: "co2", hasSpread: true },
  seaLevel: {
    name: "Sea level",
    unit: "m above 1995–2014",
    frame: "seaLevel",
    column: "rise",
    hasSpread: true,
  },
  emissions: {
    name: "Emissions",
    unit: "Gt of CO₂ a year",
    frame: "worldEmissions",
    column: "total",
    per: 1000,
  },
  ch4: { name: "Methane in the air", unit: "ppb", frame: "climate", column: "ch4" },
  n2o: { name: "Nitrous oxide in the air", unit: "ppb", frame: "climate", column: "n2o" },
};

const MODEL = "climate-lab's model";
/** More bands than this would blend into one. */
const MAX_BANDS = 3;
const BELOW = { orientation: "h", yref: "container", y: 0, yanchor: "bottom", tracegroupgap: 0 };
/** Pixels, below the heading. */
const HEIGHT = 400;

type Values = (number | null)[];

/** One projection of one quantity. `low` and `high` are empty if it has no spread. */
interface Fan {
  readonly name: string;
  readonly x: Values;
  readonly y: Values;
  readonly low: Values;
  readonly high: Values;
}

/** Gives a frame's columns for the years that are asked for. */
function columnsOf(
  frame: AnyFrame,
  { from = -Infinity, to = Infinity }: FanChartOptions,
): (name: string) => Values {
  const years = columnNumbers(frame, "year");
  return (name) =>
    columnNumbers(frame, name).filter((_, row) => years[row]! >= from && years[row]! <= to);
}

function fanOf(
  name: string,
  projection: Projection,
  quantity: Quantity,
  options: FanChartOptions,
): Fan {
  const { column: stem, hasSpread, per = 1 } = quantity;
  const frame = Reflect.get(projection, quantity.frame) as AnyFrame | undefined;
  if (!frame)
    throw new Error(
      `The projection ${quote(name)} has no ${quantity.name.toLowerCase()} to draw. One from runCountries has.`,
    );
  const column = columnsOf(frame, options);
  const x = column("year");
  if (x.length === 0)
    throw new Error(`The projection ${quote(name)} has no year between "from" and "to".`);
  if (!hasSpread)
    return { name, x, y: column(stem).map((value) => value && value / per), low: [], high: [] };
  const [low, y, high] = ["p5", "p50", "p95"].map((point) => column(`${stem}_${point}`));
  return { name, x, y, low, high };
}

/** Each fan's place in the order of their last values, from 0 for the lowest. */
function ranksOf(fans: readonly Fan[]): number[] {
  const sorted = fans.toSorted((a, b) => a.y.at(-1)! - b.y.at(-1)!);
  return fans.map((fan) => sorted.indexOf(fan));
}

/** A few keep their colours as a slider moves them. More are coloured from coolest to hottest. */
function colorsOf(warming: readonly Fan[], options: ColorOptions): string[] {
  const count = warming.length;
  if (options.colors || count <= MAX_BANDS || count > COOL_TO_HOT.length)
    return warming.map((_, i) => colorAt(i, options));
  return ranksOf(warming).map((rank) => COOL_TO_HOT[rank]);
}

function fanTraces(fans: readonly Fan[], colors: readonly string[]): PlotlyObject[] {
  const ranks = ranksOf(fans);
  const shared = (i: number): PlotlyObject => ({
    type: "scatter",
    mode: "lines",
    name: plain(fans[i].name),
    legendgroup: String(i),
  });
  const bands = fans.flatMap(({ x, low, high }, i) => {
    const isShaded = fans.length <= MAX_BANDS || ranks[i] === 0 || ranks[i] === fans.length - 1;
    if (low.length === 0 || !isShaded) return [];
    return {
      ...shared(i),
      x: [...x, ...x.toReversed()],
      y: [...high, ...low.toReversed()],
      fill: "toself",
      fillcolor: colors[i],
      opacity: 0.18,
      line: { width: 0 },
      hoverinfo: "skip",
      showlegend: false,
    };
  });
  const lines = fans.map(({ x, y, low, high }, i) => ({
    ...shared(i),
    x,
    y,
    line: { color: colors[i], width: 2.5 },
    customdata: low.map((value, at) => [value, high[at]]),
    hovertemplate: `%{y:,.2f}${low.length > 0 ? " (%{customdata[0]:,.2f} to %{customdata[1]:,.2f})" : ""}`,
  }));
  return [...bands, ...lines];
}

function observedTrace(observed: AnyFrame, name: string, options: FanChartOptions): PlotlyObject {
  const column = columnsOf(observed, options);
  return {
    type: "scatter",
    mode: "markers",
    name: "Observed",
    x: column("year"),
    y: column(name),
    marker: { color: INK, size: 4 },
    hovertemplate: "%{y:,.2f}",
  };
}

/** Each fan's last 5–95% range, as a bar in the right margin. */
function rangeBars(fans: readonly Fan[], colors: readonly string[]): PlotlyObject[] {
  const ranks = ranksOf(fans);
  return fans.map(({ name, low, high }, i) => ({
    type: "line",
    name: plain(name),
    xref: "paper",
    xsizemode: "pixel",
    xanchor: 1,
    x0: 6 + 6 * ranks[i],
    x1: 6 + 6 * ranks[i],
    y0: low.at(-1),
    y1: high.at(-1),
    line: { color: colors[i], width: 3.5 },
  }));
}

function sourceLine(projections: readonly Projection[], options: FanChartOptions): Source {
  const known = sourceOfAll([...projections, options.observed]);
  const credit = creditOf({ source: options.source ?? known });
  return {
    credit: !credit ? MODEL : credit.startsWith(MODEL) ? credit : `${MODEL}, with ${credit}`,
  };
}

function noteOn(fans: readonly Fan[], isAlone: boolean): string {
  if (fans.length <= MAX_BANDS) return "Lines are medians, and bands run from 5% to 95%";
  return `Lines are medians. 5% to 95% is shaded for the highest and lowest${isAlone ? ", and a bar gives it for each in the last year" : ""}`;
}

/**
 * Projections by name, each as its median inside a band from the 5% to the 95% point, and named at
 * its end. With more than three, only the outer two have bands, and bars give each one's last range.
 *
 * @throws If a value is not a projection, or lacks what `y` asks for.
 * @example fanChart({ "SSP1-2.6": runPathway("ssp126") }, { from: 1950, observed: observedClimate() })
 */
export function fanChart(
  projections: Readonly<Record<string, Projection>>,
  options: FanChartOptions = {},
): Figure {
  checkObject("projections", projections, "an object with a projection under each name");
  checkChartOptions(options, ["y", "observed", "from", "to", "colors"]);
  const { y = "warming", observed } = options;
  const keys = [y].flat();
  checkNotEmpty("y", keys, "quantity");
  for (const key of keys) checkOneOf("y", key, Object.keys(QUANTITIES));
  const named = Object.entries(projections);
  if (named.length === 0 || "meanWarming" in projections)
    reject(
      "projections",
      "an object with a projection under each name, such as { Mine: run }",
      projections,
    );
  for (const [name, projection] of named) {
    if (!projection?.meanWarming)
      reject(
        `The projection ${quote(name)}`,
        "the result of runPathway or runCountries",
        projection,
      );
  }

  const fansOf = (key: FanQuantity): Fan[] =>
    named.map(([name, projection]) => fanOf(name, projection, QUANTITIES[key], options));
  const warming = fansOf("warming");
  const colors = colorsOf(warming, options);
  const isAlone = keys.length === 1;
  const heading = {
    title: options.title,
    colors: options.colors,
    source: sourceLine(Object.values(projections), options),
  };

  function draw(key: FanQuantity): Figure {
    const { name, unit, hasSpread } = QUANTITIES[key];
    const fans = key === "warming" ? warming : fansOf(key);
    const data = fanTraces(fans, colors);
    const hasDots = observed !== undefined && (isAlone || observed.columns.includes(key));
    if (hasDots) data.push(observedTrace(observed, key, options));
    const span = extent([
      ...fans.flatMap(({ low, high }) => [...low, ...high]),
      ...data.flatMap((trace) => trace.y as Values),
    ]);
    const limits = key === "warming" ? [1.5, 2].filter((limit) => limit < span[1] + 0.2) : [];
    const marks = limitLines(Object.fromEntries(limits.map((limit) => [`${limit} °C`, limit])));
    const hasSpreads = keys.some((one) => QUANTITIES[one].hasSpread);
    const notes = [
      ...(hasSpreads ? [noteOn(fans, isAlone)] : []),
      ...(hasDots && isAlone ? ["Dots are observations"] : []),
    ];
    const base = baseLayout(
      { ...heading, notes: notes.length > 0 ? [notes.join(". ")] : [] },
      HEIGHT,
    );
    // Emissions start later than the rest, and panels share their years.
    const years = extent([
      ...(isAlone ? [] : warming[0].x),
      ...data.flatMap((trace) => trace.x as Values),
    ]);
    const layout = {
      ...base,
      ...marks,
      xaxis: axis(isAlone ? "Year" : "", { showgrid: false, range: years }),
      yaxis: {
        ...valueAxis(isAlone ? `${name} (${unit})` : unit),
        // Or the foot of the axis would pass for net zero.
        ...(key === "emissions" && { rangemode: "tozero" }),
      },
      hovermode: "x unified",
    };
    if (!isAlone) return figure(data, { ...layout, legend: BELOW });

    const bars = hasSpread && fans.length > MAX_BANDS ? rangeBars(fans, colors) : [];
    const ends = fans.map((fan, i) => ({ name: fan.name, y: fan.y.at(-1)!, color: colors[i] }));
    const labels = endLabels(ends, { span, height: HEIGHT - 80, indent: 6 + 6 * bars.length });
    return figure(data, {
      ...layout,
      shapes: [...marks.shapes, ...bars],
      annotations: [...marks.annotations, ...labels.annotations],
      margin: { ...(base.margin as object), r: labels.width },
      showlegend: false,
    });
  }
  if (isAlone) return draw(keys[0]);
  return joinPanels(
    keys.map((key) => [QUANTITIES[key].name, draw(key)]),
    { ...heading, sameScale: false },
  );
}
