import { quote, reject } from "../../common/check";
import type { AnyFrame } from "../../frames/frame";
import type { Chart, Panel } from "../core/chart";
import { checkChartOptions, frameHeading, type ChartOptions } from "../core/options";
import { colorScaleOf, SCALE_OPTIONS, type ScaleOptions } from "../data/color-scale";
import { groupsOf } from "../data/groups";
import { hasOrder, MAKE_DATES, repeatedX, seriesOf, type SeriesSet } from "../data/series";
import { checkPeriod, compareToEnd, withBreaks, type Period } from "../data/stripes";

export interface StripesChartOptions extends ChartOptions, ScaleOptions {
  /** The column of years or dates. */
  x: string;
  /** The column that colours the stripes. */
  y: string;
  /** The first and last year of the period whose mean is white, such as [1961, 1990]. Default: all of them. */
  reference?: Period;
  /** Default: the column's name. */
  xLabel?: string;
}

function checkOneEach({ series: [line], hasMonths }: SeriesSet, x: string): void {
  const other = line.x.find((cell) => !hasOrder(cell));
  if (other !== undefined) reject(`Each value in column ${quote(x)}`, "a number or a date", other);
  const repeated = repeatedX(line);
  if (repeated === undefined) return;
  const advice = hasMonths ? MAKE_DATES : "Keep one place with query, or take the mean of each";
  throw new Error(`A stripe needs one value, but there are more at ${quote(repeated)}. ${advice}.`);
}

export function makeStripesChart(frame: AnyFrame, options: StripesChartOptions): Chart {
  checkChartOptions(options, ["x", "y", "reference", "xLabel", ...SCALE_OPTIONS]);
  const { x, y, reference, xLabel } = options;
  if (typeof y !== "string") reject("y", "a column's name", y);
  if (reference !== undefined) checkPeriod(reference);
  const { columns, seriesIn } = seriesOf(frame, { x, y, xLabel });
  const set = seriesIn(groupsOf(frame, undefined)[0].rows);
  checkOneEach(set, x);

  const [line] = set.series;
  const known = line.x.filter((_, i) => line.y[i] !== null) as (string | number)[];
  if (known.length === 0) throw new Error(`Column ${quote(y)} has no values to draw.`);
  const [first, last] = [known[0], known.at(-1)!];
  const [from, to] = reference ?? [first, last];
  const period = `${from}${typeof from === "number" ? "–" : " to "}${to}`;
  const usual = line.y
    .filter((_, i) => compareToEnd(line.x[i], from) >= 0 && compareToEnd(line.x[i], to) <= 0)
    .filter((value) => value !== null);
  const span = `The values run from ${first} to ${last}`;
  if (usual.length === 0)
    throw new Error(`No value is in the reference period ${period}. ${span}.`);
  const isPartial = compareToEnd(first, from) > 0 || compareToEnd(last, to) < 0;

  const mean = usual.reduce((sum, value) => sum + value) / usual.length;
  const changes = line.y.map((value) => (value === null ? null : value - mean));
  const stripes = withBreaks({ x: line.x, y: changes });
  const panel: Panel = {
    marks: [{ type: "cells", x: stripes.x, y: [0], values: [stripes.y] }],
    x: { label: set.xLabel, type: "steps", values: stripes.x },
    y: { label: "", type: "hidden" },
    color: colorScaleOf(changes, true, { ...options, label: options.label ?? set.yLabel }),
    height: 260,
    notes: [
      `Colours show the difference from the mean of ${period}`,
      ...(isPartial ? [`${span}, so they cover only part of that period`] : []),
      ...set.notes,
    ],
  };
  return { ...frameHeading(options, frame, columns), panels: [panel] };
}
