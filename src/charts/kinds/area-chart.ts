import { checkBoolean, quote } from "../../common/check";
import { formatNumber } from "../../common/format-number";
import type { AnyFrame } from "../../frames/frame";
import { extent, limitLines, stepAxis, valueAxis } from "../plotly/axes";
import { figure, type Figure, type PlotlyObject } from "../figure";
import { overlapping } from "../data/overlapping";
import { inOrder, repeatedX, type Line } from "../data/series";
import { seriesChart, type SeriesChartOptions } from "./series-chart";
import { baseLayout, colorAt, roundAt, type ColorOptions } from "../core/options";
import { namesNote, onAxis, plain } from "../plotly/text";
import { PAPER } from "../core/colors";

export interface AreaChartOptions extends SeriesChartOptions {
  /** Stack aggregates such as World even beside areas that they may hold. Default: false. */
  aggregates?: boolean;
}

const HATCHES = ["", "/", ".", "x"];

/** The lines on one list of x values, with null where a line has none. */
function aligned(lines: readonly Line[]): Line[] {
  const x = inOrder([...new Set(lines.flatMap((line) => line.x))], (value) => value);
  return lines.map((line) => {
    const repeated = repeatedX(line);
    if (repeated !== undefined)
      throw new Error(
        `${quote(line.name)} has more than one value at ${quote(repeated)}. Name the column that tells them apart with the option "by", or add them up first.`,
      );
    const values = new Map(line.x.map((at, i) => [at, line.y[i]]));
    return line.x.length === 0 ? line : { ...line, x, y: x.map((at) => values.get(at) ?? null) };
  });
}

/** What is negative, such as a growing forest, hangs below the axis and hides no band above it. */
function areaTraces({ name, x, y }: Line, i: number, options: ColorOptions): PlotlyObject[] {
  const color = colorAt(i, options);
  const shape = HATCHES[roundAt(i, options) % HATCHES.length];
  const area = {
    type: "scatter",
    mode: "lines",
    name: plain(name),
    legendgroup: plain(name),
    x: x.map(onAxis),
    line: { color, width: 0 },
    fillcolor: color,
    ...(shape && { fillpattern: { shape, bgcolor: color, fgcolor: PAPER } }),
  };
  const [low, high] = extent(y);
  if (!(low < 0 && high > 0))
    return [{ ...area, y, stackgroup: low < 0 ? "below" : "above", hovertemplate: "%{y:,.5~r}" }];
  const [above, below] = [Math.max, Math.min].map((cut) => y.map((one) => one && cut(one, 0)));
  return [
    { ...area, y: above, stackgroup: "above", customdata: y, hovertemplate: "%{customdata:,.5~r}" },
    { ...area, y: below, stackgroup: "below", showlegend: false, hoverinfo: "skip" },
  ];
}

function drawAreas(
  given: readonly Line[],
  options: AreaChartOptions,
  frameNotes: readonly string[],
): Figure {
  const { aggregates = false } = options;
  checkBoolean("aggregates", aggregates);
  const wholes = aggregates ? [] : overlapping(given);
  // Emptied and not removed, so that the others have the same colours in every panel.
  const lines = aligned(
    given.map((line) => (wholes.includes(line) ? { ...line, x: [], y: [] } : line)),
  );
  const gaps = lines.reduce((sum, { y }) => sum + y.filter((value) => value === null).length, 0);
  const traces = lines.flatMap((line, i) =>
    line.x.length > 0 ? areaTraces(line, i, options) : [],
  );
  const notes = [
    ...frameNotes,
    ...namesNote(
      "Aggregates left out, so that nothing counts twice",
      wholes.map(({ name }) => name),
    ),
    ...(gaps > 0
      ? [`${formatNumber(gaps)} missing value${gaps > 1 ? "s are" : " is"} drawn with no height`]
      : []),
  ];
  return figure(traces, {
    ...baseLayout({ ...options, notes }),
    ...limitLines(options.limits),
    xaxis: stepAxis(
      options.xLabel!,
      lines.flatMap(({ x }) => x),
    ),
    yaxis: valueAxis(options.yLabel!),
    showlegend: lines.length > 1,
    legend: { traceorder: "reversed", tracegroupgap: 0 },
    hovermode: "x unified",
  });
}

/**
 * Areas stacked on each other, for the parts of a total: one for each `y` column, or for each value
 * of `by`. Negative values hang below the axis, and a missing one has no height. An aggregate, such
 * as World, is left out beside areas that it holds. Notes under the title tell of both.
 *
 * @throws If a column is unknown, a `y` column is not numbers, or an area has two values at one x.
 * @example areaChart(continents, { x: "year", y: "energy_co2_emissions", by: "country" })
 */
export function areaChart(frame: AnyFrame, options: AreaChartOptions = {}): Figure {
  return seriesChart(frame, options, ["aggregates"], drawAreas);
}
