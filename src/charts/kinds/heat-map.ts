import { quote } from "../../common/check";
import { yearColumns } from "../../countries/country-table";
import { isNumeric } from "../../frames/core/column";
import { columnNumbers, columnValues, frameTable, hasNamedLabels } from "../../frames/frame";
import type { AnyFrame, Cell } from "../../frames/frame";
import type { Axis, Chart, Panel } from "../core/chart";
import { extent } from "../core/extent";
import { namesNote } from "../core/notes";
import { checkChartOptions, frameHeading, type ChartOptions } from "../core/options";
import { colorScaleOf, SCALE_OPTIONS, type ScaleOptions } from "../data/color-scale";
import { describedAs } from "../data/described-as";
import { hasOrder, repeatedX } from "../data/series";
import { nameOf, rowNames, yearsOf } from "../data/wide";

export interface HeatMapOptions extends ChartOptions, ScaleOptions {
  /** The column that names the rows. Default: the row labels if they were set, or else the first column. */
  y?: string;
  /** Titles below the columns and beside the rows. */
  xLabel?: string;
  yLabel?: string;
}

/** The rows or the columns of the map. */
interface Side {
  readonly label: string;
  readonly places: readonly Cell[];
}

/** Up to this many numbers each get a tick, as twelve months should. */
const MAX_TICKED = 12;

/** The rows' names, under the name of the column that they are from, if there is one. */
function rowsOf(frame: AnyFrame, y: string | undefined, isWide: boolean): Side {
  const { labels } = frameTable(frame);
  if (y === undefined && hasNamedLabels(frame))
    return { label: labels.origin.name ?? "", places: labels.toArray() };
  if (y === undefined && isWide) return { label: "", places: rowNames(frame) };
  const label = y ?? frame.columns[0];
  return { label, places: columnValues(frame, label) };
}

/** A long run such as 1961, 1962, … gets round ticks. Anything else is a category for each. */
function axisOf({ label, places }: Side): Axis {
  const step = Number(places[1]) - Number(places[0]);
  const isRun = places.every((place, i) => Number(place) === Number(places[0]) + i * step);
  if (isRun && step > 0 && places.length > MAX_TICKED)
    return { label, type: "steps", values: places.map(Number) };
  return { label, type: "categories", values: places.map(nameOf) };
}

export function makeHeatMap(frame: AnyFrame, options: HeatMapOptions): Chart {
  checkChartOptions(options, ["y", "xLabel", "yLabel", ...SCALE_OPTIONS]);
  const table = frameTable(frame);
  const years = yearColumns(frame).length > 1 ? yearsOf(frame) : undefined;
  const rows = rowsOf(frame, options.y, years !== undefined);
  const twice = repeatedX({ x: rows.places });
  if (twice !== undefined)
    throw new Error(
      `Two rows are called ${quote(twice)}. Name a column that tells them apart with the option "y", or make a wide table with pivot.`,
    );

  const others = table.columns.filter(({ name }) => name !== rows.label);
  const names = (years ?? others.filter(isNumeric)).map(({ name }) => name);
  const columns = names.map((name) => columnNumbers(frame, name));
  const [lowest, highest] = extent(columns.flat());
  if (lowest > highest) throw new Error("The frame has no numbers to colour a heat map with.");
  const text = years ? [] : others.filter((one) => !isNumeric(one)).map(({ name }) => name);

  const { xLabel = years ? "Year" : "", yLabel = rows.label } = options;
  const { label = describedAs(frame) } = options;
  const x = axisOf({ label: xLabel, places: years?.map(({ year }) => year) ?? names });
  const y = axisOf({ label: yLabel, places: rows.places });
  const values = rows.places.map((_, row) => columns.map((column) => column[row]));
  // A name cannot be told from the names around it, as a year can, so each needs room to be read.
  const areNames = y.type === "categories" && !rows.places.every(hasOrder);
  const panel: Panel = {
    marks: [{ type: "cells", x: x.values!, y: y.values!, values }],
    x,
    y: { ...y, type: areNames ? "listed" : y.type, range: "downwards" },
    color: colorScaleOf(columns.flat(), lowest < 0 && highest > 0, { ...options, label }),
    height: Math.max(240, Math.min(areNames ? Infinity : 480, 80 + 26 * values.length)),
    notes: namesNote("Columns of text left out", text),
  };
  return { ...frameHeading(options, frame, names), panels: [panel] };
}
