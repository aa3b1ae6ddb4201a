/** Naming lines at their right ends, which is easier to read than a legend. */
import type { PlotlyObject } from "../figure";
import { plain, unplain, wrapped } from "./text";

interface End {
  readonly name: string;
  readonly y: number;
  readonly color: string;
}

interface Room {
  /** The lowest and highest value on the y axis. */
  readonly span: readonly [number, number];
  /** Pixels: between those two values, and from the plot's edge to the labels. */
  readonly height: number;
  readonly indent: number;
}

/** Pixels. */
const [LINE, CHARACTER] = [16, 7.5];
const MAX_CHARACTERS = 14;

/** The middles of boxes of these heights, as near to `wanted` (ascending) as they can be without overlapping. */
function spreadOut(wanted: readonly number[], heights: readonly number[]): number[] {
  // Boxes that touch move as one pile, whose foot is the mean of where each would like it.
  const piles: { first: number; count: number; footSum: number; height: number }[] = [];
  wanted.forEach((middle, i) => {
    let pile = { first: i, count: 1, footSum: middle - heights[i] / 2, height: heights[i] };
    for (let under = piles.at(-1); under; under = piles.at(-1)) {
      if (under.footSum / under.count + under.height <= pile.footSum / pile.count) break;
      piles.pop();
      pile = {
        first: under.first,
        count: under.count + pile.count,
        footSum: under.footSum + pile.footSum - pile.count * under.height,
        height: under.height + pile.height,
      };
    }
    piles.push(pile);
  });
  return piles.flatMap(({ first, count, footSum }) => {
    let top = footSum / count;
    return heights.slice(first, first + count).map((height) => (top += height) - height / 2);
  });
}

/** The labels, and the width in pixels of the right margin that they need. */
export function endLabels(
  ends: readonly End[],
  { span, height, indent }: Room,
): { annotations: PlotlyObject[]; width: number } {
  const sorted = ends.toSorted((a, b) => a.y - b.y);
  const texts = sorted.map(({ name }) => wrapped(name, MAX_CHARACTERS));
  const lines = texts.map((text) => text.split("<br>"));
  const wanted = sorted.map(({ y }) => (y * height) / (span[1] - span[0] || 1));
  const placed = spreadOut(
    wanted,
    lines.map(({ length }) => length * LINE),
  );
  const longest = Math.max(...lines.flat().map((line) => unplain(line).length));
  return {
    annotations: sorted.map(({ name, y, color }, i) => ({
      name: plain(name),
      text: texts[i],
      xref: "paper",
      x: 1,
      xanchor: "left",
      xshift: indent,
      y,
      yshift: placed[i] - wanted[i],
      align: "left",
      showarrow: false,
      font: { color, size: 12, weight: "bold" },
    })),
    width: indent + 12 + CHARACTER * Math.min(longest, 2 * MAX_CHARACTERS),
  };
}
