import { checkOneOf, checkPositive } from "../../common/check";
import { yearInHeader } from "../../countries/country-table";
import { frameTable, type AnyFrame } from "../../frames/frame";
import type { Box, Chart, ColorScale, Panel } from "../core/chart";
import { extent } from "../core/extent";
import { namesNote } from "../core/notes";
import { checkChartOptions, frameHeading, type ChartOptions } from "../core/options";
import { mapValues, type MapColumns } from "../data/map-values";
import { boxAround, isSmall, widened } from "../data/map-view";

export interface WorldMapOptions extends ChartOptions, MapColumns {
  /** The colour bar's title. Give the units. */
  label?: string;
  /** The value that gets the darkest colour, so that one outlier does not wash out the rest. */
  max?: number;
  /** Zoom in on the countries. Default: if they lie close together. */
  zoom?: boolean;
}

const OPTIONS = ["value", "country", "code", "year", "unknown", "label", "max", "zoom"];

/** One scale for all the years, so that a colour always means the same. A label may end in ", 2020". */
function scaleOf(values: readonly number[], label: string, max?: number): ColorScale {
  const [lowest, highest] = extent(values);
  const range = [Math.min(0, lowest), max ?? highest] as const;
  const parts = label.split(", ");
  const period = yearInHeader(parts.at(-1)!);
  const quantity = period ? parts.slice(0, -1).join(", ") : label;
  return { label, quantity, period, range, isCut: highest > range[1] };
}

export function makeWorldMap(frame: AnyFrame, options: WorldMapOptions): Chart {
  checkChartOptions(options, OPTIONS);
  frameTable(frame); // Throws for anything but a frame.
  const { max, unknown = "error", zoom } = options;
  checkOneOf("unknown", unknown, ["error", "skip"]);
  if (max !== undefined) checkPositive("max", max);
  const { byYear, skipped, joined, label, columns } = mapValues(frame, options);

  const years = [...byYear.values()];
  const values = years.flatMap((year) => [...year.values()]);
  const countries = [...new Set(years.flatMap((year) => [...year.keys()]))];
  const around = boxAround(countries.map(({ box, dot }): Box => box ?? [...dot!, ...dot!]));
  const panel: Panel = {
    marks: [{ type: "countries", byYear }],
    map: { shows: (zoom ?? isSmall(around)) ? widened(around, 1.1) : "inhabited" },
    color: scaleOf(values, String(options.label ?? label), max),
    height: years.length > 1 ? 470 : 390,
    notes: [
      ...namesNote("Not on the map", skipped),
      ...namesNote("Each country has the value of the whole", joined),
    ],
  };
  return { ...frameHeading(options, frame, columns), panels: [panel] };
}
