/** The part of a grid's map that lies round a country or a rectangle. */
import { range } from "../../common/range";
import type { Ring } from "../../grids/areas/outlines";
import type { MapValues } from "../../grids/means/map";
import type { Box } from "../core/chart";
import { extent } from "../core/extent";
import type { Coasts } from "../core/marks";
import { widened } from "./map-view";

/** Degrees. Edges that are a turn of the globe apart differ by rounding. */
const ROUNDING = 1e-6;

/** Moved by a whole turn, if need be, so that the view's middle is between −180 and 180. */
export function viewAround(rings: readonly Ring[]): { box: Box; outline: Coasts } {
  const [[west, east], [south, north]] = [0, 1].map((axis) =>
    extent(rings.flat().map((point) => point[axis])),
  );
  const [left, bottom, right, top] = widened([west, south, east, north], 1.3);
  const turn = -360 * Math.floor(((left + right) / 2 + 180) / 360);
  const points = rings.flatMap((ring) => [...ring, ring[0], null]);
  const x = points.map((point) => point && Number((point[0] + turn).toFixed(2)));
  const y = points.map((point) => point && Number(point[1].toFixed(2)));
  return {
    box: [left + turn, bottom, right + turn, top],
    outline: { type: "coasts", x, y, isBold: true },
  };
}

/** The cells that touch the box, or nothing if none does. */
export function cellsIn(map: MapValues, [west, south, east, north]: Box): MapValues | undefined {
  const { latEdges, lonEdges, values } = map;
  const rows = range(0, values.length - 1).filter(
    (row) => latEdges[row + 1] > south && latEdges[row] < north,
  );
  const edges: number[] = [];
  /** -1 stands for longitudes that the grid leaves out. */
  const columns: number[] = [];
  for (const turn of [-360, 0, 360]) {
    for (const column of range(0, lonEdges.length - 2)) {
      const [left, right] = [lonEdges[column] + turn, lonEdges[column + 1] + turn];
      if (right <= west || left >= east) continue;
      if (edges.length === 0) edges.push(left);
      if (left > edges.at(-1)! + ROUNDING) {
        columns.push(-1);
        edges.push(left);
      }
      columns.push(column);
      edges.push(right);
    }
  }
  if (rows.length === 0 || columns.length === 0) return undefined;
  return {
    ...map,
    latEdges: latEdges.slice(rows[0], rows.at(-1)! + 2),
    lonEdges: edges,
    values: rows.map((row) => Float64Array.from(columns, (column) => values[row][column] ?? NaN)),
  };
}
