import { checkInteger, checkPositive, quote } from "../../common/check";
import { columnNumbers, type AnyFrame } from "../../frames/frame";
import { axis, valueAxis } from "../plotly/axes";
import { figure, type Figure } from "../figure";
import { groupsOf, within } from "../data/groups";
import { FACET_OPTIONS, faceted, type FacetOption } from "../plotly/panels";
import {
  baseLayout,
  checkChartOptions,
  colorAt,
  credited,
  type ChartOptions,
  type ColorOptions,
} from "../core/options";
import { leftOut, plain } from "../plotly/text";
import { PAPER } from "../core/colors";

export interface HistogramOptions extends ChartOptions, ColorOptions, FacetOption {
  /** The column whose values are counted. */
  x: string;
  /** A column with a colour for each of its values. Their counts are stacked. */
  by?: string;
  /** How many bins to have, from the lowest value to the highest. Default: bins of a round width. */
  bins?: number;
  /** The bins' width in the units of `x`, in place of `bins`. */
  binWidth?: number;
  /** Default: the column's name, and "Count". Give the units. */
  xLabel?: string;
  yLabel?: string;
  /** A logarithmic axis for the counts. Default: false. */
  log?: boolean;
}

export interface Bins {
  start: number;
  end: number;
  size: number;
}

const MAX_BINS = 1000;

/** Freedman and Diaconis's width, kept to between about 5 and 60 bins, and made 1, 2 or 5 times a power of ten. */
function roundWidth(sorted: readonly number[]): number {
  const at = (share: number): number => sorted[Math.floor(share * (sorted.length - 1))];
  const span = at(1) - at(0) || 1;
  const ideal = (2 * (at(0.75) - at(0.25))) / Math.cbrt(sorted.length);
  const width = Math.min(span / 8, Math.max(span / 60, ideal));
  const power = 10 ** Math.floor(Math.log10(width));
  const round = [1, 2, 5, 10].find((step) => step * power >= width)! * power;
  return sorted.every(Number.isInteger) ? Math.max(1, round) : round;
}

function binsOf(sorted: readonly number[], { bins, binWidth }: HistogramOptions): Bins {
  const [low, high] = [sorted[0], sorted[sorted.length - 1]];
  if (bins !== undefined && binWidth !== undefined)
    throw new Error('Give "bins" or "binWidth", not both.');
  if (bins !== undefined) checkInteger("bins", bins, { min: 1, max: MAX_BINS });
  if (bins !== undefined && high > low) {
    // Plotly would leave the highest value out, as it lies on the last edge. Its edges give way by
    // 1e-9 of a bin, so this much more width takes that value in and moves no other.
    const size = ((high - low) / bins) * (1 + 1e-9 / (bins - 0.5));
    return { start: low, end: low + size * bins, size };
  }
  if (binWidth !== undefined) checkPositive("binWidth", binWidth);
  const size = binWidth ?? roundWidth(sorted);
  const [first, last] = [low, high].map((value) => Math.floor(value / size + 1e-9));
  if (last - first >= MAX_BINS)
    throw new Error(
      `A binWidth of ${size} gives ${last - first + 1} bins, and ${MAX_BINS} are the most.`,
    );
  return { start: first * size, end: (last + 1) * size, size };
}

/**
 * How many rows have their value in each of a run of equal bins. A bin holds its lower edge. All
 * groups and panels have the same bins, and a note counts the rows that have no value.
 *
 * @throws If `x` is unknown, or holds no numbers.
 * @example histogram(in2020, { x: "energy_co2_emissions_per_capita", binWidth: 2 })
 */
export function histogram(frame: AnyFrame, options: HistogramOptions): Figure {
  checkChartOptions(options, [
    "x",
    "by",
    "bins",
    "binWidth",
    "xLabel",
    "yLabel",
    "log",
    "colors",
    ...FACET_OPTIONS,
  ]);
  const { x, by, xLabel = x, yLabel = "Count", log = false } = options;
  const values = columnNumbers(frame, x);
  const sorted = values.filter((value) => value !== null).sort((a, b) => a - b);
  if (sorted.length === 0) throw new Error(`Column ${quote(x)} has no values to count.`);
  const xbins = binsOf(sorted, options);
  const groups = groupsOf(frame, by);
  const full = credited(options, frame);

  return faceted(frame, full, (rows) => {
    const known = rows.filter((row) => values[row] !== null);
    const traces = within(groups, known).map((group, i) => ({
      type: "histogram",
      name: plain(by === undefined ? x : group.name),
      x: group.rows.map((row) => values[row]),
      xbins,
      marker: { color: colorAt(i, options), line: { color: PAPER, width: 0.5 } },
      hovertemplate: `%{x}: %{y:,}${by === undefined ? "<extra></extra>" : ""}`,
    }));
    return figure(
      traces.filter((trace) => trace.x.length > 0),
      {
        ...baseLayout({
          ...full,
          notes: leftOut(rows.length - known.length, "a value is missing"),
        }),
        xaxis: axis(xLabel),
        yaxis: log ? axis(yLabel, { type: "log", dtick: 1 }) : valueAxis(yLabel),
        barmode: "stack",
        showlegend: by !== undefined,
      },
    );
  });
}
