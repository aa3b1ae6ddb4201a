import { checkObject, checkOneOf, quote, reject } from "../common/check";
import type { Projection } from "../earth/projection";
import { columnNumbers, type AnyFrame } from "../frames/frame";
import { figure, type Figure, type PlotlyObject } from "./figure";
import {
  axis,
  baseLayout,
  checkChartOptions,
  colorAt,
  creditOf,
  INK,
  limitLines,
  plain,
  valueAxis,
  type ChartOptions,
  type ColorOptions,
} from "./style";

export interface FanChartOptions extends ChartOptions, ColorOptions {
  /** Default: "warming". */
  y?: "warming" | "co2";
  /** Measurements to draw as dots, such as `observedClimate()`. */
  observed?: AnyFrame;
  /** The first and last year to draw. Default: all. */
  from?: number;
  to?: number;
}

const LABELS = { warming: "Warming (°C above 1850–1900)", co2: "CO₂ in the air (ppm)" };

/** Gives a frame's columns for the years that are asked for. */
function columnsOf(
  frame: AnyFrame,
  { from = -Infinity, to = Infinity }: FanChartOptions,
): (name: string) => (number | null)[] {
  const years = columnNumbers(frame, "year");
  return (name) =>
    columnNumbers(frame, name).filter((_, row) => years[row]! >= from && years[row]! <= to);
}

/**
 * Projections by name, each as its median inside a band from the 5% to the 95% point.
 *
 * @example fanChart({ "SSP1-2.6": runPathway("ssp126") }, { from: 1950, observed: observedClimate() })
 */
export function fanChart(
  projections: Readonly<Record<string, Projection>>,
  options: FanChartOptions = {},
): Figure {
  checkObject("projections", projections, "an object with a projection under each name");
  checkChartOptions(options, ["y", "observed", "from", "to", "colors"]);
  const { y = "warming", observed } = options;
  checkOneOf("y", y, Object.keys(LABELS));

  const bands: PlotlyObject[] = [];
  const lines: PlotlyObject[] = [];
  Object.entries(projections).forEach(([name, projection], i) => {
    if (!projection?.meanWarming)
      reject(
        `The projection ${quote(name)}`,
        "the result of runPathway or runCountries",
        projection,
      );
    const column = columnsOf(projection.climate, options);
    const [x, low, high, color] = [
      column("year"),
      column(`${y}_p5`),
      column(`${y}_p95`),
      colorAt(i, options),
    ];
    const shared = { type: "scatter", mode: "lines", name: plain(name), legendgroup: String(i) };
    bands.push({
      ...shared,
      x: [...x, ...x.toReversed()],
      y: [...high, ...low.toReversed()],
      fill: "toself",
      fillcolor: color,
      opacity: 0.17,
      line: { width: 0 },
      hoverinfo: "skip",
      showlegend: false,
    });
    lines.push({
      ...shared,
      x,
      y: column(`${y}_p50`),
      line: { color, width: 2.5 },
      customdata: low.map((value, at) => [value, high[at]]),
      hovertemplate: "%{y:.2f} (%{customdata[0]:.2f} to %{customdata[1]:.2f})",
    });
  });
  if (observed) {
    const column = columnsOf(observed, options);
    lines.push({
      type: "scatter",
      mode: "markers",
      name: "Observed",
      x: column("year"),
      y: column(y),
      marker: { color: INK, size: 4 },
      hovertemplate: "%{y:.2f}",
    });
  }

  const credit = creditOf(options);
  const top = Math.max(...bands.map((band) => Math.max(...(band.y as number[]))));
  const limits = y === "warming" ? [1.5, 2].filter((limit) => limit < top + 0.2) : [];
  return figure([...bands, ...lines], {
    ...baseLayout({
      ...options,
      source: credit ? `climate-lab's model, with ${credit}` : "climate-lab's model",
    }),
    ...limitLines(Object.fromEntries(limits.map((limit) => [`${limit} °C`, limit]))),
    xaxis: axis("Year", { showgrid: false }),
    yaxis: valueAxis(LABELS[y]),
    showlegend: true,
    legend: { title: { text: "Median and 5–95%", font: { size: 12 } }, tracegroupgap: 0 },
    hovermode: "x unified",
  });
}
