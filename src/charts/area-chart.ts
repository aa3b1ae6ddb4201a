import { quote } from "../common/check";
import { formatNumber } from "../common/format-number";
import type { AnyFrame } from "../frames/frame";
import { limitLines, stepAxis, valueAxis } from "./axes";
import { figure, type Figure } from "./figure";
import { FACET_OPTIONS, faceted, type FacetOption } from "./panels";
import { inOrder, repeatedX, seriesOf, type Line, type SeriesOptions } from "./series";
import {
  baseLayout,
  checkChartOptions,
  colorAt,
  credited,
  roundAt,
  type ChartOptions,
  type ColorOptions,
} from "./style";
import { onAxis, plain } from "./text";
import { PAPER } from "./theme";

export interface AreaChartOptions extends SeriesOptions, ChartOptions, ColorOptions, FacetOption {
  /** Levels to mark, by label. */
  limits?: Readonly<Record<string, number>>;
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

function drawAreas(given: readonly Line[], options: AreaChartOptions): Figure {
  const lines = aligned(given);
  const gaps = lines.reduce((sum, { y }) => sum + y.filter((value) => value === null).length, 0);
  const isStack = lines.length > 1;
  const traces = lines.flatMap(({ name, x, y }, i) => {
    if (x.length === 0) return [];
    const color = colorAt(i, options);
    const shape = HATCHES[roundAt(i, options) % HATCHES.length];
    // A sink, such as a forest, hangs below the axis and does not hide the band under it.
    const isSink = y.every((value) => (value ?? 0) <= 0) && y.some(Boolean);
    return {
      type: "scatter",
      mode: "lines",
      name: plain(name),
      x: x.map(onAxis),
      y,
      stackgroup: isSink ? "below" : "above",
      line: { color, width: 0 },
      fillcolor: color,
      ...(shape && { fillpattern: { shape, bgcolor: color, fgcolor: PAPER } }),
      hovertemplate: "%{y:,.5~r}",
    };
  });
  const notes =
    gaps > 0
      ? [`${formatNumber(gaps)} missing value${gaps > 1 ? "s are" : " is"} drawn with no height`]
      : [];
  return figure(traces, {
    ...baseLayout({ ...options, notes }),
    ...limitLines(options.limits),
    xaxis: stepAxis(
      options.xLabel!,
      lines.flatMap(({ x }) => x),
    ),
    yaxis: valueAxis(options.yLabel!),
    showlegend: isStack,
    legend: { traceorder: "reversed" },
    hovermode: "x unified",
  });
}

/**
 * Areas stacked on each other, for the parts of a total: one for each `y` column, or for each value
 * of `by`. A missing value has no height, and a note under the title counts them.
 *
 * @throws If a column is unknown, a `y` column is not numbers, or an area has two values at one x.
 * @example areaChart(continents, { x: "year", y: "energy_co2_emissions", by: "country" })
 */
export function areaChart(frame: AnyFrame, options: AreaChartOptions = {}): Figure {
  checkChartOptions(options, [
    "x",
    "y",
    "by",
    "xLabel",
    "yLabel",
    "limits",
    "colors",
    ...FACET_OPTIONS,
  ]);
  const { xLabel, yLabel, linesIn } = seriesOf(frame, options);
  const full = { ...credited(options, frame), xLabel, yLabel };
  return faceted(frame, full, (rows) => drawAreas(linesIn(rows), full));
}
