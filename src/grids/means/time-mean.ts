/** The mean of each cell over a period, laid out as a map. */
import { formatNumber } from "../../common/format-number";
import { eastOf, extentOf, POINT_SIZE } from "../field/cells";
import { meaningOf, nameOf, unitsOf } from "../field/describe";
import type { Cells, Field } from "../field/field";
import type { GridPeriod, MapPeriods } from "../options";
import type { MapValues } from "./map";
import { pickPeriod, wholePeriod } from "../time/period";
import { partialYearsNote } from "../time/years";
import { scan } from "./scan";

/** Their sums alone take 400 MB. */
const MAX_CELLS = 26_000_000;

interface TimeMean {
  readonly label: string;
  /** In the file's order, at `[row × columns + column]`. */
  readonly means: Float64Array;
  readonly notes: readonly string[];
}

/** `option` names the period in messages. With no period, it is the mean of all times. */
function timeMean(field: Field, option: string, period: GridPeriod | undefined): TimeMean {
  const { file, times, rows, columns } = field;
  if (!times && period !== undefined)
    throw new Error(`${file.path}: the grid has no times, so leave out ${option}.`);
  const { label, positions } = !times
    ? { label: "", positions: [0] }
    : period === undefined
      ? wholePeriod(times)
      : pickPeriod(times, option, period);
  const stepWeights = new Map(positions.map((i) => [i, times?.steps[i].weight ?? 1]));

  const width = columns.centres.length;
  const sums = new Float64Array(rows.centres.length * width);
  const weights = new Float64Array(sums.length);
  const wanted = { time: positions, row: [...rows.low.keys()], column: [...columns.low.keys()] };
  const notes = scan(field, wanted, (values, time, row, firstColumn) => {
    const weight = stepWeights.get(time) ?? 0;
    const first = row * width + firstColumn;
    for (let i = 0; i < values.length; i++) {
      if (!Number.isFinite(values[i])) continue;
      sums[first + i] += weight * values[i];
      weights[first + i] += weight;
    }
  });
  for (let i = 0; i < sums.length; i++) sums[i] /= weights[i];

  const meansWholeYears = times && /^[\d–]+$/.test(label);
  if (meansWholeYears) notes.push(...partialYearsNote(times, positions));
  return { label, means: sums, notes };
}

/** Cells in rising order: their positions in the file, and one more edge than there are cells. */
interface Order {
  readonly positions: readonly number[];
  readonly edges: readonly number[];
}

function rising({ low, high }: Cells): Order {
  const positions = [...low.keys()].filter((i) => high[i] > low[i]).sort((a, b) => low[a] - low[b]);
  return { positions, edges: [...positions.map((i) => low[i]), high[positions.at(-1)!]] };
}

/** A whole circle is cut at the date line, so a cell across it comes both first and last. */
function westToEast(columns: Cells): Order {
  const [west, east] = extentOf(columns);
  if (east - west < 360 - POINT_SIZE) {
    const { positions, edges } = rising(columns);
    return { positions, edges: edges.map((edge) => edge + eastOf(-180, west) - west) };
  }
  const low = columns.low.map((edge) => eastOf(-180 - POINT_SIZE, edge));
  const high = low.map((edge, i) => edge + columns.high[i] - columns.low[i]);
  const { positions, edges } = rising({ ...columns, low, high });
  return edges[0] < -180 + POINT_SIZE
    ? { positions, edges: [-180, ...edges.slice(1, -1), 180] }
    : { positions: [positions.at(-1)!, ...positions], edges: [-180, ...edges.slice(0, -1), 180] };
}

/** What `mapValuesOf` gives. */
export function fieldMap(field: Field, { time, minus }: MapPeriods): MapValues {
  const { file } = field;
  const width = field.columns.centres.length;
  const cells = width * field.rows.centres.length;
  if (cells > MAX_CELLS)
    throw new Error(`${file.path}: its ${formatNumber(cells)} cells are too many for a map.`);
  const main = timeMean(field, "time", time);
  const base = minus === undefined ? undefined : timeMean(field, "minus", minus);
  const valueAt = (cell: number): number => main.means[cell] - (base ? base.means[cell] : 0);

  const [rows, columns] = [rising(field.rows), westToEast(field.columns)];
  return {
    latEdges: rows.edges,
    lonEdges: columns.edges,
    values: rows.positions.map((row) =>
      Float64Array.from(columns.positions, (column) => valueAt(row * width + column)),
    ),
    name: meaningOf(field) || nameOf(field),
    units: unitsOf(field),
    period: base ? `${main.label} minus ${base.label}` : main.label,
    notes: [...new Set([...main.notes, ...(base?.notes ?? [])])],
    source: file.source,
  };
}
