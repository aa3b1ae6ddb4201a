import { checkBoolean, quote } from "../../common/check";
import { formatNumber } from "../../common/format-number";
import type { AnyFrame } from "../../frames/frame";
import { FACET_OPTIONS, faceted, type FacetOption } from "../compose/side-by-side";
import type { Chart, Panel } from "../core/chart";
import { lookAt } from "../core/colors";
import type { Area } from "../core/marks";
import { namesNote } from "../core/notes";
import { checkChartOptions, limitMarks, type LimitOptions } from "../core/options";
import { overlapping } from "../data/overlapping";
import { inOrder, MAKE_DATES, repeatedX, SERIES_OPTIONS, seriesOf } from "../data/series";
import type { Series, SeriesOptions, SeriesSet } from "../data/series";

export interface AreaChartOptions extends SeriesOptions, LimitOptions, FacetOption {
  /** Stack aggregates such as World even beside areas that they may hold. Default: false. */
  aggregates?: boolean;
}

/** The series on one list of x values, with null where one has none. */
function aligned(series: readonly Series[], hasMonths?: boolean): Series[] {
  const advice = hasMonths
    ? MAKE_DATES
    : 'Name the column that tells them apart with the option "by", or add them up first';
  const x = inOrder([...new Set(series.flatMap((one) => one.x))], (value) => value);
  return series.map((one) => {
    const repeated = repeatedX(one);
    if (repeated !== undefined)
      throw new Error(
        `${quote(one.name)} has more than one value at ${quote(repeated)}. ${advice}.`,
      );
    const values = new Map(one.x.map((at, i) => [at, one.y[i]]));
    return one.x.length === 0 ? one : { ...one, x, y: x.map((at) => values.get(at) ?? null) };
  });
}

function areaPanel(set: SeriesSet, options: AreaChartOptions): Panel {
  const { aggregates = false, colors } = options;
  checkBoolean("aggregates", aggregates);
  const wholes = aggregates ? [] : overlapping(set.series);
  // Emptied and not removed, so that the others have the same colours in every panel.
  const parts = aligned(
    set.series.map((one) => (wholes.includes(one) ? { ...one, x: [], y: [] } : one)),
    set.hasMonths,
  );
  const areas = parts.map((one, i): Area => ({ type: "area", ...one, ...lookAt(i, colors) }));
  const names = wholes.map(({ name }) => name);
  const notes = namesNote("Aggregates left out, so that nothing counts twice", names);
  const missing = parts.flatMap(({ y }) => y).filter((value) => value === null).length;
  const values = missing > 1 ? "values are" : "value is";
  if (missing > 0) notes.push(`${formatNumber(missing)} missing ${values} drawn with no height`);
  return {
    marks: [...areas.filter(({ x }) => x.length > 0), ...limitMarks(options)],
    x: { label: set.xLabel, type: "steps", values: parts.flatMap(({ x }) => x) },
    y: { label: set.yLabel, type: "amounts" },
    legend: parts.length > 1 ? "beside" : undefined,
    comparesAtX: true,
    notes: [...set.notes, ...notes],
  };
}

export function makeAreaChart(frame: AnyFrame, options: AreaChartOptions): Chart {
  checkChartOptions(options, [...SERIES_OPTIONS, "limits", "aggregates", ...FACET_OPTIONS]);
  const { columns, seriesIn } = seriesOf(frame, options);
  return faceted(frame, columns, options, (rows) => areaPanel(seriesIn(rows), options));
}
