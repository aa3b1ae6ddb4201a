/** The mean over a region at each time. */
import { checkOneOf, checkOptions } from "../../common/check";
import { withSource, type Source } from "../../common/source";
import { countryNamed } from "../../countries/countries";
import { withNotes, type GivenNote } from "../../formats/notes-of";
import { frameFromColumns, type AnyFrame, type DataFrame, type Series } from "../../frames/frame";
import { globeRect } from "../../regions/globe-rect";
import { outlineOverlap } from "../areas/outline-overlap";
import { outlineOf } from "../areas/outlines";
import type { Overlap } from "../areas/overlap";
import { rectOverlap } from "../areas/rect-overlap";
import { checkOver } from "../areas/region-outline";
import { extentText, nameOf } from "../field/describe";
import type { Field } from "../field/field";
import type { GridMeanOptions } from "../options";
import { partialYearsNote, yearlyMeans } from "../time/years";
import { scan } from "./scan";

/** A share of an area that counts as all of it. Many global grids stop just short of the poles. */
const NEARLY_ALL = 0.995;

interface Region extends Overlap {
  readonly name: string;
}

function regionOf(field: Field, over: GridMeanOptions["over"]): Region {
  if (over === undefined)
    return { name: "the globe", ...rectOverlap(field, globeRect(-90, 90, 0, 360)) };
  if (typeof over === "string") {
    const { names, code } = countryNamed(over);
    return { name: names[0], ...outlineOverlap(field, outlineOf(code)) };
  }
  checkOver(over);
  return { name: "the rectangle", ...rectOverlap(field, over) };
}

/** The rows and columns that the region touches, and its area on the grid. */
function reachOf({ widths, heights }: Overlap): { row: number[]; column: number[]; area: number } {
  const rowAreas = heights.map(
    (height, row) => height && height * widths[row].reduce((a, b) => a + b),
  );
  const row = [...rowAreas.keys()].filter((i) => rowAreas[i] > 0);
  const column = [...widths[0].keys()].filter((i) => row.some((one) => widths[one][i] > 0));
  return { row, column, area: rowAreas.reduce((a, b) => a + b) };
}

const percent = (share: number): string =>
  share < 0.01 ? "under 1%" : `${Math.round(100 * share)}%`;

/** `areas` holds the area that has values at each time, and `onGrid` that of all the cells. */
function coverNotes({ name, whole }: Region, onGrid: number, areas: Float64Array): string[] {
  const notes: string[] = [];
  if (onGrid < NEARLY_ALL * whole)
    notes.push(`The grid covers ${percent(onGrid / whole)} of ${name}. The mean is of that part.`);
  const [least, most] = [Math.min, Math.max].map((pick) => areas.reduce((a, b) => pick(a, b)));
  if (least < NEARLY_ALL * onGrid) {
    const shares = new Set([least, most].map((area) => (area ? percent(area / onGrid) : "0%")));
    notes.push(
      `Missing cells were skipped. The others cover ${[...shares].join(" to ")} of the area.`,
    );
  }
  return notes;
}

function meansOver(field: Field, region: Region): { means: Float64Array; notes: string[] } {
  const { row, column, area: onGrid } = reachOf(region);
  if (row.length === 0) {
    throw new Error(
      `${field.file.path}: the grid does not reach ${region.name}. It has ${extentText(field)}.`,
    );
  }
  const sums = new Float64Array(field.times?.steps.length ?? 1);
  const areas = sums.slice();
  const notes = scan(field, { time: [...sums.keys()], row, column }, (values, time, at, first) => {
    const widths = region.widths[at];
    let sum = 0;
    let width = 0;
    for (let i = 0; i < values.length; i++) {
      if (!Number.isFinite(values[i])) continue;
      sum += values[i] * widths[first + i];
      width += widths[first + i];
    }
    sums[time] += sum * region.heights[at];
    areas[time] += width * region.heights[at];
  });
  return {
    means: sums.map((sum, time) => sum / areas[time]),
    notes: [...coverNotes(region, onGrid, areas), ...notes],
  };
}

/** What `grid.mean` gives. */
export function areaMean(field: Field, options: GridMeanOptions): DataFrame {
  checkOptions(options, ["over", "by"]);
  const { file, times } = field;
  const name = nameOf(field);
  if (options.by !== undefined) {
    checkOneOf("by", options.by, ["year"]);
    if (!times) throw new Error(`${file.path}: ${name} has no times, so it has no yearly means.`);
  }
  const { means, notes } = meansOver(field, regionOf(field, options.over));

  // A source of its own, because the rows picked from a frame find its notes by its source.
  const finished = (
    frame: DataFrame,
    more: readonly GivenNote[] = [],
    cautions?: Source["cautions"],
  ): DataFrame => withNotes(withSource(frame, { ...file.source, cautions }), [...notes, ...more]);
  if (!times) return finished(frameFromColumns([name], [means]));
  if (options.by === undefined) {
    const labels = times.steps.map(({ label }) => label);
    return finished(frameFromColumns(["time", name], [labels, means]), times.notes);
  }
  const yearly = yearlyMeans(times, means);
  const known = [...means.keys()].filter((time) => !Number.isNaN(means[time]));
  function partialYearsIn(rows: AnyFrame | Series): string[] {
    const hasYears = !rows.$isSeries && rows.columns.includes("year");
    const years = new Set<unknown>(
      hasYears ? (rows as DataFrame).column("year").values : yearly.years,
    );
    return partialYearsNote(
      times!,
      known.filter((time) => years.has(times!.steps[time].year)),
    );
  }
  const frame = frameFromColumns(["year", name], [yearly.years, yearly.means]);
  return finished(frame, [partialYearsIn], partialYearsIn);
}
