import { widthInDegrees, type GlobeRect } from "../../regions/globe-rect";
import { eastOf, POINT_SIZE, ROUNDING, type Span } from "../field/cells";
import type { Field } from "../field/field";
import { heightBetween, type Overlap } from "./overlap";

/** A point or a line has no area, but whoever asks for it means the cells that it lies in. */
function widened(low: number, high: number): Span {
  return high > low ? [low, high] : [low - POINT_SIZE / 2, high + POINT_SIZE / 2];
}

/** The part of a cell within a span. A sliver that only rounding has left counts as nothing. */
function shared([cellLow, cellHigh]: Span, [from, to]: Span): Span {
  const [low, high] = [Math.max(cellLow, from), Math.min(cellHigh, to)];
  return high - low > Math.min(ROUNDING, (cellHigh - cellLow) / 100) ? [low, high] : [0, 0];
}

export function rectOverlap({ rows, columns }: Field, rect: GlobeRect): Overlap {
  const [south, north] = widened(rect.loLat, rect.hiLat);
  const [west, east] = widened(rect.westLong, rect.westLong + widthInDegrees(rect));
  const heights = Float64Array.from(rows.low, (low, row) =>
    heightBetween(...shared([low, rows.high[row]], [south, north])),
  );
  const widths = Float64Array.from(columns.low, (low, column) => {
    const start = eastOf(west, low);
    const end = start + columns.high[column] - low;
    // A cell that starts east of the rectangle may reach round into its west side.
    const parts = [0, 360].map((turn) => shared([start - turn, end - turn], [west, east]));
    return parts.reduce((sum, [from, to]) => sum + to - from, 0);
  });
  const whole = (east - west) * heightBetween(Math.max(-90, south), Math.min(90, north));
  return { widths: rows.low.map(() => widths), heights, whole };
}
